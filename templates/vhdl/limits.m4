# The limits of many batches, worked out ahead of the slices. gen/plan/circuit/limits.h says how.
#
# Reads: sg_difference_count sg_first_remainder sg_last_limit sg_last_most sg_limit_slots
# Reads: sg_limit_stages sg_number_bits sg_run_count @differences@ @runs@

# sg_limit_maker_declarations and _statements: keep full the queue that stands in for the tables of
# batches.m4.
sg_lines(«sg_limit_maker_declarations», «
    -- The batches are too many for a table, so their limits are worked out, and wait in a queue. A
    -- batch's number is then its place there.
    constant LIMIT_SLOTS : positive := sg_limit_slots;
    signal ends_at : elements_t(0 to LIMIT_SLOTS - 1);  -- the largest choice of its last level
    signal limits : vectors_t(0 to LIMIT_SLOTS - 1);
    signal primed_q : boolean;  -- the queue has been full, and from then on it keeps ahead

    -- A run is all the batches of one size, and a batch's ending is the largest choice of its last
    -- level. Each row has a run's last ending, that size, and its first ending.
    subtype run_t is natural range 0 to m4_decr(sg_run_count);
    type runs_t is array (run_t) of elements_t(2 downto 0);
    constant RUNS : runs_t := (
        @runs:sg_rows(«sg_list(3, «%»)»)@
    );

    -- Within a run, a batch's outcomes are a polynomial, so sums give each from the one before. The
    -- lowest entry is the first batch's outcomes less one, and the others are its differences.
    subtype differences_t is vectors_t(m4_decr(sg_difference_count) downto 0);
    type run_differences_t is array (run_t) of differences_t;
    constant DIFFERENCES : run_differences_t := (
        @differences:sg_rows(«sg_list(sg_difference_count, «sg_vector(sg_number_bits)»)»)@
    );

    -- A limit is 2**D modulo the outcomes, inverted. Each of T stages doubles a remainder.
    constant T : positive := sg_limit_stages;
    constant FIRST_REMAINDER : vector_t := x"sg_first_remainder";
    constant LAST_LIMIT : vector_t := x"sg_last_limit";  -- its outcomes may be too few

    function doubled(remainder, outcomes_less_one : vector_t) return vector_t is
        variable twice, excess : unsigned(D downto 0);
    begin
        twice := remainder & '0';
        excess := twice + ('1' & not outcomes_less_one);
        if excess(D) = '1' then
            return twice(vector_t'range);
        end if;
        return excess(vector_t'range);
    end function;

    signal next_run_q : run_t;
    signal run_ending_q, run_size_q : element_t;
    signal differences_q : differences_t;
    signal staged_q : std_logic_vector(0 to T);  -- which stages hold a batch
    signal endings_q : elements_t(0 to T);
    signal moduli_q : vectors_t(1 to T - 1);
    signal remainders_q : vectors_t(1 to T);
    signal limit : vector_t;
    signal prepared_q : batch_t;
    signal all_prepared, prepares, starts_run : boolean;
»)

sg_lines(«sg_limit_maker_statements», «
    all_prepared <= prepared_q = (retry_batch_q + LIMIT_SLOTS) mod (2 * LIMIT_SLOTS);
    prepares <= sg_once_running(«not all_prepared»);
    starts_run <= staged_q(0) /= '1' or endings_q(0) = run_ending_q;
    limit <= LAST_LIMIT when endings_q(T) = sg_last_most else not remainders_q(T);

    sg_process(«count_limits»)
    begin
        if rising_edge(clk) then
            primed_q <= primed_q or all_prepared;
            if prepares then
                if starts_run and next_run_q = run_t'high then
                    next_run_q <= 0;
                elsif starts_run then
                    next_run_q <= next_run_q + 1;
                end if;
                staged_q <= '1' & staged_q(0 to T - 1);
                if staged_q(T) = '1' then
                    prepared_q <= following(prepared_q);
                end if;
            end if;
sg_end_process(«next_run_q <= 0», «staged_q <= (others => '0')», «prepared_q <= 0»,
               «primed_q <= false»)

    sg_data_process(«make_limits»)
    begin
        if rising_edge(clk) then
            if prepares then
                if starts_run then
                    run_ending_q <= RUNS(next_run_q)(2);
                    run_size_q <= RUNS(next_run_q)(1);
                    endings_q(0) <= RUNS(next_run_q)(0);
                    differences_q <= DIFFERENCES(next_run_q);
                else
                    endings_q(0) <= endings_q(0) - run_size_q;
                    for k in 0 to differences_t'high - 1 loop
                        differences_q(k) <= differences_q(k) + differences_q(k + 1);
                    end loop;
                end if;
                endings_q(1 to T) <= endings_q(0 to T - 1);
                moduli_q(1) <= differences_q(0);
                moduli_q(2 to T - 1) <= moduli_q(1 to T - 2);
                remainders_q(1) <= doubled(FIRST_REMAINDER, differences_q(0));
                for k in 1 to T - 1 loop
                    remainders_q(k + 1) <= doubled(remainders_q(k), moduli_q(k));
                end loop;
            end if;
sg_end_data_process(«run_ending_q <= 0», «run_size_q <= 0», «endings_q <= (others => 0)»,
    «differences_q <= (others => (others => '0'))», «moduli_q <= (others => (others => '0'))»,
    «remainders_q <= (others => (others => '0'))»)

    store_limits : process (clk)
    begin
        if rising_edge(clk) then
sg_write(«ends_at», «prepares and staged_q(T) = '1'», «prepared_q mod LIMIT_SLOTS», «endings_q(T)»)
sg_write(«limits», «prepares and staged_q(T) = '1'», «prepared_q mod LIMIT_SLOTS», «limit»)
sg_end_memory_process()
»)
