# Fisher-Yates with the C's draws. verilog/batches.m4 describes the list sg_slices.
#
# Reads: sg_b sg_batches sg_bits_left sg_choice_slot_bits sg_last_most sg_makes_limits
# Reads: sg_number_bits sg_number_slot_bits sg_slice sg_slice_bits sg_slice_count sg_slices
# Reads: @last_most@ @limit@

# sg_batches_sequencer_declarations and _statements: take numbers, and offer swaps as beats.
sg_lines(«sg_batches_sequencer_declarations», «
    -- ---- Sequencer: level i swaps position i with i + choice

    -- Each level of a batch multiplies the number by its bound. The top of the product is its
    -- choice, and the bottom is the next level's number. The number is dropped if the last bottom
    -- exceeds the batch's limit, which leaves every choice exactly as likely as any other.
    constant SLICE : positive := sg_slice_bits;  -- bits in a slice
    constant S : positive := sg_slice_count;  -- slices in a number
    subtype batch_t is natural range 0 to m4_decr(sg_batches);

sg_without(sg_makes_limits, «
    -- The largest choice of each batch's last level.
    constant LAST_MOST : elements_t(batch_t) := (
        @last_most:sg_entries(«%»)@
    );

»)
    subtype vector_t is unsigned(D - 1 downto 0);
    type vectors_t is array (natural range <>) of vector_t;
sg_when(sg_makes_limits, «

sg_limit_maker_declarations
», «
    constant LIMIT : vectors_t(batch_t) := (
        @limit:sg_entries(«sg_vector(sg_number_bits)»)@
    );
»)

    function following(batch : batch_t) return batch_t is
    begin
        if batch = batch_t'high then
            return 0;
        end if;
        return batch + 1;
    end function;

sg_multiply_function

    -- The queues' counters go round twice, which tells full from empty.
    constant NUMBER_SLOTS : positive := 2**sg_number_slot_bits;
    constant CHOICE_SLOTS : positive := 2**sg_choice_slot_bits;
    type choices_t is array (0 to CHOICE_SLOTS - 1) of carry_t;
    type flags_t is array (natural range <>) of boolean;

    signal numbers : vectors_t(0 to NUMBER_SLOTS - 1);
    signal stored_q, begun_q, judged_q : natural range 0 to 2 * NUMBER_SLOTS - 1;
    signal choices : choices_t;
    signal written_q, accepted_q, taken_q : natural range 0 to 2 * CHOICE_SLOTS - 1;
    signal retry_most_q, last_most_q : element_t;  -- the largest choice
    signal batch_q, batch_d, retry_batch_q : batch_t;
    signal valid_q, ends : flags_t(0 to S);
    signal ends_q : flags_t(1 to S);
    signal room_q, stores, begins, takes : boolean;

sg_slices(«sg_slice_declarations»)
    signal choice_q : carry_t;
    signal choice_ready, chosen_q : boolean;
sg_level_signals

sg_swap_beat
»)

sg_lines(«sg_batches_sequencer_statements», «
    -- ---- Sequencer

sg_batch_queues

sg_if(sg_makes_limits, «sg_limit_maker_statements»)

    -- Slice k works a clock after slice k - 1, whose carry it needs. valid_q(k) says that it has a
    -- level, and ends(k) that the level ends a batch. Those at S are for the verdict.
    ends <= (valid_q(0) and most0_q = last_most_q) & ends_q;
    batch_d <= following(batch_q) when ends(0) else batch_q;
    number0 <= numbers(begun_q mod NUMBER_SLOTS);

    read_tables : process (clk)
    begin
        if rising_edge(clk) then
            if room_q then
sg_when(sg_makes_limits, «
                last_most_q <= ends_at(batch_d mod LIMIT_SLOTS);
                limit0_q <= limits(batch_q mod LIMIT_SLOTS);
», «
                last_most_q <= LAST_MOST(batch_d);
                limit0_q <= LIMIT(batch_q);
»)
            end if;
sg_end_memory_process(«last_most_q <= 0», «limit0_q <= (others => '0')»)

sg_slices(«sg_slice_statements»)
sg_batch_control

    -- The last stage makes the swap.«»sg_tail_comment
sg_swap_levels(«choice_ready»)
»)

# sg_this(NAME), sg_lower(NAME) and sg_last_slice(NAME): a name with the number of a slice.
m4_define(«sg_this», «$1«»sg_slice«»»)
m4_define(«sg_lower», «$1«»m4_decr(sg_slice)«»»)
m4_define(«sg_last_slice», «$1«»m4_decr(sg_slice_count)«»»)

