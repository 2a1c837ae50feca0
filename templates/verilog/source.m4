# Makes a number from one word or several.

sg_lines(«sg_source», «
    // ---- Source: a random number from sg_if(sg_gathers, «sg_words_per_number words, the first lowest», «each word»)

    localparam D = sg_number_bits;  // bits in a number

    reg number_valid_q;
    wire number_ready;
    assign rand_ready = running_q && (!number_valid_q || number_ready);

sg_if(sg_gathers, «sg_gathered_number», «sg_whole_number»)
»)

sg_lines(«sg_whole_number», «
    reg [D-1:0] number_q;
    wire [D-1:0] number = number_q;
sg_when(sg_drops_bits, «
    wire unused = &{1'b0, rand_data[sg_word_msb:D]};
»)

    sg_always_with_reset begin
        if (sg_in_reset) number_valid_q <= 1'b0;
        else if (rand_ready) number_valid_q <= rand_valid;
    end

    always @(posedge clk) begin
        if (rand_ready) number_q <= rand_data[D-1:0];
    end
»)

sg_lines(«sg_gathered_number», «
    reg [sg_gathered_msb:0] words_q;
    reg [sg_count_msb:0] count_q;
    wire [D-1:0] number = words_q[D-1:0];
    wire count_is_last = count_q == sg_count_bits'd«»sg_last_word;

    sg_always_with_reset begin
        if (sg_in_reset) begin
            number_valid_q <= 1'b0;
            count_q <= sg_count_bits'd0;
        end else if (rand_ready) begin
            number_valid_q <= rand_valid && count_is_last;
            if (rand_valid) count_q <= count_is_last ? sg_count_bits'd0 : count_q + sg_count_bits'd1;
        end
    end

    always @(posedge clk) begin
        if (rand_ready && rand_valid) words_q <= {rand_data, words_q[sg_gathered_msb:sg_word_bits]};
    end
»)
