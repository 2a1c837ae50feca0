# Fisher-Yates: a level a clock.

m4_define(«sg_levels_sequencer», «m4_dnl
    // ---- Sequencer: level i swaps position i with i + choice

sg_candidate_functions

sg_swap_beat

    // Stage 1 tests the candidates against this level's range.
    reg [B-1:0] most_q;  // the largest choice
    reg [B-1:0] mask_q;  // its bits«»sg_if(sg_has_tail, «; none at a level that takes no number»)
    wire [C*B-1:0] masked = number & {C{mask_q}};
    wire [C-1:0] fits = in_range(masked, most_q);
    wire drawn = sg_if(sg_has_tail, «(number_valid_q || !mask_q[0])», «number_valid_q») && |fits;
    wire level_is_last = most_q == sg_element(sg_last_most);
    assign number_ready = beat_free«»sg_if(sg_has_tail, « && mask_q[0]»);

    reg [C*B-1:0] masked_q;
    reg [C-1:0] fits_q;
    reg [B-1:0] level_q;
    reg drawn_q, last_q;

    sg_always_with_reset begin
        if (sg_in_reset) begin
            most_q <= sg_element(sg_last);
            mask_q <= {B{1'b1}};
        end else if (beat_free && drawn) begin
            most_q <= level_is_last ? sg_element(sg_last) : most_q - sg_element(1);
            if (level_is_last) mask_q <= {B{1'b1}};
sg_if(sg_even, «            else if (most_q == sg_element(2)) mask_q <= sg_element(0);
»)m4_dnl
            else if ((most_q & (mask_q >> 1)) == sg_element(0)) mask_q <= mask_q >> 1;
        end
    end

    always @(posedge clk) begin
        if (beat_free) begin
            masked_q <= masked;
            fits_q <= fits;
            level_q <= sg_element(sg_last) - most_q;
            last_q <= level_is_last;
        end
    end

    // Stage 2 picks one.
    wire [B-1:0] partner = level_q + first_of(masked_q, fits_q);
sg_if(sg_even, «sg_parity»)m4_dnl

    sg_always_with_reset begin
        if (sg_in_reset) begin
            drawn_q <= 1'b0;
            beat_valid_q <= 1'b0;
        end else if (beat_free) begin
            drawn_q <= drawn;
            beat_valid_q <= drawn_q;
        end
    end

    always @(posedge clk) begin
        if (beat_free) begin
            beat_i_q <= level_q;
            beat_j_q <= sg_if(sg_even, «even_partner», «partner»);
            beat_last_q <= last_q;
        end
    end»)

m4_define(«sg_parity», «
    // After an odd number of swaps, the last two positions stand for each other.
    reg odd_q;
    wire crossed = odd_q && partner >= sg_element(sg_last_but_one);
    wire [B-1:0] even_partner = crossed ? partner ^ sg_element(sg_last_two_differ) : partner;

    sg_always_with_reset begin
        if (sg_in_reset) odd_q <= 1'b0;
        else if (beat_free && drawn_q) odd_q <= odd_q ^ (even_partner != level_q);
    end
»)
