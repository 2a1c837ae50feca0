# xoshiro256++ (Blackman and Vigna), and the two ways to seed it. gen/plan/circuit/generator.c counts
# the clocks that they take.
#
# Reads: sg_seed_bits sg_word_bits @zero_seed@

# sg_xoshiro: takes seeds, and offers rand_data with rand_valid.
sg_lines(«sg_xoshiro», «
    // ---- Generator: xoshiro256++, by David Blackman and Sebastiano Vigna

    reg [63:0] s0_q, s1_q, s2_q, s3_q;
    reg steps_q;  // the state is seeded
    reg [3:0] filled_q;  // for each stage of the output
    wire [63:0] even = s0_q ^ s2_q, odd = s1_q ^ s3_q;
    wire [191:0] stepped = {even ^ s1_q << 17, s1_q ^ even, s0_q ^ odd};
    wire [63:0] stepped3 = {odd[18:0], odd[63:19]};

    // An output is s0 + s3, rotated left by 23, plus s0. Each sum takes two stages, which both add
    // bit 35. That bit of the sum, inverted, then serves as the carry into it: the two differ only
    // where the carry out does not depend on them. It is faster than a register for a carry.
    localparam [35:0] BIT35 = 36'h800000000;

    function [63:0] whole_sum(input [63:35] left, right, input [35:0] low);
        reg unused_bit;
        begin
            {whole_sum[63:36], unused_bit} = left + right + {28'd0, low[35]};
            whole_sum[35:0] = low ^ BIT35;
        end
    endfunction

    reg [35:0] sum_low_q, result_low_q;
    reg [63:0] s0_stage1_q, s0_stage2_q, sum_q;
    reg [63:35] s3_high_q, s0_high_q, rotated_high_q;
    wire [63:0] rotated = {sum_q[40:0], sum_q[63:41]};
    wire [63:0] result = whole_sum(rotated_high_q, s0_high_q, result_low_q);
sg_without(sg_is(sg_word_bits, «64»), «
    wire unused = &{1'b0, result[m4_eval(63 - sg_word_bits):0]};
»)

    // A word that is not taken waits in spare_q. So the generator can stop a clock late, and
    // rand_ready need not reach all its registers.
    reg [m4_decr(sg_word_bits):0] word_q, spare_q;
    reg advance_q;
    wire [m4_decr(sg_word_bits):0] rand_data = advance_q ? word_q : spare_q;
    wire rand_valid = filled_q[3] || !advance_q;

    sg_always_with_reset begin
        if (sg_in_reset) begin
            {filled_q, advance_q} <= 5'b00001;
        end else if (seed_valid) begin
            {filled_q, advance_q} <= 5'b00001;
        end else begin
            if (advance_q) filled_q <= {filled_q[2:0], steps_q};
            advance_q <= rand_ready || !rand_valid;
        end
    end

    sg_always_data(«sum_low_q, s0_stage1_q, s3_high_q, sum_q, s0_stage2_q,
         result_low_q, rotated_high_q, s0_high_q, word_q, spare_q»)
        if (advance_q) begin
            sum_low_q <= (s0_q[35:0] + s3_q[35:0]) ^ BIT35;
            {s0_stage1_q, s3_high_q} <= {s0_q, s3_q[63:35]};
            sum_q <= whole_sum(s0_stage1_q[63:35], s3_high_q, sum_low_q);
            s0_stage2_q <= s0_stage1_q;
            result_low_q <= (rotated[35:0] + s0_stage2_q[35:0]) ^ BIT35;
            {rotated_high_q, s0_high_q} <= {rotated[63:35], s0_stage2_q[63:35]};
            {spare_q, word_q} <= {word_q, result[63 -: sg_word_bits]};
        end
    end

sg_if(sg_is(sg_seed_bits, «64»), «sg_spread_seed», «sg_load_seed»)
»)

# sg_load_seed: drives the state and steps_q, from 256 bits.
sg_lines(«sg_load_seed», «
    // ---- Seed: it is the state, unless it is all zeros, which the generator would never leave

    // What splitmix64 makes of 0.
    localparam [255:0] ZERO_SEED = {
        @zero_seed:64'h%,|64'h%@
    };

    reg [15:0] blank_parts_q;
    reg loaded_q, tested_q, blank_q;
    integer p;

    sg_always_with_reset begin
        if (sg_in_reset) {loaded_q, tested_q, steps_q} <= 3'b000;
        else if (seed_valid) {loaded_q, tested_q, steps_q} <= 3'b100;
        else {loaded_q, tested_q, steps_q} <= {1'b0, loaded_q, tested_q || steps_q};
    end

    sg_always_data(«blank_parts_q, blank_q, s0_q, s1_q, s2_q, s3_q»)
        for (p = 0; p < 16; p = p + 1)
            blank_parts_q[p] <= seed_valid && seed_data[16*p +: 16] == 16'd0;
        blank_q <= &blank_parts_q && !seed_valid;
        if (seed_valid) {s3_q, s2_q, s1_q, s0_q} <= seed_data;
        else if (blank_q) {s3_q, s2_q, s1_q, s0_q} <= ZERO_SEED;
        else if (steps_q && advance_q) {s3_q, s2_q, s1_q, s0_q} <= {stepped3, stepped};
    end
»)

# sg_spread_seed: drives the state and steps_q, from 64 bits.
sg_lines(«sg_spread_seed», «
    // ---- Seed: splitmix64 makes the four words of the state, a bit a clock and lowest bit first

    // A word is a count, mixed twice and then folded. The bits pass these parts in a row, so each
    // part runs a fixed number of clocks behind the counter.
    localparam [63:0] GAMMA = 64'h9e3779b97f4a7c15;

    reg [8:0] age_q;  // clocks since the seed
    reg spreading_q, words_move_q;

    // The bit of its word that a part will have on the next clock.
    function [5:0] next_bit(input [5:0] age, lag);
        next_bit = age - (lag - 6'd1);
    endfunction

    sg_always_with_reset begin
        if (sg_in_reset) begin
            {spreading_q, words_move_q, steps_q} <= 3'b000;
        end else if (seed_valid) begin
            {spreading_q, words_move_q, steps_q} <= 3'b100;
        end else if (spreading_q) begin
            {spreading_q, steps_q} <= age_q == 9'd317 ? 2'b01 : 2'b10;
            words_move_q <= age_q[5:0] == 6'd61;  // and so for good, after the last bit
        end
    end

    // The count goes round once for each word, and gains GAMMA on its way.
    reg [63:0] count_q;
    reg gamma_q, count_carry_q;
    wire count_carry = count_q[0] & gamma_q | count_carry_q & (count_q[0] | gamma_q);

    sg_always_data(«age_q, count_q, gamma_q, count_carry_q»)
        if (seed_valid) begin
            {age_q, count_q, gamma_q, count_carry_q} <= {9'd0, seed_data, GAMMA[0], 1'b0};
        end else if (spreading_q) begin
            age_q <= age_q + 9'd1;
            count_q <= {count_q[0] ^ gamma_q ^ count_carry_q, count_q[63:1]};
            gamma_q <= GAMMA[next_bit(age_q[5:0], 6'd0)];
            count_carry_q <= count_carry && age_q[5:0] != 6'd63;
        end
    end

    reg [27:0] once_q;  // the last bits of the first product
    reg twice_q;  // and of the second

sg_mixer(1, 30, «bf58476d1ce4e5b9», 31, «count_q», 63, «once_q», «{total1[0], once_q[27:1]}»)

sg_mixer(2, 27, «94d049bb133111eb», 60, «once_q», 27, «twice_q», «total2[0]»)

    // The bits enter s3 from the top. To fold z into z ^ z >> 31, each also flips the bit that came
    // 31 before it. Whole words then move down the state.
    reg folds_q;

    sg_always_data(«folds_q, s0_q, s1_q, s2_q, s3_q»)
        if (spreading_q) folds_q <= next_bit(age_q[5:0], 6'd62) >= 6'd31;
        if (advance_q)
            s3_q <= steps_q ? stepped3 : {twice_q, s3_q[63:1]} ^ {31'd0, folds_q && twice_q, 32'd0};
        if (advance_q && words_move_q) {s2_q, s1_q, s0_q} <= steps_q ? stepped : {s3_q, s2_q, s1_q};
    end
»)

# sg_mixer(NUMBER, SHIFT, FACTOR, LAG, INPUT, ITS TOP BIT, OUTPUT, ITS NEXT VALUE): one of
# splitmix64's two rounds. INPUT is a shift register, which holds bit 0 of a word SHIFT places below
# its top when age_q is LAG.
sg_lines(«sg_mixer», «
    // (z ^ z >> $2) * FACTOR$1, in a carry-save adder that drops a bit of the product each clock.
    localparam [63:0] FACTOR$1 = 64'h$3;

    reg [63:0] sums$1_q, carries$1_q;
    reg near$1_q, digit$1_q, last$1_q;  // near: the bit $2 further on is in the same word
    wire [63:0] row$1 = digit$1_q ? FACTOR$1 : 64'd0;
    wire [63:0] total$1 = sums$1_q ^ carries$1_q ^ row$1;
    wire [63:0] carries$1 = FACTOR$1 & (sums$1_q & row$1 | carries$1_q & (sums$1_q | row$1));

    sg_always_data(«near$1_q, digit$1_q, last$1_q, sums$1_q, carries$1_q, $7»)
        if (spreading_q) begin
            near$1_q <= next_bit(age_q[5:0], 6'd$4) < 6'd«»m4_eval(64 - $2);
            digit$1_q <= $5[m4_eval($6 - $2)] ^ (near$1_q && $5[$6]);
            last$1_q <= age_q[5:0] == 6'd«»m4_decr($4);
            {sums$1_q, carries$1_q} <= last$1_q ? 128'd0 : {total$1 >> 1, carries$1};
            $7 <= $8;
        end
    end
»)
