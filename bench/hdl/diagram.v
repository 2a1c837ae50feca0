// The run that diagram.py draws: two permutations from the swaps port, with a stall on each side.
module diagram;
    reg clk = 0, rst = 1;
    reg [5*12-1:0] words = {12'h9f7, 12'h416, 12'h123, 12'hc05, 12'h000};
    integer clock = -2, sent = 0;
    wire rand_valid = clock >= 0 && clock != 2 && sent < 4;
    wire out_ready = clock != 7 && clock != 8;
    wire rand_ready, out_valid, out_last;
    wire [1:0] i, j;

    core core (
        .clk(clk), .rst(rst),
        .rand_data(words[59:48]), .rand_valid(rand_valid), .rand_ready(rand_ready),
        .out_data({j, i}), .out_last(out_last), .out_valid(out_valid), .out_ready(out_ready)
    );

    always #1 clk = !clk;

    always @(posedge clk) begin
        if (clock >= 0)
            $display("%h %b %b %0d,%0d %b %b %b", words[59:48], rand_valid, rand_ready, i, j,
                     out_valid && out_last, out_valid, out_ready);
        if (rand_valid && rand_ready) {words, sent} <= {words << 12, sent + 32'd1};
        {rst, clock} <= {1'b0, clock + 32'd1};
        if (clock == 10) $finish;
    end
endmodule
