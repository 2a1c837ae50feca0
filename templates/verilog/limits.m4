# The limits of many batches, worked out ahead of the slices. gen/plan/circuit/limits.h says how.
#
# Reads: sg_b sg_batch_bits sg_difference_count sg_first_remainder sg_last_limit sg_last_most
# Reads: sg_limit_slots sg_limit_stages sg_number_bits sg_run_bits sg_run_count @differences@ @runs@

# sg_limit_queue: declares the queue that stands in for the tables of batches.m4.
sg_lines(«sg_limit_queue», «
    // The batches are too many for a table, so their limits are worked out, and wait here. A
    // batch's number is then its place in this queue.
    reg [B-1:0] ends_at [0:m4_decr(sg_limit_slots)];  // the largest choice of its last level
    reg [D-1:0] limits [0:m4_decr(sg_limit_slots)];
    reg primed_q;  // the queue has been full, and from then on it keeps ahead
»)

# sg_limit_slot(BATCH): the place of a batch in that queue.
m4_define(«sg_limit_slot», «$1[A-2:0]»)

# sg_limit_maker: keeps that queue full.
sg_lines(«sg_limit_maker», «
    // A run is all the batches of one size, and a batch's ending is the largest choice of its last
    // level. Each row has a run's last ending, that size, and its first ending.
    function [3*B-1:0] run(input [m4_decr(sg_run_bits):0] index);
        case (index)
            @runs:sg_cases(«run», «sg_list(3, «sg_number(sg_b)»)»)@
        endcase
    endfunction

    // Within a run, a batch's outcomes are a polynomial, so sums give each from the one before. The
    // lowest entry is the first batch's outcomes less one, and the others are its differences.
    localparam K = sg_difference_count;

    function [K*D-1:0] differences(input [m4_decr(sg_run_bits):0] index);
        case (index)
            @differences:sg_cases(«differences», «sg_list(sg_difference_count, «sg_vector(sg_number_bits)»)»)@
        endcase
    endfunction

    // A limit is 2^D modulo the outcomes, inverted. Each of T stages doubles a remainder.
    localparam T = sg_limit_stages;
    localparam [D-1:0] FIRST_REMAINDER = sg_number_bits'h«»sg_first_remainder;
    localparam [D-1:0] LAST_LIMIT = sg_number_bits'h«»sg_last_limit;  // its outcomes may be too few

    function [D-1:0] doubled(input [D-1:0] remainder, outcomes_less_one);
        reg [D:0] excess;
        begin
            excess = {remainder, 1'b0} + ~{1'b0, outcomes_less_one};
            doubled = excess[D] ? remainder << 1 : excess[D-1:0];
        end
    endfunction

    reg [m4_decr(sg_run_bits):0] next_run_q;
    reg [B-1:0] run_ending_q, run_size_q;
    reg [K*D-1:0] differences_q;
    reg [T:0] staged_q;  // which stages hold a batch
    reg [(T+1)*B-1:0] endings_q;
    reg [(T-1)*D-1:0] moduli_q;
    reg [T*D-1:0] remainders_q;
    reg [A-1:0] prepared_q;
    wire [T*D-1:0] moduli = {moduli_q, differences_q[D-1:0]};
    wire [(T+1)*D-1:0] remainders = {remainders_q, FIRST_REMAINDER};
    wire [B-1:0] ending = endings_q[T*B +: B];
    wire [D-1:0] limit = ending == sg_element(sg_last_most) ? LAST_LIMIT : ~remainders[T*D +: D];
    wire all_prepared = prepared_q == (retry_batch_q ^ sg_batch_bits'd«»sg_limit_slots);
    wire prepares = sg_once_running(«!all_prepared»);
    wire starts_run = !staged_q[0] || endings_q[B-1:0] == run_ending_q;
    integer stage;

    sg_always_with_reset begin
        if (sg_in_reset) begin
            next_run_q <= sg_run_bits'd0;
            staged_q <= {T+1{1'b0}};
            prepared_q <= sg_batch_bits'd0;
            primed_q <= 1'b0;
        end else if (prepares) begin
            if (starts_run)
                next_run_q <= next_run_q == sg_run_bits'd«»m4_decr(sg_run_count) ? sg_run_bits'd0 : next_run_q + sg_run_bits'd1;
            staged_q <= {staged_q[T-1:0], 1'b1};
            if (staged_q[T]) prepared_q <= following(prepared_q);
        end else if (all_prepared) begin
            primed_q <= 1'b1;
        end
    end

    sg_always_data(«run_ending_q, run_size_q, differences_q, endings_q, moduli_q, remainders_q»)
        if (prepares) begin
            if (starts_run) begin
                {run_ending_q, run_size_q, endings_q[B-1:0]} <= run(next_run_q);
                differences_q <= differences(next_run_q);
            end else begin
                endings_q[B-1:0] <= endings_q[B-1:0] - run_size_q;
                for (stage = 0; stage < K - 1; stage = stage + 1)
                    differences_q[stage*D +: D] <=
                        differences_q[stage*D +: D] + differences_q[(stage+1)*D +: D];
            end
            endings_q[B +: T*B] <= endings_q[0 +: T*B];
            moduli_q <= moduli[0 +: (T-1)*D];
            for (stage = 0; stage < T; stage = stage + 1)
                remainders_q[stage*D +: D] <=
                    doubled(remainders[stage*D +: D], moduli[stage*D +: D]);
        end
    end

    always @(posedge clk) begin
        if (sg_or_erasing(«prepares && staged_q[T]»))sg_write(«ends_at»,
            «sg_limit_slot(«prepared_q»)», m4_decr(sg_batch_bits), «ending»)
        if (sg_or_erasing(«prepares && staged_q[T]»))sg_write(«limits»,
            «sg_limit_slot(«prepared_q»)», m4_decr(sg_batch_bits), «limit»)
    end
»)
