# --testbench: the file, and the bench that gives random words.
#
# Reads: sg_b sg_bench_draws sg_bench_limit_words sg_bench_patience sg_bench_reset_clock
# Reads: sg_bench_words sg_data sg_n sg_seeded sg_take sg_takes_words sg_testbench sg_word_bits
# Reads: @expected@ @header@ @words@

# sg_testbench: the whole file.
m4_define(«sg_testbench», «// @header@

sg_when(sg_seeded, «
sg_seeds_bench

»)
module sg_shuffler«»_tb;

    localparam N = sg_n, K = sg_take, B = sg_b;
    localparam WORDS = sg_bench_words, DRAWS = sg_bench_draws;
    localparam LIMIT_WORDS = sg_bench_limit_words;  // first come those at each limit for a redraw
    localparam RESET_CLOCK = sg_bench_reset_clock, PATIENCE = sg_bench_patience;

    reg [m4_decr(sg_word_bits):0] words [0:WORDS-1];
    reg [B-1:0] expected [0:DRAWS*K-1];

    reg rand_valid = 1'b0;
    reg [m4_decr(sg_word_bits):0] rand_data;
    wire rand_ready;
sg_bench_signals

sg_bench_design(«sg_shuffler», «.rand_data(rand_data), .rand_valid(rand_valid), .rand_ready(rand_ready)»)

    // The bench resets the design part-way through the first run, and while a beat waits in the
    // second. It checks the third to its end, and then waits for any beat that should not come.
    localparam FIRST_RUN = 0, WAITING_RUN = 1, LAST_RUN = 2;

    integer clock = 0, run = FIRST_RUN, noise = 1, idle = 0, sent = 0, draws = 0, beats = 0, p;
    reg was_reset = 1'b0«»sg_if(sg_seeded, «, passed = 1'b0»);
sg_bench_state

    task check_outputs;
        begin
sg_check_beat(«rand_ready», «was_reset», «a reset is ignored»)
            check(idle < PATIENCE || draws == DRAWS, "the design is stuck");
sg_when(sg_takes_words, «
            check(draws < DRAWS || sent == WORDS, "a permutation came before its words");
»)
sg_when(sg_or(sg_takes_words, sg_data), «
            check(draws < DRAWS || !out_valid, "a beat came after the last");
»)
        end
    endtask

sg_take_beat()

sg_if(sg_data, «sg_offer_data(«resetting»)»)

    always #5 clk = sg_if(sg_seeded, «!passed && »)!clk;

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
sg_when(sg_seeded, «
            if (failed) $finish;
            else passed = 1'b1;
», «
            if (!failed) $display("PASS: %0d permutations", draws);
            $finish;
»)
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
