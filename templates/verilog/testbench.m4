# --testbench
#
# Reads: sg_b sg_bench_draws sg_bench_limit_words sg_bench_patience sg_bench_reset_clock
# Reads: sg_bench_words sg_data sg_n sg_out_bits sg_parallel sg_reset_async sg_reset_low sg_streams
# Reads: sg_swaps sg_take sg_takes_words sg_testbench sg_word_bits sg_zeroize @expected@ @header@
# Reads: @name@ @words@

# sg_testbench: the whole file.
m4_define(«sg_testbench», «// @header@

module @name@_tb;

    localparam N = sg_n, K = sg_take, B = sg_b;
    localparam WORDS = sg_bench_words, DRAWS = sg_bench_draws;
    localparam LIMIT_WORDS = sg_bench_limit_words;  // first come those at each limit for a redraw
    localparam RESET_CLOCK = sg_bench_reset_clock, PATIENCE = sg_bench_patience;

    reg [m4_decr(sg_word_bits):0] words [0:WORDS-1];
    reg [B-1:0] expected [0:DRAWS*K-1];

    reg clk = 1'b0, resetting = 1'b1, rand_valid = 1'b0, out_ready = 1'b0;
    reg [m4_decr(sg_word_bits):0] rand_data;
    wire [m4_decr(sg_out_bits):0] out_data;
    wire rand_ready, out_valid;
    wire out_last«»sg_if(sg_parallel, « = 1'b1»);
sg_when(sg_data, «

    localparam W = sg_out_bits;
    reg [W-1:0] data [0:DRAWS*N-1];  // made up as it is sent
    reg [W-1:0] in_data;
    reg in_valid = 1'b0;
    wire in_ready;
»)

    @name@ dut (
        .clk(clk), .sg_reset«»(sg_if(sg_reset_low, «!»)resetting),
        .rand_data(rand_data), .rand_valid(rand_valid), .rand_ready(rand_ready),
sg_when(sg_data, «
        .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
»)
        .out_data(out_data), sg_unless(sg_parallel, «.out_last(out_last), »).out_valid(out_valid), .out_ready(out_ready)
    );

    // The bench resets the design part-way through the first run, and while a beat waits in the
    // second. It checks the third to its end, and then waits for any beat that should not come.
    localparam FIRST_RUN = 0, WAITING_RUN = 1, LAST_RUN = 2;

    integer clock = 0, run = FIRST_RUN, noise = 1, idle = 0, sent = 0, draws = 0, beats = 0, p;
sg_when(sg_data, «
    integer entered = 0;
», «
    reg [B-1:0] array [0:N-1];
»)
    reg [sg_out_bits:0] stalled_beat;
    reg stalled = 1'b0, was_reset = 1'b0, failed = 1'b0, calm, run_ends;

    task check(input holds, input [8*40-1:0] fault);
        if (holds !== 1'b1 && !failed) begin
            failed = 1'b1;
            $display("FAIL: %0s, in permutation %0d at clock %0d", fault, draws, clock);
            $fatal(1);
        end
    endtask

    task check_outputs;
        begin
            check(^{rand_ready, sg_if(sg_data, «in_ready, »)out_valid} !== 1'bx, "a handshake is unknown");
            check(!out_valid || ^{out_last, out_data} !== 1'bx, "a beat is unknown");
sg_when(sg_zeroize, «
            check(out_valid || out_data == 0, "out_data shows without out_valid");
»)
            if (was_reset«»sg_if(sg_reset_async, « || resetting»))
                check(!out_valid && !rand_ready«»sg_if(sg_data, « && !in_ready»), "a reset is ignored");
            else if (stalled)
                check(out_valid && {out_last, out_data} == stalled_beat, "a stalled beat changed");
sg_when(sg_data, «
            check(resetting || beats == 0 || out_valid, "a block has a gap");
»)
            check(idle < PATIENCE || draws == DRAWS, "the design is stuck");
sg_when(sg_takes_words, «
            check(draws < DRAWS || sent == WORDS, "a permutation came before its words");
»)
sg_when(sg_or(sg_takes_words, sg_data), «
            check(draws < DRAWS || !out_valid, "a beat came after the last");
»)
        end
    endtask

    task take_beat;
        begin
sg_when(sg_parallel, «
            for (p = 0; p < K; p = p + 1) array[p] = out_data[p*B +: B];
»)
sg_when(sg_streams, «
            check(out_last == (beats == K - 1), "out_last is wrong");
sg_when(sg_data, «
            check(entered > draws*N + expected[draws*K + beats], "a word left before it entered");
            check(out_data == data[draws*N + expected[draws*K + beats]], "a word is wrong");
», «
            array[beats] = out_data;
»)
»)
sg_when(sg_swaps, «
            check(beats < N && out_data[0 +: B] < N && out_data[B +: B] < N, "a beat is wrong");
            if (beats == 0) for (p = 0; p < N; p = p + 1) array[p] = p[B-1:0];
            {array[out_data[0 +: B]], array[out_data[B +: B]]} =
                {array[out_data[B +: B]], array[out_data[0 +: B]]};
»)
            beats = beats + 1;
            if (out_last) begin
sg_without(sg_data, «
                for (p = 0; p < K; p = p + 1)
                    check(array[p] == expected[draws*K + p], "an element is wrong");
»)
                draws = draws + 1;
                beats = 0;
            end
        end
    endtask

sg_when(sg_data, «
    // Offers the next word of data, or its complement while there is none.
    task offer_data;
        begin
            if (in_valid && in_ready) {entered, idle} = {entered + 32'd1, 32'd0};
            if (resetting) entered = 0;
            if (resetting || !in_valid || in_ready) begin
                in_valid <= 1'b0;
                in_data <= ~in_data;
                if (entered < DRAWS*N && (calm || noise / 1024 % 4 != 0)) begin
                    for (p = 0; p < W; p = p + 1) begin
                        noise = (noise * 75 + 74) % 65537;
                        data[entered][p] = noise[7];
                    end
                    {in_valid, in_data} <= {1'b1, data[entered]};
                end
            end
        end
    endtask

»)
    always #5 clk = !clk;

    always @(posedge clk) begin
        clock = clock + 1;
        idle = idle + 1;
        if (clock > 1) check_outputs;
        run_ends = run == FIRST_RUN ? clock == RESET_CLOCK : run == WAITING_RUN && stalled;
        was_reset = resetting;
        stalled = !resetting && out_valid && !out_ready;
        stalled_beat = {out_last, out_data};
        if (resetting) begin
            {idle, sent, draws, beats} = 128'd0;
            run_ends = 1'b0;
        end else begin
            if (rand_valid && rand_ready) {sent, idle} = {sent + 32'd1, 32'd0};
            if (out_valid && out_ready) begin
                idle = 0;
                take_beat;
            end
        end
        if (run_ends) run = run + 1;
        if (failed || (run == LAST_RUN && draws == DRAWS && idle == RESET_CLOCK)) begin
            if (!failed) $display("PASS: %0d permutations", draws);
            $finish;
        end

        // Stretches at full speed alternate with stretches of random stalls. A limit may have a
        // copy that only words in an unbroken row reach, so the last run opens with such a row.
        noise = (noise * 75 + 74) % 65537;
        calm = clock / 128 % 2 == 1;
        resetting <= run_ends;
        out_ready <= run != WAITING_RUN && !run_ends && draws < DRAWS
            && (calm || noise / 16 % 2 == 0);
        if (resetting || !rand_valid || rand_ready) begin
            if (sent < WORDS
                && (calm || noise / 256 % 4 != 0 || (run == LAST_RUN && sent < LIMIT_WORDS)))
                {rand_valid, rand_data} <= {1'b1, words[sent]};
            else
                {rand_valid, rand_data} <= {1'b0, ~words[noise % WORDS]};
        end
sg_when(sg_data, «
        offer_data;
»)
    end

    initial begin
        @words:sg_assignments(«words», «WORDS-1», «sg_vector(sg_word_bits)»)@

        @expected:sg_assignments(«expected», «DRAWS*K-1», «sg_number(sg_b)»)@
    end

endmodule
»)
