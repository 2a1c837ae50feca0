// What ABC proves of a design with a generator: two copies that hold anything at all, and then get
// the same seed, give the same beats on the same clocks under any stalls.
module properties (input clk, input [@WORD_BITS@-1:0] seed, input out_ready, output bad);
    reg started = 0;
    always @(posedge clk) started <= 1;

    wire [@OUT_BITS@-1:0] data0, data1;
    wire valid0, valid1, last0, last1;

    core core0 (
        .clk(clk), .rst(1'b0), .seed_data(seed), .seed_valid(!started),
        .out_data(data0), .out_last(last0), .out_valid(valid0), .out_ready(out_ready)
    );
    core core1 (
        .clk(clk), .rst(1'b0), .seed_data(seed), .seed_valid(!started),
        .out_data(data1), .out_last(last1), .out_valid(valid1), .out_ready(out_ready)
    );

    assign bad = started && (valid0 != valid1 || (valid0 && {last0, data0} != {last1, data1}));
endmodule