# sg_is_lowest: a flag, set in slice 0.
m4_define(«sg_is_lowest», «sg_is(sg_slice, «0»)»)

# sg_number_left: the signal with the next number's bits from this slice up.
m4_define(«sg_number_left», «sg_this(number)sg_unless(sg_is_lowest, «_q»)»)

# sg_multiply_function: defines multiply() and its types.
sg_lines(«sg_multiply_function», «
    subtype digits_t is unsigned(SLICE - 1 downto 0);
    subtype carry_t is unsigned(B - 1 downto 0);
    subtype product_t is unsigned(SLICE + B - 1 downto 0);
    type sums_t is array (0 to sg_if(m4_eval(sg_b < 3), «1», «(B - 1) / 2»)) of product_t;

    -- Adds a term whose low bits are zero, with no adder for those.
    function add(sum, term : product_t; zeros : natural) return product_t is
        variable total : product_t := sum;
    begin
        total(sum'high downto zeros) := sum(sum'high downto zeros) + term(sum'high downto zeros);
        return total;
    end function;

    -- Gives digits * (most + 1) + carry, from two rows in each sum and a tree over the sums. In
    -- logic cells that is little more than half the size of what "*" gives.
    function multiply(digits : digits_t; most : element_t; carry : carry_t) return product_t is
        constant FACTOR : carry_t := to_unsigned(most, B);
        variable sums : sums_t := (others => (others => '0'));
        variable row : product_t;
    begin
        sums(0)(carry_t'range) := carry;
        sums(1)(digits_t'range) := digits;
        for k in 0 to B - 1 loop
            row := (others => '0');
            row(k + SLICE - 1 downto k) := digits;
            if FACTOR(k) = '1' then
                sums(k / 2) := add(sums(k / 2), row, k);
            end if;
        end loop;
        sums(0) := add(sums(0), sums(1), 0);
        for tier in 0 to 2 loop  -- enough for 16 rows
            for k in 2 to sums'high loop
                if k mod 2**(tier + 1) = 2**tier then
                    sums(k - 2**tier) := add(sums(k - 2**tier), sums(k), 2 * k);
                end if;
            end loop;
        end loop;
        return sums(0);
    end function;
»)

# sg_batch_queues: takes numbers, and gives the choices of those that are accepted.
sg_lines(«sg_batch_queues», «
    -- A number's verdict comes S clocks after its last level, when later numbers have begun. So
    -- numbers are kept until they are judged, and choices until theirs is accepted. Without room
    -- for another choice, the slices stand still.
    number_ready <= stored_q /= (judged_q + NUMBER_SLOTS) mod (2 * NUMBER_SLOTS);
    stores <= number_valid_q and number_ready;
    takes <= choice_ready and taken_q /= accepted_q;

    sg_process(«count_queued»)
        variable queued : natural range 0 to 2 * CHOICE_SLOTS - 1;
    begin
        if rising_edge(clk) then
            queued := (written_q + 2 * CHOICE_SLOTS - taken_q) mod (2 * CHOICE_SLOTS);
            room_q <= sg_once_running(«sg_if(sg_makes_limits, «primed_q and »)queued < CHOICE_SLOTS - 1»);
            if stores then
                stored_q <= (stored_q + 1) mod (2 * NUMBER_SLOTS);
            end if;
            if takes then
                taken_q <= (taken_q + 1) mod (2 * CHOICE_SLOTS);
            end if;
            if choice_ready then
                chosen_q <= takes;
            end if;
sg_end_process(«room_q <= false», «stored_q <= 0», «taken_q <= 0», «chosen_q <= false»)

    access_numbers : process (clk)
    begin
        if rising_edge(clk) then
sg_write(«numbers», «stores», «stored_q mod NUMBER_SLOTS», «number»)
sg_end_memory_process()

    access_choices : process (clk)
    begin
        if rising_edge(clk) then
sg_write(«choices», «room_q and valid_q(S)», «written_q mod CHOICE_SLOTS», «sg_last_slice(carry)_q»)
            if takes then
                choice_q <= choices(taken_q mod CHOICE_SLOTS);
            end if;
sg_end_memory_process(«choice_q <= (others => '0')»)
»)

# sg_slice_declarations and sg_slice_statements: one slice. All but the lowest get their part of the
# number and of the limit from below.
sg_lines(«sg_slice_declarations», «
    -- Slice sg_slice
    signal sg_number_left, sg_this(limit)_q : unsigned(m4_decr(sg_bits_left) downto 0);
    signal sg_this(digits)_q, sg_this(bottom)_q : digits_t;
    signal sg_this(most)_q : element_t;
    signal sg_this(carry)_q : carry_t;
    signal sg_this(over)sg_unless(sg_is_lowest, «, sg_lower(over)_q») : std_logic;

»)

sg_lines(«sg_slice_statements», «
sg_when(sg_is_lowest, «
    sg_drive(«over0», «ends_q(1) and bottom0_q > limit0_q(digits_t'range)»)
», «
    sg_drive(«sg_this(over)», «ends_q(m4_incr(sg_slice))
        and sg_this(bottom)_q & sg_lower(over)_q > sg_this(limit)_q(digits_t'range) & '0'»)
»)

    sg_data_process(«sg_this(slice)»)
        variable product : product_t;
    begin
        if rising_edge(clk) then
            product := multiply(sg_this(digits)_q, sg_this(most)_q, sg_if(sg_is_lowest, «(others => '0')», «sg_lower(carry)_q»));
            if room_q then
sg_without(sg_is_lowest, «
                sg_this(most)_q <= sg_lower(most)_q;
                sg_number_left <= sg_lower(number)sg_unless(sg_is(sg_slice, «1»), «_q»)(SLICE + m4_decr(sg_bits_left) downto SLICE);
                sg_this(limit)_q <= sg_lower(limit)_q(SLICE + m4_decr(sg_bits_left) downto SLICE);
                sg_lower(over)_q <= sg_lower(over);
»)
                if valid_q(sg_slice) and not ends(sg_slice) then
                    sg_this(digits)_q <= product(digits_t'range);
                else
                    sg_this(digits)_q <= sg_number_left«»(digits_t'range);
                end if;
                sg_this(carry)_q <= product(product'high downto SLICE);
                sg_this(bottom)_q <= product(digits_t'range);
            end if;
sg_end_data_process(«sg_this(digits)_q <= (others => '0')», «sg_this(carry)_q <= (others => '0')»,
    «sg_this(bottom)_q <= (others => '0')»,
    sg_unless(sg_is_lowest, «sg_this(most)_q <= 0, sg_number_left <= (others => '0'),
        sg_this(limit)_q <= (others => '0'), sg_lower(over)_q <= '0'»))

»)

# sg_batch_control: steps through the levels, and goes back where a number is dropped.
sg_lines(«sg_batch_control», «
    -- A dropped number takes with it all that began after it, and the next one starts its batch.
    begins <= (ends(0) or not valid_q(0)) and begun_q /= stored_q;

    sg_process(«step»)
    begin
        if rising_edge(clk) then
            if room_q and ends(S) then
                judged_q <= (judged_q + 1) mod (2 * NUMBER_SLOTS);
            end if;
            if room_q and sg_last_slice(over) = '1' then
                valid_q <= (others => false);
                ends_q <= (others => false);
                most0_q <= retry_most_q;
                batch_q <= retry_batch_q;
                begun_q <= (judged_q + 1) mod (2 * NUMBER_SLOTS);
                written_q <= accepted_q;
            elsif room_q then
                valid_q <= (begins or (valid_q(0) and not ends(0))) & valid_q(0 to S - 1);
                ends_q <= ends(0 to S - 1);
                if valid_q(0) and most0_q = sg_last_most then
                    most0_q <= N - 1;
                elsif valid_q(0) then
                    most0_q <= most0_q - 1;
                end if;
                batch_q <= batch_d;
                if begins then
                    begun_q <= (begun_q + 1) mod (2 * NUMBER_SLOTS);
                end if;
                if valid_q(S) then
                    written_q <= (written_q + 1) mod (2 * CHOICE_SLOTS);
                end if;
                if ends(S) then
                    retry_most_q <= sg_last_slice(most)_q;
                    retry_batch_q <= following(retry_batch_q);
                    accepted_q <= (written_q + 1) mod (2 * CHOICE_SLOTS);
                end if;
            end if;
sg_end_process(«valid_q <= (others => false)», «ends_q <= (others => false)»,
               «most0_q <= N - 1», «retry_most_q <= N - 1», «batch_q <= 0», «retry_batch_q <= 0»,
               «begun_q <= 0», «judged_q <= 0», «written_q <= 0», «accepted_q <= 0»)
»)
