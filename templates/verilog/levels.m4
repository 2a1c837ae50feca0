# Fisher-Yates: a level a clock.
#
# Reads: sg_even sg_has_blocks sg_has_tail sg_last sg_last_but_one sg_last_most sg_last_swap
# Reads: sg_last_two_differ sg_levels sg_second_mask sg_second_most sg_shifts

# sg_levels_sequencer: takes a number for each level, and offers swaps as beats.
sg_lines(«sg_levels_sequencer», «
    // ---- Sequencer: level i swaps position i with i + choice

sg_candidate_functions

sg_swap_beat

    // Stage 1 does not yet know whether the number ahead will be dropped, so it tests each number
    // for this level and for the next. Stage 2 keeps the right result and picks a candidate.
    reg [B-1:0] most_q, next_most_q;  // the largest choice
    reg [B-1:0] mask_q, next_mask_q;  // its bits
    reg [D-1:0] candidates_q;
    reg [C-1:0] fits_q, next_fits_q;
    reg [B-1:0] choice_q;
    reg tested_q, accepts_q, next_accepts_q, chosen_q;
    wire [C-1:0] fits_d = in_range(number, mask_q, most_q);
    wire [C-1:0] next_fits_d = in_range(number, next_mask_q, next_most_q);
    wire [C-1:0] fits = chosen_q ? next_fits_q : fits_q;
    wire chosen = tested_q && (chosen_q ? next_accepts_q : accepts_q);

sg_when(sg_has_blocks, «sg_block_counter», «
    sg_always_with_reset begin
        if (sg_in_reset) begin
            most_q <= sg_element(sg_last);
            mask_q <= {B{1'b1}};
            next_most_q <= sg_element(sg_second_most);
            next_mask_q <= sg_element(sg_second_mask);
        end else if (number_ready && chosen) begin
            most_q <= next_most_q;
            mask_q <= next_mask_q;
            if (next_most_q == sg_element(sg_last_most)) begin
                next_most_q <= sg_element(sg_last);
                next_mask_q <= {B{1'b1}};
            end else begin
                next_most_q <= next_most_q - sg_element(1);
                next_mask_q <= |(next_most_q & (next_mask_q >> 1)) ? next_mask_q : next_mask_q >> 1;
            end
        end
    end
»)

    sg_always_with_reset begin
        if (sg_in_reset) begin
            tested_q <= 1'b0;
            chosen_q <= 1'b0;
        end else if (number_ready) begin
            tested_q <= number_valid_q;
            chosen_q <= chosen;
        end
    end

    sg_always_data(«candidates_q, fits_q, next_fits_q, accepts_q, next_accepts_q, choice_q»)
        if (number_ready) begin
            candidates_q <= number;
            fits_q <= fits_d;
            next_fits_q <= next_fits_d;
            accepts_q <= |fits_d;
            next_accepts_q <= |next_fits_d;
            choice_q <= first_of(candidates_q, mask_q, fits);
        end
    end

    // Stage 3 makes the swap.«»sg_tail_comment
sg_swap_levels(«number_ready»)
»)

# sg_tail_comment: a sentence for the swaps past the last level, if there are any.
m4_define(«sg_tail_comment», «sg_if(sg_has_tail, « From level sg_levels on there is nothing to draw.»)»)

# sg_swap_levels(READY): turns choice_q, while chosen_q is set, into beats. It drives READY.
sg_lines(«sg_swap_levels», «
    reg [B-1:0] level_q;
    wire level_is_last = level_q == sg_element(sg_last_swap);
sg_when(sg_has_tail, «
    reg drawing_q;
    wire swaps = chosen_q || !drawing_q;
    wire [B-1:0] partner = level_q + (choice_q & {B{drawing_q}});
    assign $1 = beat_free && drawing_q;
», «
    wire swaps = chosen_q;
sg_without(sg_shifts, «
    wire [B-1:0] partner = level_q + choice_q;
»)
    assign $1 = beat_free;
»)
sg_when(sg_even, «
sg_parity
»)

    sg_always_with_reset begin
        if (sg_in_reset) begin
            level_q <= sg_element(0);
sg_when(sg_has_tail, «
            drawing_q <= 1'b1;
»)
            beat_valid_q <= 1'b0;
        end else if (beat_free) begin
            if (swaps) level_q <= level_is_last ? sg_element(0) : level_q + sg_element(1);
sg_when(sg_has_tail, «
            if (swaps) drawing_q <= drawing_q ? level_q != sg_element(m4_decr(sg_levels)) : level_is_last;
»)
            beat_valid_q <= swaps;
        end
    end

    sg_always_data(«sg_beat_registers, beat_last_q»)
        if (sg_once_running(«beat_free»)) begin
sg_when(sg_shifts, «
            beat_choice_q <= choice_q;
», «
            beat_i_q <= level_q;
            beat_j_q <= sg_if(sg_even, «even_partner», «partner»);
»)
            beat_last_q <= level_is_last;
        end
    end
»)

# sg_parity: declares even_partner, which keeps the permutation even.
m4_define(«sg_parity», «
    // After an odd number of swaps, the last two positions stand for each other.
    reg odd_q;
    wire crossed = odd_q && partner >= sg_element(sg_last_but_one);
    wire [B-1:0] even_partner = crossed ? partner ^ sg_element(sg_last_two_differ) : partner;

    sg_always_with_reset begin
        if (sg_in_reset) odd_q <= 1'b0;
        else if (beat_free && swaps) odd_q <= drawing_q && (odd_q ^ (|choice_q));
    end
»)
