# Fisher-Yates with the C's draws: a level a clock, and several levels from each number.
#
# sg_slices(ROW) binds, for each slice from the lowest: sg_slice, its number, and sg_bits_left, the
# bits of a number from that slice up.
#
# Reads: sg_b sg_batch_bits sg_batches sg_bits_left sg_choice_slot_bits sg_last sg_last_most
# Reads: sg_makes_limits sg_number_bits sg_number_slot_bits sg_slice sg_slice_bits sg_slice_count
# Reads: sg_slices @last_most@ @limit@

# sg_batches_sequencer: takes numbers, and offers swaps as beats.
sg_lines(«sg_batches_sequencer», «
    // ---- Sequencer: level i swaps position i with i + choice

    // Each level of a batch multiplies the number by its bound. The top of the product is its
    // choice, and the bottom is the next level's number. The number is dropped if the last bottom
    // exceeds the batch's limit, which leaves every choice exactly as likely as any other.
    localparam SLICE = sg_slice_bits, S = sg_slice_count;  // bits in a slice, and slices in a number
    localparam A = sg_batch_bits;  // bits that number a batch

sg_when(sg_makes_limits, «sg_limit_queue», «
    // The largest choice of each batch's last level.
    function [B-1:0] last_most(input [A-1:0] batch);
        case (batch)
            @last_most:sg_cases(«last_most», «sg_number(sg_b)»)@
        endcase
    endfunction

    function [D-1:0] limit(input [A-1:0] batch);
        case (batch)
            @limit:sg_cases(«limit», «sg_vector(sg_number_bits)»)@
        endcase
    endfunction
»)

    function [A-1:0] following(input [A-1:0] batch);
        following = batch == sg_batch_bits'd«»m4_decr(sg_batches) ? sg_batch_bits'd0 : batch + sg_batch_bits'd1;
    endfunction

sg_multiply_function

sg_batch_queues

sg_if(sg_makes_limits, «sg_limit_maker»)

sg_slices(«sg_slice_lines»)
sg_batch_control

sg_swap_beat

    // The choices of accepted numbers leave the queue.
    reg [B-1:0] choice_q;
    reg chosen_q;
    wire choice_ready;
    wire takes = choice_ready && taken_q != accepted_q;

    sg_always_with_reset begin
        if (sg_in_reset) begin
            chosen_q <= 1'b0;
            taken_q <= sg_choice_count(0);
        end else begin
            if (choice_ready) chosen_q <= takes;
            if (takes) taken_q <= taken_q + sg_choice_count(1);
        end
    end

    always @(posedge clk) begin
        if (sg_or_erasing(«room_q && valid_q[S]»))sg_write(«choices»,
            «written_q[m4_decr(sg_choice_slot_bits):0]», sg_choice_slot_bits, «sg_last_slice(carry)_q»)
        if (takes) choice_q <= choices[taken_q[m4_decr(sg_choice_slot_bits):0]];
sg_clear_reads(«choice_q»)
    end

    // The last stage makes the swap.«»sg_tail_comment
sg_swap_levels(«choice_ready»)
»)

