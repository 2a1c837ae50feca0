# xoshiro256++ (Blackman and Vigna), and the two ways to seed it. gen/plan/circuit/generator.c counts
# the clocks that they take.
#
# Reads: sg_seed_bits sg_word_bits @zero_seed@

# sg_xoshiro_declarations and _statements: take seeds, and drive rand_data and rand_valid.
sg_lines(«sg_xoshiro_declarations», «
    -- ---- Generator: xoshiro256++, by David Blackman and Sebastiano Vigna

    subtype word_t is unsigned(63 downto 0);
    type state_t is array (3 downto 0) of word_t;

    function stepped(s : state_t) return state_t is
        constant EVEN : word_t := s(0) xor s(2);
        constant ODD : word_t := s(1) xor s(3);
    begin
        return (0 => s(0) xor ODD,
                1 => s(1) xor EVEN,
                2 => EVEN xor word_t'(s(1)(46 downto 0) & to_unsigned(0, 17)),
                3 => word_t'(ODD(18 downto 0) & ODD(63 downto 19)));
    end function;

    -- Each sum takes two stages, which both add bit 35. That bit of the sum, inverted, then serves
    -- as the carry into it: the two differ only where the carry out does not depend on them. It is
    -- faster than a register for a carry.
    subtype low_t is unsigned(35 downto 0);
    subtype high_t is unsigned(63 downto 35);
    constant BIT35 : low_t := x"800000000";

    function whole_sum(augend, addend : high_t; lower : low_t) return word_t is
        variable upper : high_t;
    begin
        upper := augend + addend + lower(35 downto 35);
        return upper(63 downto 36) & (lower xor BIT35);
    end function;

    signal s_q : state_t;
    signal steps_q : std_logic;  -- the state is seeded
    signal filled_q : std_logic_vector(3 downto 0);  -- for each stage of the output
    signal advance_q : boolean;
    signal word_q, spare_q : std_logic_vector(rand_data'range);
    signal sum_low_q, result_low_q : low_t;
    signal s0_stage1_q, s0_stage2_q, sum_q, rotated, result : word_t;
    signal s3_high_q, s0_high_q, rotated_high_q : high_t;

sg_if(sg_is(sg_seed_bits, «64»), «sg_spread_seed_declarations», «sg_load_seed_declarations»)
»)

sg_lines(«sg_xoshiro_statements», «
    -- ---- Generator

    -- An output is s0 + s3, rotated left by 23, plus s0.
    rotated <= sum_q(40 downto 0) & sum_q(63 downto 41);
    result <= whole_sum(rotated_high_q, s0_high_q, result_low_q);

    -- A word that is not taken waits in spare_q. So the generator can stop a clock late, and
    -- rand_ready need not reach all its registers.
    rand_data <= word_q when advance_q else spare_q;
    rand_valid <= filled_q(3) when advance_q else '1';

    sg_process(«add»)
    begin
        if rising_edge(clk) then
            if advance_q then
                filled_q <= filled_q(2 downto 0) & steps_q;
                sum_low_q <= (s_q(0)(low_t'range) + s_q(3)(low_t'range)) xor BIT35;
                s0_stage1_q <= s_q(0);
                s3_high_q <= s_q(3)(high_t'range);
                sum_q <= whole_sum(s0_stage1_q(high_t'range), s3_high_q, sum_low_q);
                s0_stage2_q <= s0_stage1_q;
                result_low_q <= (rotated(low_t'range) + s0_stage2_q(low_t'range)) xor BIT35;
                rotated_high_q <= rotated(high_t'range);
                s0_high_q <= s0_stage2_q(high_t'range);
                word_q <= std_logic_vector(result(63 downto m4_eval(64 - sg_word_bits)));
                spare_q <= word_q;
            end if;
            advance_q <= rand_ready = '1' or rand_valid = '0';
            if seed_valid = '1' then
                filled_q <= "0000";
                advance_q <= true;
            end if;
sg_end_process(«filled_q <= "0000"», «advance_q <= true»,
    sg_erased(sg_zeros(«sum_low_q», «s0_stage1_q», «s3_high_q», «sum_q», «s0_stage2_q»,
                       «result_low_q», «rotated_high_q», «s0_high_q», «word_q», «spare_q»)))

    -- ---- Seed

sg_if(sg_is(sg_seed_bits, «64»), «sg_spread_seed_statements», «sg_load_seed_statements»)
»)

# sg_zeros(VECTOR, ...): the arguments of sg_end_process that clear those.
m4_define(«sg_zeros», ««$1 <= (others => '0')»m4_ifelse(«$#», «1», «», «, sg_zeros(m4_shift($@))»)»)

# sg_erased_state: the one that clears the state.
m4_define(«sg_erased_state», «sg_erased(«s_q <= (others => (others => '0'))»)»)

# sg_load_seed_declarations and _statements: drive the state and steps_q, from 256 bits.
sg_lines(«sg_load_seed_declarations», «
    -- ---- Seed: it is the state, unless it is all zeros, which the generator would never leave

    -- What splitmix64 makes of 0.
    constant ZERO_SEED : state_t := (
        @zero_seed:x"%",|x"%"@
    );

    signal blank_parts_q : std_logic_vector(15 downto 0);
    signal loaded_q, tested_q : std_logic;
    signal blank_q : boolean;
»)

sg_lines(«sg_load_seed_statements», «
    sg_process(«load»)
    begin
        if rising_edge(clk) then
            loaded_q <= seed_valid;
            tested_q <= loaded_q and not seed_valid;
            steps_q <= (tested_q or steps_q) and not seed_valid;
            for p in blank_parts_q'range loop
                blank_parts_q(p) <= '0';
                if seed_data(16 * p + 15 downto 16 * p) = x"0000" then
                    blank_parts_q(p) <= seed_valid;
                end if;
            end loop;
            blank_q <= blank_parts_q = x"ffff" and seed_valid = '0';

            if seed_valid = '1' then
                for k in s_q'range loop
                    s_q(k) <= unsigned(seed_data(64 * k + 63 downto 64 * k));
                end loop;
            elsif blank_q then
                s_q <= ZERO_SEED;
            elsif steps_q = '1' and advance_q then
                s_q <= stepped(s_q);
            end if;
sg_end_process(«loaded_q <= '0'», «tested_q <= '0'», «steps_q <= '0'», sg_erased_state,
               sg_erased(sg_zeros(«blank_parts_q»), «blank_q <= false»))
»)

# sg_spread_seed_declarations and _statements: drive the state and steps_q, from 64 bits.
sg_lines(«sg_spread_seed_declarations», «
    -- ---- Seed: splitmix64 makes the four words of the state, a bit a clock and lowest bit first

    constant GAMMA : word_t := x"9e3779b97f4a7c15";
    constant FACTOR1 : word_t := x"bf58476d1ce4e5b9";
    constant FACTOR2 : word_t := x"94d049bb133111eb";

    -- The bit of its word that a part will have on the next clock.
    function next_bit(age, lag : natural) return natural is
    begin
        return (age + 65 - lag) mod 64;
    end function;

    signal age_q : natural range 0 to 511;  -- clocks since the seed
    signal spreading_q, words_move_q, near1_q, near2_q, last1_q, last2_q, folds_q : boolean;
    signal count_q, sums1_q, carries1_q, sums2_q, carries2_q : word_t;
    signal gamma_q, count_carry_q, digit1_q, digit2_q : std_logic;
    signal once_q : unsigned(27 downto 0);  -- the last bits of the first product
    signal twice_q : std_logic;  -- and of the second
»)

sg_lines(«sg_spread_seed_statements», «
    -- A word is a count, mixed twice and then folded. The bits pass these parts in a row, so each
    -- part runs a fixed number of clocks behind the counter. The count goes round once for each
    -- word, and gains GAMMA on its way.
    sg_process(«count»)
    begin
        if rising_edge(clk) then
            if seed_valid = '1' then
                spreading_q <= true;
                words_move_q <= false;
                steps_q <= '0';
                age_q <= 0;
                count_q <= unsigned(seed_data);
                gamma_q <= GAMMA(0);
                count_carry_q <= '0';
            elsif spreading_q then
                if age_q = 317 then
                    spreading_q <= false;
                    steps_q <= '1';
                end if;
                words_move_q <= age_q mod 64 = 61;  -- and so for good, after the last bit
                age_q <= age_q + 1;
                count_q <= (count_q(0) xor gamma_q xor count_carry_q) & count_q(63 downto 1);
                gamma_q <= GAMMA(next_bit(age_q, 0));
                count_carry_q <=
                    (count_q(0) and gamma_q) or (count_carry_q and (count_q(0) or gamma_q));
                if age_q mod 64 = 63 then
                    count_carry_q <= '0';
                end if;
            end if;
sg_end_process(«spreading_q <= false», «words_move_q <= false», «steps_q <= '0'»,
               sg_erased(«age_q <= 0», sg_zeros(«count_q»), «gamma_q <= '0'», «count_carry_q <= '0'»))

sg_mixer(1, 30, 31, «count_q», 63, «once_q <= total(0) & once_q(27 downto 1)», sg_zeros(«once_q»))

sg_mixer(2, 27, 60, «once_q», 27, «twice_q <= total(0)», «twice_q <= '0'»)

    -- The bits enter s(3) from the top. To fold z into z xor z >> 31, each also flips the bit that
    -- came 31 before it. Whole words then move down the state.
    sg_data_process(«fill»)
        variable following : state_t;
    begin
        if rising_edge(clk) then
            if spreading_q then
                folds_q <= next_bit(age_q, 62) >= 31;
            end if;
            if steps_q = '1' then
                following := stepped(s_q);
            else
                following(3) := twice_q & s_q(3)(63 downto 1);
                following(2 downto 0) := s_q(3 downto 1);
                if folds_q then
                    following(3)(32) := s_q(3)(33) xor twice_q;
                end if;
            end if;
            if advance_q then
                s_q(3) <= following(3);
            end if;
            if advance_q and words_move_q then
                s_q(2 downto 0) <= following(2 downto 0);
            end if;
sg_end_data_process(«folds_q <= false», sg_erased_state)
»)

# sg_mixer(NUMBER, SHIFT, LAG, INPUT, ITS TOP BIT, STATEMENT THAT KEEPS THE OUTPUT, ONE THAT CLEARS
# IT): one of splitmix64's two rounds. INPUT is a shift register, which holds bit 0 of a word SHIFT
# places below its top when age_q is LAG.
sg_lines(«sg_mixer», «
    -- (z xor z >> $2) * FACTOR$1, in a carry-save adder that drops a bit of the product each clock.
    sg_data_process(«mix$1»)
        variable row, total : word_t;
    begin
        if rising_edge(clk) then
            row := FACTOR$1 and (word_t'range => digit$1_q);
            total := sums$1_q xor carries$1_q xor row;
            if spreading_q then
                near$1_q <= next_bit(age_q, $3) < m4_eval(64 - $2);  -- the bit $2 further on is in the same word
                digit$1_q <= $4«»(m4_eval($5 - $2));
                if near$1_q then
                    digit$1_q <= $4«»(m4_eval($5 - $2)) xor $4«»($5);
                end if;
                last$1_q <= age_q mod 64 = m4_decr($3);
                sums$1_q <= shift_right(total, 1);
                carries$1_q <= FACTOR$1 and ((sums$1_q and row) or (carries$1_q and (sums$1_q or row)));
                if last$1_q then
                    sums$1_q <= (others => '0');
                    carries$1_q <= (others => '0');
                end if;
                $6;
            end if;
sg_end_data_process(«near$1_q <= false», «digit$1_q <= '0'», «last$1_q <= false»,
                    sg_zeros(«sums$1_q», «carries$1_q»), «$7»)
»)
