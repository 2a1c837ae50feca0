# --testbench with --prng: the bench that gives seeds. It waits for the one that gives words.
#
# Reads: sg_b sg_bench_draws sg_bench_quiet_clocks sg_bench_seed_draws sg_bench_seed_patience
# Reads: sg_bench_seeds sg_data sg_n sg_parallel sg_seed_bits sg_seed_clocks sg_take @name@
# Reads: @replayed@ @seeds@

# sg_seeds_bench: the whole module.
sg_lines(«sg_seeds_bench», «
module @name@_tb;

    localparam N = sg_n, K = sg_take, B = sg_b;
    localparam SEEDS = sg_bench_seeds, DRAWS = sg_bench_seed_draws;  // for each seed
    localparam PATIENCE = sg_bench_seed_patience;

    reg [m4_decr(sg_seed_bits):0] seeds [0:SEEDS-1];
    reg [B-1:0] expected [0:SEEDS*DRAWS*K-1];

    reg seed_valid = 1'b0;
    reg [m4_decr(sg_seed_bits):0] seed_data;
sg_bench_signals

sg_bench_design(«@name@», «.seed_data(seed_data), .seed_valid(seed_valid)»)

    @name@_unseeded_tb with_words ();

    integer clock = 0, run = 0, noise = 1, idle = 0, age = 0, draws = 0, beats = 0, total = 0, p;
    reg restarts, restarted = 1'b0, seeded = 1'b0;
sg_bench_state

    // A run starts with a seed, a reset or both. It lasts some clocks, or until one of these.
    localparam ALL_DRAWN = -1, MIDWAY = -2, STALL = -3, RUNS = 14;

    integer seed = 0, length = sg_bench_quiet_clocks;

    task start(input resets, input integer next_seed, next_length);
        begin
            {resetting, seed_valid, seed_data} <= {resets, 1'b1, seeds[next_seed]};
            {seed, length} <= {next_seed, next_length};
        end
    endtask

    // Run 0 has a reset and no seed.
    task start_run;
        case (run)
            1: start(0, 0, ALL_DRAWN);
            2: start(0, 0, MIDWAY);  // the same seed twice
            3: start(0, 1, ALL_DRAWN);  // in the middle of a permutation
            4: start(0, 0, STALL);
            5: start(0, 2, ALL_DRAWN);  // under a stall
            6: start(0, 1, 0);
            7: start(0, 3, ALL_DRAWN);  // on consecutive clocks
            8: start(0, 1, 1);
            9: start(0, 0, ALL_DRAWN);  // two clocks after a seed
            10: start(0, 3, m4_eval(sg_seed_clocks / 2));
            11: start(0, 2, ALL_DRAWN);  // before the seed ahead has given a word
            12: start(1, 0, sg_bench_quiet_clocks);  // a reset overrules a seed
            13: start(0, 3, ALL_DRAWN);
            default: ;
        endcase
    endtask

    task check_outputs;
        begin
sg_check_beat(«», «!seeded || restarted», «a beat came without its seed»)
            check(idle < PATIENCE, "the design is stuck");
        end
    endtask

sg_take_beat(«seed*DRAWS*K + »)

sg_if(sg_data, «sg_offer_data(«restarts»)»)

    always #5 clk = run < RUNS && !clk;

    always @(posedge clk) begin
        clock = clock + 1;
        {idle, age} = {idle + 32'd1, age + 32'd1};
        if (clock > 1) check_outputs;
        restarts = resetting || seed_valid;
        restarted = restarts;
        stalled = !restarts && out_valid && !out_ready;
        stalled_beat = {out_last, out_data};
        if (restarts) begin
            {idle, age, draws, beats} = 128'd0;
            seeded = !resetting;
        end else if (out_valid && out_ready) begin
            idle = 0;
            if (out_last) total = total + 1;
            take_beat;
        end
        run_ends = age == length || draws == DRAWS || (length == STALL && stalled)
            || (length == MIDWAY && draws > 0«»sg_unless(sg_parallel, « && beats > 0»));
        if (run_ends) run = run + 1;
        if (failed) $finish;

        // Stretches at full speed alternate with stretches of random stalls.
        noise = (noise * 75 + 74) % 65537;
        calm = clock / 16 % 2 == 1;
        out_ready <= length != STALL && !run_ends && (calm || noise / 16 % 2 == 0);
        {resetting, seed_valid, seed_data} <= {2'b00, ~seeds[noise % SEEDS]};
        if (run_ends) start_run;
sg_when(sg_data, «
        offer_data;
»)
    end

    initial begin
        @seeds:sg_assignments(«seeds», «SEEDS-1», «sg_vector(sg_seed_bits)»)@

        @replayed:sg_assignments(«expected», «SEEDS*DRAWS*K-1», «sg_number(sg_b)»)@

        wait (run == RUNS && !failed && with_words.passed);
        $display("PASS: %0d permutations", total + sg_bench_draws);
        $finish;
    end

endmodule
»)
