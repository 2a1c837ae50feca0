// What Yosys and ABC prove of the design `core`: `bad` never rises, whatever the inputs are and
// whatever the registers hold at power-up, provided that the first clock resets. A design with
// a generator gets rand_data as its seed.
module properties (
    input clk, input reset_again,
    input [@WORD_BITS@-1:0] rand_data, input rand_valid,
    input [@OUT_BITS@-1:0] in_data, input in_valid, input out_ready,
    output bad
);
    localparam N = @N@, B = @B@;

    reg started = 0, stalled = 0, in_block = 0, seeded = 0, may_show = 1;
    reg [@OUT_BITS@:0] stalled_beat;
    wire rst = !started || reset_again;
    wire restarts = rst;  // not seeded
    wire restarts = rst || rand_valid;  // seeded only
    wire [@OUT_BITS@-1:0] out_data;
    wire rand_ready, in_ready, out_valid, out_last;

    core core (
        .clk(clk), .rst(rst),
        .rand_data(rand_data), .rand_valid(rand_valid), .rand_ready(rand_ready),  // not seeded
        .seed_data(rand_data), .seed_valid(rand_valid),  // seeded only
        .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),  // data only
        .out_last(out_last),  // not parallel
        .out_data(out_data), .out_valid(out_valid), .out_ready(out_ready)
    );
    assign out_last = 1;  // parallel only
    assign in_ready = 0;  // not data

    always @(posedge clk) begin
        started <= 1;
        stalled <= !restarts && out_valid && !out_ready;
        stalled_beat <= {out_last, out_data};
        in_block <= !restarts && out_valid && !out_last;  // data only
        seeded <= !rst && (seeded || rand_valid);  // seeded only
        may_show <= seeded && !restarts;  // seeded only
    end

    reg [N-1:0] shown;
    integer p;

    always @* begin
        shown = ~0;  // not parallel
        shown = 0;  // parallel only
        for (p = 0; p < N; p = p + 1) shown = shown | 1 << out_data[p*B +: B];  // parallel only
    end

    wire holds_steady = !stalled || (out_valid && {out_last, out_data} == stalled_beat);
    wire shows_a_permutation = !out_valid || &shown;
    wire has_no_gap = !in_block || out_valid;
    wire hides_the_rest = !@ZEROIZE@ || out_valid || out_data == 0;
    wire waits_for_its_seed = may_show || !(out_valid || in_ready);
    assign bad = started && !(holds_steady && shows_a_permutation && has_no_gap && hides_the_rest
        && waits_for_its_seed);
endmodule
