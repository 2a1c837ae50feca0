// Puts a register on every port of the design, so that each of its paths is timed. The wide ports
// are shifted in and folded out, since they can outnumber the pins. It is for timing only.
module registered (
    input  wire clk,
    input  wire [3:0] inputs,
    output reg  [3:0] outputs
);
    reg rst, rand_valid, out_ready;
    reg [`WORD_BITS-1:0] rand_data;
    reg [`OUT_BITS-1:0] out_data_q, folded;
    reg [2:0] flags_q;
    reg [3:0] inputs_q;
    wire [`OUT_BITS-1:0] out_data;
    wire rand_ready, out_valid, out_last;
`ifdef HAS_DATA
    reg [`OUT_BITS-1:0] in_data;
    reg in_valid, in_ready_q;
    wire in_ready;

    // These join the chain that feeds rand_data, and so need no pins.
    always @(posedge clk) begin
        {in_valid, in_data} <= {in_data, rand_data[`WORD_BITS-1] ^ in_ready_q};
        in_ready_q <= in_ready;
    end
`endif

    (* keep_hierarchy *)
    core core (
        .clk(clk), .rst(rst),
`ifdef HAS_SEED
        .seed_data(rand_data), .seed_valid(rand_valid),
`else
        .rand_data(rand_data), .rand_valid(rand_valid), .rand_ready(rand_ready),
`endif
`ifdef HAS_DATA
        .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
`endif
`ifdef HAS_LAST
        .out_last(out_last),
`endif
        .out_data(out_data), .out_valid(out_valid), .out_ready(out_ready)
    );
`ifdef HAS_SEED
    assign rand_ready = 1'b0;
`endif
`ifndef HAS_LAST
    assign out_last = 1'b0;
`endif

    always @(posedge clk) begin
        inputs_q <= inputs;
        {rst, rand_valid, out_ready} <= inputs_q[2:0];
        rand_data <= {rand_data, inputs_q[3]};
        out_data_q <= out_data;
        flags_q <= {rand_ready, out_valid, out_last};
        folded <= (folded << 1) ^ out_data_q;
        outputs <= {flags_q, folded[`OUT_BITS-1]};
    end
endmodule
