// Sends each line of message.txt through the interleaver as one frame, and prints the frame's number
// and what comes out. Each frame has a seed of its own: SEED plus that number.
module sender #(parameter [63:0] SEED = 0);
    localparam N = 24;

    reg clk = 0, rst = 1, seed_valid = 0, in_valid = 0;
    reg [63:0] frame = 0;
    reg [7:0] in_data;
    wire [7:0] out_data;
    wire in_ready, out_last, out_valid;

    interleaver interleaver (
        .clk(clk), .rst(rst),
        .seed_data(SEED + frame), .seed_valid(seed_valid),
        .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
        .out_data(out_data), .out_last(out_last), .out_valid(out_valid), .out_ready(1'b1)
    );

    always #5 clk = !clk;

    reg [8*N+7:0] line;  // with its line feed in the lowest byte
    integer message, p;

    initial begin
        message = $fopen("message.txt", "r");
        @(posedge clk) rst <= 0;
        while ($fgets(line, message)) begin
            seed_valid <= 1;
            @(posedge clk) seed_valid <= 0;

            for (p = N; p > 0; p = p - 1) begin
                {in_valid, in_data} <= {1'b1, line[8*p +: 8]};
                @(posedge clk) while (!in_ready) @(posedge clk);
            end
            in_valid <= 0;

            // A seed abandons what is inside, so the next one waits until this frame is out.
            $write("%0d ", frame);
            while (!(out_valid && out_last)) @(posedge clk) if (out_valid) $write("%c", out_data);
            $display;
            frame <= frame + 1;
        end
        $finish;
    end
endmodule
