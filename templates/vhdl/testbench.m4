# --testbench
#
# Reads: sg_b sg_bench_draws sg_bench_limit_words sg_bench_patience sg_bench_reset_clock
# Reads: sg_bench_words sg_data sg_n sg_out_bits sg_parallel sg_reset_async sg_reset_low sg_streams
# Reads: sg_swaps sg_take sg_takes_words sg_testbench sg_word_bits sg_zeroize @expected@ @header@
# Reads: @name@ @words@

# sg_testbench: the whole file.
m4_define(«sg_testbench», «-- @header@

sg_libraries

entity @name@_tb is
end entity;

architecture bench of @name@_tb is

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

    signal clk, rand_valid, out_ready : std_logic := '0';
    signal resetting : boolean := true;
    signal ended : boolean := false;
    signal sg_reset, rand_ready, out_valid : std_logic;
    signal out_last : std_logic«»sg_if(sg_parallel, « := '1'»);
    signal rand_data : std_logic_vector(m4_decr(sg_word_bits) downto 0);
    signal out_data : std_logic_vector(m4_decr(sg_out_bits) downto 0);
sg_when(sg_data, «
    signal in_data : std_logic_vector(out_data'range);
    signal in_valid : std_logic := '0';
    signal in_ready : std_logic;
»)

begin

    clk <= not clk after 5 ns when not ended else '0';
    sg_drive(sg_reset, sg_if(sg_reset_low, «not »)resetting)

    dut : entity work.@name@
        port map (
            clk => clk, sg_reset => sg_reset,
            rand_data => rand_data, rand_valid => rand_valid, rand_ready => rand_ready,
sg_when(sg_data, «
            in_data => in_data, in_valid => in_valid, in_ready => in_ready,
»)
            out_data => out_data, sg_unless(sg_parallel, «out_last => out_last, »)out_valid => out_valid,
            out_ready => out_ready
        );

    -- The bench resets the design part-way through the first run, and while a beat waits in the
    -- second. It checks the third to its end, and then waits for any beat that should not come.
    exercise : process
        type run_t is (FIRST_RUN, WAITING_RUN, LAST_RUN);
        variable run : run_t := FIRST_RUN;
        variable clock, noise, idle, sent, draws, beats : natural := 0;
sg_when(sg_data, «
        type data_t is array (0 to DRAW_COUNT * N - 1) of std_logic_vector(out_data'range);
        variable data : data_t;  -- made up as it is sent
        variable entered : natural := 0;
», «
        variable elements : elements_t(0 to N - 1);
»)
        variable stalled_beat : std_logic_vector(sg_out_bits downto 0);
        variable stalled, was_reset, failed, calm, run_ends : boolean := false;

        procedure check(holds : boolean; fault : string) is
        begin
            assert holds or failed
                report "FAIL: " & fault & ", in permutation " & integer'image(draws)
                    & " at clock " & integer'image(clock)
                severity failure;
            failed := failed or not holds;
        end procedure;

        procedure check_outputs is
        begin
            check(not is_x(std_logic_vector'(rand_ready & sg_if(sg_data, «in_ready & »)out_valid)),
                  "a handshake is unknown");
            check(out_valid = '0' or not is_x(out_last & out_data), "a beat is unknown");
sg_when(sg_zeroize, «
            check(out_valid = '1' or out_data = (out_data'range => '0'),
                  "out_data shows without out_valid");
»)
            if was_reset«»sg_if(sg_reset_async, « or resetting») then
                check(out_valid = '0' and rand_ready = '0'sg_if(sg_data, « and in_ready = '0'»),
                      "a reset is ignored");
            elsif stalled then
                check(out_valid = '1' and out_last & out_data = stalled_beat,
                      "a stalled beat changed");
            end if;
sg_when(sg_data, «
            check(resetting or beats = 0 or out_valid = '1', "a block has a gap");
»)
            check(idle < PATIENCE or draws = DRAW_COUNT, "the design is stuck");
sg_when(sg_takes_words, «
            check(draws < DRAW_COUNT or sent = WORDS'length, "a permutation came before its words");
»)
sg_when(sg_or(sg_takes_words, sg_data), «
            check(draws < DRAW_COUNT or out_valid = '0', "a beat came after the last");
»)
        end procedure;

sg_without(sg_data, «
        impure function element(p : natural) return natural is
        begin
            return to_integer(unsigned(out_data((p + 1) * B - 1 downto p * B)));
        end function;

»)
        procedure take_beat is
sg_when(sg_swaps, «
            variable held : natural;
»)
        begin
sg_when(sg_parallel, «
            for p in 0 to K - 1 loop
                elements(p) := element(p);
            end loop;
»)
sg_when(sg_streams, «
            check((out_last = '1') = (beats = K - 1), "out_last is wrong");
sg_when(sg_data, «
            check(entered > draws * N + EXPECTED(draws * K + beats),
                  "a word left before it entered");
            check(out_data = data(draws * N + EXPECTED(draws * K + beats)), "a word is wrong");
», «
            elements(beats) := element(0);
»)
»)
sg_when(sg_swaps, «
            check(beats < N and element(0) < N and element(1) < N, "a beat is wrong");
            if beats = 0 then
                for p in elements'range loop
                    elements(p) := p;
                end loop;
            end if;
            held := elements(element(0));
            elements(element(0)) := elements(element(1));
            elements(element(1)) := held;
»)
            beats := beats + 1;
            if out_last = '1' then
sg_without(sg_data, «
                check(elements(0 to K - 1) = EXPECTED(draws * K to draws * K + K - 1),
                      "an element is wrong");
»)
                draws := draws + 1;
                beats := 0;
            end if;
        end procedure;
sg_when(sg_data, «

        -- Offers the next word of data, or its complement while there is none.
        procedure offer_data is
        begin
            if resetting then
                entered := 0;
            elsif in_valid = '1' and in_ready = '1' then
                entered := entered + 1;
                idle := 0;
            end if;
            if resetting or in_valid = '0' or in_ready = '1' then
                in_valid <= '0';
                in_data <= not in_data;
                if entered < data'length and (calm or noise / 1024 mod 4 /= 0) then
                    for p in in_data'reverse_range loop
                        noise := (noise * 75 + 74) mod 65537;
                        data(entered)(p) := to_unsigned(noise, 17)(7);
                    end loop;
                    in_valid <= '1';
                    in_data <= data(entered);
                end if;
            end if;
        end procedure;
»)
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
                report "PASS: " & integer'image(draws) & " permutations";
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
»)
