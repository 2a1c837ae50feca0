# --testbench: the file, and the bench that gives random words.
#
# Reads: sg_b sg_bench_draws sg_bench_limit_words sg_bench_patience sg_bench_reset_clock
# Reads: sg_bench_words sg_data sg_n sg_seeded sg_take sg_takes_words sg_testbench sg_word_bits
# Reads: @expected@ @header@ @words@

# sg_testbench: the whole file.
m4_define(«sg_testbench», «-- @header@

sg_libraries

entity sg_shuffler«»_tb is
sg_when(sg_seeded, «
    port (passed : out boolean);
»)
end entity;

architecture bench of sg_shuffler«»_tb is

    constant N : positive := sg_n;
    constant K : positive := sg_take;
    constant B : positive := sg_b;
    constant DRAW_COUNT : positive := sg_bench_draws;
    constant LIMIT_WORDS : natural := sg_bench_limit_words;  -- first come those at each limit for a redraw
    constant RESET_CLOCK : positive := sg_bench_reset_clock;
    constant PATIENCE : positive := sg_bench_patience;

    subtype vector_t is std_logic_vector(sg_vector_msb(sg_word_bits) downto 0);
    type words_t is array (natural range <>) of vector_t;
    constant WORDS : words_t(0 to m4_decr(sg_bench_words)) := (
        @words:sg_entries(«sg_vector(sg_word_bits)»)@
    );

    type elements_t is array (natural range <>) of natural;
    constant EXPECTED : elements_t(0 to DRAW_COUNT * K - 1) := (
        @expected:sg_entries(«%»)@
    );

    signal rand_valid : std_logic := '0';
    signal rand_ready : std_logic;
    signal rand_data : std_logic_vector(m4_decr(sg_word_bits) downto 0);
sg_bench_signals

begin

sg_bench_design(«sg_shuffler», «rand_data => rand_data, rand_valid => rand_valid, rand_ready => rand_ready»)

    -- The bench resets the design part-way through the first run, and while a beat waits in the
    -- second. It checks the third to its end, and then waits for any beat that should not come.
    exercise : process
        type run_t is (FIRST_RUN, WAITING_RUN, LAST_RUN);
        variable run : run_t := FIRST_RUN;
        variable clock, noise, idle, sent, draws, beats : natural := 0;
        variable was_reset : boolean := false;
sg_bench_state

        procedure check_outputs is
        begin
sg_check_beat(«rand_ready», «was_reset», «a reset is ignored»)
            check(idle < PATIENCE or draws = DRAW_COUNT, "the design is stuck");
sg_when(sg_takes_words, «
            check(draws < DRAW_COUNT or sent = WORDS'length, "a permutation came before its words");
»)
sg_when(sg_or(sg_takes_words, sg_data), «
            check(draws < DRAW_COUNT or out_valid = '0', "a beat came after the last");
»)
        end procedure;

sg_take_beat(«draws»)

sg_if(sg_data, «sg_offer_data(«resetting»)»)
    begin
        wait until rising_edge(clk);
        clock := clock + 1;
        idle := idle + 1;
        if clock > 1 then
            check_outputs;
        end if;
        run_ends := (run = FIRST_RUN and clock = RESET_CLOCK) or (run = WAITING_RUN and stalled);
        was_reset := resetting;
        stalled := not resetting and out_valid = '1' and out_ready = '0';
        stalled_beat := out_last & out_data;
        if resetting then
            idle := 0;
            sent := 0;
            draws := 0;
            beats := 0;
            run_ends := false;
        else
            if rand_valid = '1' and rand_ready = '1' then
                idle := 0;
                sent := sent + 1;
            end if;
            if out_valid = '1' and out_ready = '1' then
                idle := 0;
                take_beat;
            end if;
        end if;
        if run_ends then
            run := run_t'succ(run);
        end if;
        if failed or (run = LAST_RUN and draws = DRAW_COUNT and idle = RESET_CLOCK) then
            if not failed then
                sg_if(sg_seeded, «passed <= true», «report "PASS: " & integer'image(draws) & " permutations"»);
            end if;
            ended <= true;
            wait;
        end if;

        -- Stretches at full speed alternate with stretches of random stalls. A limit may have a
        -- copy that only words in an unbroken row reach, so the last run opens with such a row.
        noise := (noise * 75 + 74) mod 65537;
        calm := clock / 128 mod 2 = 1;
        resetting <= run_ends;
        out_ready <= '0';
        if run /= WAITING_RUN and not run_ends and draws < DRAW_COUNT
            and (calm or noise / 16 mod 2 = 0) then
            out_ready <= '1';
        end if;
        if resetting or rand_valid = '0' or rand_ready = '1' then
            rand_valid <= '0';
            rand_data <= not WORDS(noise mod WORDS'length)(rand_data'range);
            if sent < WORDS'length
                and (calm or noise / 256 mod 4 /= 0 or (run = LAST_RUN and sent < LIMIT_WORDS)) then
                rand_valid <= '1';
                rand_data <= WORDS(sent)(rand_data'range);
            end if;
        end if;
sg_when(sg_data, «
        offer_data;
»)
    end process;

end architecture;
sg_when(sg_seeded, «

sg_seeds_bench
»)
»)
