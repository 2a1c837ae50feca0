# What the bench that gives words and the one that gives seeds share.
#
# Reads: sg_data sg_out_bits sg_parallel sg_reset_async sg_reset_low sg_streams sg_swaps sg_zeroize

# sg_bench_signals: declares the design's ports, but for those of its words or seeds.
sg_lines(«sg_bench_signals», «
    signal clk, out_ready : std_logic := '0';
    signal resetting : boolean := true;
    signal ended : boolean := false;
    signal sg_reset, out_valid : std_logic;
    signal out_last : std_logic«»sg_if(sg_parallel, « := '1'»);
    signal out_data : std_logic_vector(m4_decr(sg_out_bits) downto 0);
sg_when(sg_data, «
    signal in_data : std_logic_vector(out_data'range);
    signal in_valid : std_logic := '0';
    signal in_ready : std_logic;
»)
»)

# sg_bench_design(ENTITY, THOSE OTHER PORTS): the clock, the reset and the design under test.
sg_lines(«sg_bench_design», «
    clk <= not clk after 5 ns when not ended else '0';
    sg_drive(sg_reset, sg_if(sg_reset_low, «not »)resetting)

    dut : entity work.$1
        port map (
            clk => clk, sg_reset => sg_reset,
            $2,
sg_when(sg_data, «
            in_data => in_data, in_valid => in_valid, in_ready => in_ready,
»)
            out_data => out_data, sg_unless(sg_parallel, «out_last => out_last, »)out_valid => out_valid,
            out_ready => out_ready
        );
»)

# sg_bench_state: declares what the macros below keep, and check().
sg_lines(«sg_bench_state», «
sg_when(sg_data, «
        type data_t is array (0 to DRAW_COUNT * N - 1) of std_logic_vector(out_data'range);
        variable data : data_t;  -- made up as it is sent
        variable entered : natural := 0;
», «
        variable elements : elements_t(0 to N - 1);
»)
        variable stalled_beat : std_logic_vector(sg_out_bits downto 0);
        variable stalled, failed, calm, run_ends : boolean := false;

        procedure check(holds : boolean; fault : string) is
        begin
            assert holds or failed
                report "FAIL: " & fault & ", in permutation " & integer'image(draws)
                    & " at clock " & integer'image(clock)
                severity failure;
            failed := failed or not holds;
        end procedure;
»)

# sg_check_beat(ANY OTHER READY SIGNAL, WHEN ALL MUST BE QUIET, THE FAULT IF NOT): checks a clock.
sg_lines(«sg_check_beat», «
            check(not is_x(std_logic_vector'(m4_ifelse(«$1», «», «'0'», «$1») & sg_if(sg_data, «in_ready & »)out_valid)),
                  "a handshake is unknown");
            check(out_valid = '0' or not is_x(out_last & out_data), "a beat is unknown");
sg_when(sg_zeroize, «
            check(out_valid = '1' or out_data = (out_data'range => '0'),
                  "out_data shows without out_valid");
»)
            if $2«»sg_if(sg_reset_async, « or resetting») then
                check(out_valid = '0'm4_ifelse(«$1», «», «», « and $1 = '0'»)sg_if(sg_data, « and in_ready = '0'»),
                      "$3");
            elsif stalled then
                check(out_valid = '1' and out_last & out_data = stalled_beat,
                      "a stalled beat changed");
            end if;
sg_when(sg_data, «
            check(resetting or beats = 0 or out_valid = '1', "a block has a gap");
»)
»)

# sg_take_beat(DRAW): defines take_beat, for that draw of EXPECTED.
sg_lines(«sg_take_beat», «
sg_without(sg_data, «
        impure function element(p : natural) return natural is
        begin
            return to_integer(unsigned(out_data((p + 1) * B - 1 downto p * B)));
        end function;

»)
        procedure take_beat is
            constant FIRST : natural := $1 * K;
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
            check(entered > draws * N + EXPECTED(FIRST + beats),
                  "a word left before it entered");
            check(out_data = data(draws * N + EXPECTED(FIRST + beats)), "a word is wrong");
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
                check(elements(0 to K - 1) = EXPECTED(FIRST to FIRST + K - 1),
                      "an element is wrong");
»)
                draws := draws + 1;
                beats := 0;
            end if;
        end procedure;
»)

# sg_offer_data(WHEN THE DESIGN STARTS AFRESH): defines offer_data.
sg_lines(«sg_offer_data», «
        -- Offers the next word of data, or its complement while there is none.
        procedure offer_data is
        begin
            if $1 then
                entered := 0;
            elsif in_valid = '1' and in_ready = '1' then
                entered := entered + 1;
                idle := 0;
            end if;
            if $1 or in_valid = '0' or in_ready = '1' then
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
