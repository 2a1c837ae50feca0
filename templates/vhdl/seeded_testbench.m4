# --testbench with --prng: the bench that gives seeds. It waits for the one that gives words.
#
# Reads: sg_b sg_bench_draws sg_bench_quiet_clocks sg_bench_seed_draws sg_bench_seed_patience
# Reads: sg_bench_seeds sg_data sg_n sg_parallel sg_seed_bits sg_seed_clocks sg_take @name@
# Reads: @replayed@ @seeds@

# sg_seeds_bench: the whole entity, with its architecture.
sg_lines(«sg_seeds_bench», «
sg_libraries

entity @name@_tb is
end entity;

architecture bench of @name@_tb is

    constant N : positive := sg_n;
    constant K : positive := sg_take;
    constant B : positive := sg_b;
    constant DRAW_COUNT : positive := sg_bench_seed_draws;  -- for each seed
    constant PATIENCE : positive := sg_bench_seed_patience;

    subtype vector_t is std_logic_vector(m4_decr(sg_seed_bits) downto 0);
    type seeds_t is array (natural range <>) of vector_t;
    constant SEEDS : seeds_t(0 to m4_decr(sg_bench_seeds)) := (
        @seeds:sg_entries(«sg_vector(sg_seed_bits)»)@
    );

    type elements_t is array (natural range <>) of natural;
    constant EXPECTED : elements_t(0 to SEEDS'length * DRAW_COUNT * K - 1) := (
        @replayed:sg_entries(«%»)@
    );

    -- A run starts with a seed, a reset or both. It lasts some clocks, or until one of these.
    constant ALL_DRAWN : integer := -1;
    constant MIDWAY : integer := -2;
    constant STALL : integer := -3;

    type run_t is record
        resets : boolean;
        seed, length : integer;
    end record;
    type runs_t is array (0 to 13) of run_t;
    constant RUNS : runs_t := (
        (true, 0, sg_bench_quiet_clocks),  -- only this run has no seed
        (false, 0, ALL_DRAWN),
        (false, 0, MIDWAY),  -- the same seed twice
        (false, 1, ALL_DRAWN),  -- in the middle of a permutation
        (false, 0, STALL),
        (false, 2, ALL_DRAWN),  -- under a stall
        (false, 1, 0),
        (false, 3, ALL_DRAWN),  -- on consecutive clocks
        (false, 1, 1),
        (false, 0, ALL_DRAWN),  -- two clocks after a seed
        (false, 3, m4_eval(sg_seed_clocks / 2)),
        (false, 2, ALL_DRAWN),  -- before the seed ahead has given a word
        (true, 0, sg_bench_quiet_clocks),  -- a reset overrules a seed
        (false, 3, ALL_DRAWN)
    );

    signal seed_valid : std_logic := '0';
    signal seed_data : vector_t;
    signal words_passed : boolean;
sg_bench_signals

begin

sg_bench_design(«@name@», «seed_data => seed_data, seed_valid => seed_valid»)

    with_words : entity work.@name@_unseeded_tb port map (passed => words_passed);

    exercise : process
        variable run, clock, noise, idle, age, draws, beats, total : natural := 0;
        variable restarts, restarted, seeded : boolean := false;
sg_bench_state

        procedure check_outputs is
        begin
sg_check_beat(«», «not seeded or restarted», «a beat came without its seed»)
            check(idle < PATIENCE, "the design is stuck");
        end procedure;

sg_take_beat(«(RUNS(run).seed * DRAW_COUNT + draws)»)

sg_if(sg_data, «sg_offer_data(«restarts»)»)
    begin
        wait until rising_edge(clk);
        clock := clock + 1;
        idle := idle + 1;
        age := age + 1;
        if clock > 1 then
            check_outputs;
        end if;
        restarts := resetting or seed_valid = '1';
        restarted := restarts;
        stalled := not restarts and out_valid = '1' and out_ready = '0';
        stalled_beat := out_last & out_data;
        if restarts then
            idle := 0;
            age := 0;
            draws := 0;
            beats := 0;
            seeded := not resetting;
        elsif out_valid = '1' and out_ready = '1' then
            idle := 0;
            if out_last = '1' then
                total := total + 1;
            end if;
            take_beat;
        end if;
        run_ends := age = RUNS(run).length or draws = DRAW_COUNT
            or (RUNS(run).length = STALL and stalled)
            or (RUNS(run).length = MIDWAY and draws > 0«»sg_unless(sg_parallel, « and beats > 0»));
        if failed or (run_ends and run = RUNS'high) then
            ended <= true;
            if not words_passed then
                wait until words_passed;
            end if;
            if not failed then
                report "PASS: " & integer'image(total + sg_bench_draws) & " permutations";
            end if;
            wait;
        end if;

        -- Stretches at full speed alternate with stretches of random stalls.
        noise := (noise * 75 + 74) mod 65537;
        calm := clock / 16 mod 2 = 1;
        out_ready <= '0';
        if RUNS(run).length /= STALL and not run_ends and (calm or noise / 16 mod 2 = 0) then
            out_ready <= '1';
        end if;
        resetting <= false;
        seed_valid <= '0';
        seed_data <= not SEEDS(noise mod SEEDS'length);
        if run_ends then
            run := run + 1;
            resetting <= RUNS(run).resets;
            seed_valid <= '1';
            seed_data <= SEEDS(RUNS(run).seed);
        end if;
sg_when(sg_data, «
        offer_data;
»)
    end process;

end architecture;
»)
