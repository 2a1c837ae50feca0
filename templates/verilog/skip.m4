# The paper's swaps without its ROM.

m4_define(«sg_skip_sequencer», «m4_dnl
    // ---- Sequencer: level j swaps position j with a choice in 0..j

sg_candidate_functions

sg_swap_beat

    // A number draws an even level and the odd one after it. A pair mostly gives two beats, so
    // the three stages below fill up and hide both redraws and pairs that swap nothing.
    reg drawn_q, chosen_q, even_waits_q, odd_waits_q;
    wire waiting_free = even_waits_q ? !odd_waits_q && beat_free : !odd_waits_q || beat_free;
    wire chosen_free = !chosen_q || waiting_free;
    assign number_ready = !drawn_q || chosen_free;

    // Stage 1 tests the candidates against the two ranges.
    reg [B-1:0] level_q;  // the even level
    reg [B-1:0] mask_q;   // its bits
    wire [C*B-1:0] even_masked = number[0 +: C*B] & {C{mask_q}};
    wire [C*B-1:0] odd_masked = number[C*B +: C*B] & {C{mask_q | sg_element(1)}};
    wire [C-1:0] even_fits = in_range(even_masked, level_q);
    wire [C-1:0] odd_fits = in_range(odd_masked, level_q | sg_element(1));
    wire pair_is_last = level_q == sg_element(sg_last_even);
    wire drawn = number_valid_q && |even_fits && sg_if(sg_n_is_odd, «(|odd_fits || pair_is_last)», «|odd_fits»);
    wire [B-1:0] next_level = ((level_q | sg_element(1)) + sg_element(1)) & ~sg_element(1);

    reg [C*B-1:0] even_masked_q, odd_masked_q;
    reg [C-1:0] even_fits_q, odd_fits_q;
    reg [B-1:0] drawn_level_q;

    sg_always_with_reset begin
        if (sg_in_reset) begin
            level_q <= sg_element(0);
            mask_q <= sg_element(0);
            drawn_q <= 1'b0;
        end else if (number_ready) begin
            if (drawn) begin
                level_q <= pair_is_last ? sg_element(0) : next_level;
                mask_q <= pair_is_last ? sg_element(0) : mask_q | next_level | sg_element(1);
            end
            drawn_q <= drawn;
        end
    end

    always @(posedge clk) begin
        if (number_ready) begin
            even_masked_q <= even_masked;
            odd_masked_q <= odd_masked;
            even_fits_q <= even_fits;
            odd_fits_q <= odd_fits;
            drawn_level_q <= level_q;
        end
    end

    // Stage 2 picks one of each.
    reg [B-1:0] even_choice_q, odd_choice_q, chosen_level_q;
    reg chosen_last_q;

    sg_always_with_reset begin
        if (sg_in_reset) chosen_q <= 1'b0;
        else if (chosen_free) chosen_q <= drawn_q;
    end

    always @(posedge clk) begin
        if (chosen_free) begin
            even_choice_q <= first_of(even_masked_q, even_fits_q);
            odd_choice_q <= first_of(odd_masked_q, odd_fits_q);
            chosen_level_q <= drawn_level_q;
            chosen_last_q <= drawn_level_q == sg_element(sg_last_even);
        end
    end

    // Stage 3 keeps the levels that swap something, and the last level, which carries out_last.
    reg [B-1:0] even_i_q, odd_i_q, waiting_level_q;
    reg waiting_last_q;
    wire even_swaps = even_choice_q != chosen_level_q;
    wire odd_swaps = odd_choice_q != (chosen_level_q | sg_element(1));

    sg_always_with_reset begin
        if (sg_in_reset) begin
            even_waits_q <= 1'b0;
            odd_waits_q <= 1'b0;
            beat_valid_q <= 1'b0;
        end else begin
            if (waiting_free) begin
                even_waits_q <= chosen_q && sg_if(sg_n_is_odd, «(even_swaps || chosen_last_q)», «even_swaps»);
                odd_waits_q <= chosen_q && sg_if(sg_n_is_odd, «odd_swaps && !chosen_last_q», «(odd_swaps || chosen_last_q)»);
            end else if (beat_free) begin
                even_waits_q <= 1'b0;
            end
            if (beat_free) beat_valid_q <= even_waits_q || odd_waits_q;
        end
    end

    always @(posedge clk) begin
        if (waiting_free) begin
            even_i_q <= even_choice_q;
            odd_i_q <= odd_choice_q;
            waiting_level_q <= chosen_level_q;
            waiting_last_q <= chosen_last_q;
        end
        if (beat_free) begin
            beat_i_q <= even_waits_q ? even_i_q : odd_i_q;
            beat_j_q <= even_waits_q ? waiting_level_q : waiting_level_q | sg_element(1);
            beat_last_q <= waiting_last_q«»sg_unless(sg_n_is_odd, « && !even_waits_q»);
        end
    end»)
