// Counts clocks and words with the source always valid and the sink always ready.
// Define WORD_BITS, OUT_BITS and CLOCKS, HAS_LAST unless the port is parallel, and HAS_DATA if it
// takes data. With HAS_SEED, WORD_BITS is the width of the seed.
module rate;
    reg clk = 0, rst = 1, was_reset = 0;
    reg [`WORD_BITS-1:0] rand_data = 0;
    wire [`OUT_BITS-1:0] out_data;
    wire rand_ready, out_valid, out_last;

    core core (
        .clk(clk), .rst(rst),
`ifdef HAS_SEED
        .seed_data(rand_data), .seed_valid(was_reset),
`else
        .rand_data(rand_data), .rand_valid(1'b1), .rand_ready(rand_ready),
`endif
`ifdef HAS_DATA
        .in_data({`OUT_BITS{1'b0}}), .in_valid(1'b1), .in_ready(),
`endif
`ifdef HAS_LAST
        .out_last(out_last),
`endif
        .out_data(out_data), .out_valid(out_valid), .out_ready(1'b1)
    );
`ifdef HAS_SEED
    assign rand_ready = core.rand_ready;
`endif
`ifndef HAS_LAST
    assign out_last = 1'b1;
`endif

    // The count starts once the first permutation is out, and so leaves out the start-up.
    integer seed = 1, clocks = 0, words = 0, permutations = -1, filled;
    reg [`WORD_BITS+31:0] fresh;

    always #1 clk = !clk;

    always @(posedge clk) begin
        {rst, was_reset} <= {1'b0, rst};
        if (rst || rand_ready) begin
            for (filled = 0; filled < `WORD_BITS; filled = filled + 32)
                fresh[filled +: 32] = $urandom(seed);
            rand_data <= fresh[`WORD_BITS-1:0];
        end
        if (permutations >= 0) begin
            clocks = clocks + 1;
            words = words + rand_ready;
        end
        if (!rst && out_valid && out_last) begin
            permutations = permutations + 1;
            if (clocks >= `CLOCKS) begin
                $display("%0d %0d %0d", clocks, words, permutations);
                $finish;
            end
        end
    end
endmodule