# sg_number_count(VALUE) and sg_choice_count(VALUE): literals for the two queues' counters.
m4_define(«sg_number_count», «m4_incr(sg_number_slot_bits)'d$1»)
m4_define(«sg_choice_count», «m4_incr(sg_choice_slot_bits)'d$1»)

# sg_this(NAME), sg_lower(NAME) and sg_last_slice(NAME): a name with the number of a slice.
m4_define(«sg_this», «$1«»sg_slice«»»)
m4_define(«sg_lower», «$1«»m4_decr(sg_slice)«»»)
m4_define(«sg_last_slice», «$1«»m4_decr(sg_slice_count)«»»)

# sg_multiply_function: defines multiply().
sg_lines(«sg_multiply_function», «
    localparam P = SLICE + B;  // bits in a slice's product
    localparam SUMS = B < 3 ? 2 : (B + 1) / 2;

    // Adds a term whose low bits are zero, with no adder for those.
    function [P-1:0] add(input [P-1:0] sum, term, input integer zeros);
        add = ((sum >> zeros) + (term >> zeros)) << zeros | sum & ~({P{1'b1}} << zeros);
    endfunction

    // Gives digits * (most + 1) + carry, from two rows in each sum and a tree over the sums. In
    // logic cells that is little more than half the size of what "*" gives.
    function [P-1:0] multiply(input [SLICE-1:0] digits, input [B-1:0] most, carry);
        reg [SUMS*P-1:0] sums;
        integer k, span;
        begin
            sums = {SUMS*P{1'b0}};
            sums[0 +: B] = carry;
            sums[P +: SLICE] = digits;
            for (k = 0; k < B; k = k + 1)
                if (most[k]) sums[k/2*P +: P] = add(sums[k/2*P +: P], {{B{1'b0}}, digits} << k, k);
            for (span = 1; span < SUMS; span = 2 * span)
                for (k = span; k < SUMS; k = k + 2 * span)
                    sums[(k-span)*P +: P] =
                        add(sums[(k-span)*P +: P], sums[k*P +: P], k == 1 ? 0 : 2 * k);
            multiply = sums[0 +: P];
        end
    endfunction
»)

# sg_batch_queues: declares the queues and the control's registers, and takes numbers.
sg_lines(«sg_batch_queues», «
    // A number's verdict comes S clocks after its last level, when later numbers have begun. So
    // numbers are kept until they are judged, and choices until theirs is accepted.
    reg [D-1:0] numbers [0:m4_eval((1 << sg_number_slot_bits) - 1)];
    reg [sg_number_slot_bits:0] stored_q, begun_q, judged_q;
    (* no_rw_check *) reg [B-1:0] choices [0:m4_eval((1 << sg_choice_slot_bits) - 1)];
    reg [sg_choice_slot_bits:0] written_q, accepted_q, taken_q;
    reg room_q;  // for another choice; without it, the slices stand still
    assign number_ready = stored_q != (judged_q ^ sg_number_count(m4_eval(1 << sg_number_slot_bits)));
    wire stores = number_valid_q && number_ready;
    wire [sg_choice_slot_bits:0] queued = written_q - taken_q;

    sg_always_with_reset begin
        if (sg_in_reset) begin
            stored_q <= sg_number_count(0);
            room_q <= 1'b0;
        end else begin
            if (stores) stored_q <= stored_q + sg_number_count(1);
            room_q <= sg_once_running(«sg_if(sg_makes_limits, «primed_q && »)queued < sg_choice_count(m4_eval((1 << sg_choice_slot_bits) - 1))»);
        end
    end

    always @(posedge clk) begin
        if (sg_or_erasing(«stores»))sg_write(«numbers»,
            «stored_q[m4_decr(sg_number_slot_bits):0]», sg_number_slot_bits, «number»)
    end

    // Slice k works a clock after slice k - 1, whose carry it needs. Bit k of valid_q says that it
    // has a level, and of ends that the level ends a batch. Bit S is for the verdict.
    reg [B-1:0] most0_q, last_most_q, retry_most_q;  // the largest choice
    reg [A-1:0] batch_q, retry_batch_q;
    reg [S:0] valid_q;
    reg [S:1] ends_q;
    wire [S:0] ends = {ends_q, valid_q[0] && most0_q == last_most_q};
    wire [S-1:0] loads = ~valid_q[S-1:0] | ends[S-1:0];
    wire [A-1:0] batch_d = ends[0] ? following(batch_q) : batch_q;
»)

# sg_slice_lines: one slice. The lowest reads the tables, and the others get their part from below.
sg_lines(«sg_slice_lines», «
¦m4_pushdef(«sg_is_lowest», sg_is(sg_slice, «0»))
¦m4_pushdef(«sg_number_left», «sg_this(number)sg_unless(sg_is_lowest, «_q»)»)
    // Slice sg_slice
    reg [SLICE-1:0] sg_this(digits)_q, sg_this(bottom)_q;
    reg [m4_decr(sg_bits_left):0] sg_this(limit)_q«»sg_unless(sg_is_lowest, «, sg_number_left»);
    reg [B-1:0] sg_this(carry)_q«»sg_unless(sg_is_lowest, «, sg_this(most)_q»);
sg_when(sg_is_lowest, «
    wire [D-1:0] number0 = numbers[begun_q[m4_decr(sg_number_slot_bits):0]];
    wire [P-1:0] product0 = multiply(digits0_q, most0_q, sg_element(0));
    wire over0 = ends[1] && bottom0_q > limit0_q[SLICE-1:0];

    always @(posedge clk) begin
        if (room_q) begin
sg_when(sg_makes_limits, «
            last_most_q <= ends_at[sg_limit_slot(«batch_d»)];
            limit0_q <= limits[sg_limit_slot(«batch_q»)];
», «
            last_most_q <= last_most(batch_d);
            limit0_q <= limit(batch_q);
»)
        end
sg_clear_reads(«last_most_q, limit0_q»)
    end

    sg_always_data(«digits0_q, carry0_q, bottom0_q»)
        if (room_q) begin
», «
    reg sg_lower(over)_q;
    wire [P-1:0] sg_this(product) = multiply(sg_this(digits)_q, sg_this(most)_q, sg_lower(carry)_q);
    wire sg_this(over) = ends[m4_incr(sg_slice)] && {sg_this(bottom)_q, sg_lower(over)_q} > {sg_this(limit)_q[SLICE-1:0], 1'b0};

    sg_always_data(«sg_this(most)_q, sg_number_left, sg_this(limit)_q, sg_lower(over)_q, sg_this(digits)_q, sg_this(carry)_q, sg_this(bottom)_q»)
        if (room_q) begin
            sg_this(most)_q <= sg_lower(most)_q;
            sg_number_left <= sg_lower(number)sg_unless(sg_is(sg_slice, «1»), «_q»)[SLICE +: sg_bits_left];
            sg_this(limit)_q <= sg_lower(limit)_q[SLICE +: sg_bits_left];
            sg_lower(over)_q <= sg_lower(over);
»)
            sg_this(digits)_q <= loads[sg_slice] ? sg_number_left[SLICE-1:0] : sg_this(product)[SLICE-1:0];
            {sg_this(carry)_q, sg_this(bottom)_q} <= sg_this(product);
        end
    end

¦m4_popdef(«sg_is_lowest»)m4_popdef(«sg_number_left»)
»)

# sg_batch_control: steps through the levels, and goes back where a number is dropped.
sg_lines(«sg_batch_control», «
    // A dropped number takes with it all that began after it, and the next one starts its batch.
    wire begins = loads[0] && begun_q != stored_q;

    sg_always_with_reset begin
        if (sg_in_reset) begin
            {valid_q, ends_q} <= {2*S+1{1'b0}};
            {most0_q, retry_most_q} <= {2{sg_element(sg_last)}};
            {batch_q, retry_batch_q} <= {2{sg_batch_bits'd0}};
            {begun_q, judged_q} <= {2{sg_number_count(0)}};
            {written_q, accepted_q} <= {2{sg_choice_count(0)}};
        end else if (room_q) begin
            if (ends[S]) judged_q <= judged_q + sg_number_count(1);
            if (sg_last_slice(over)) begin
                {valid_q, ends_q} <= {2*S+1{1'b0}};
                most0_q <= retry_most_q;
                batch_q <= retry_batch_q;
                begun_q <= judged_q + sg_number_count(1);
                written_q <= accepted_q;
            end else begin
                valid_q <= {valid_q[S-1:0], begins || !loads[0]};
                ends_q <= ends[S-1:0];
                if (valid_q[0])
                    most0_q <= most0_q == sg_element(sg_last_most) ? sg_element(sg_last) : most0_q - sg_element(1);
                batch_q <= batch_d;
                if (begins) begun_q <= begun_q + sg_number_count(1);
                if (valid_q[S]) written_q <= written_q + sg_choice_count(1);
                if (ends[S]) begin
                    retry_most_q <= sg_last_slice(most)_q;
                    retry_batch_q <= following(retry_batch_q);
                    accepted_q <= written_q + sg_choice_count(1);
                end
            end
        end
    end
»)
