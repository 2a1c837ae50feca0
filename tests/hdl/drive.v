// Plays script.txt to the design `core` and prints a line for each clock; drive.vhd does the same.
//
// A line of the script is an action and a word in binary: 0 offers the word until it is taken,
// 1 idles for a clock, 2 resets for a clock. The sink is ready on READY_PERCENT of the clocks,
// and as often there is a word for any data port: the count of those that it has taken.
// A design with a generator gets each word as a seed, which the trace shows as a reset.
module drive;
    reg clk = 0, resetting = 1, rand_valid = 0, in_valid = 0, out_ready = 0, started = 0;
    reg [@WORD_BITS@-1:0] rand_data, word;
    reg [@OUT_BITS@-1:0] count = 0;
    wire [@OUT_BITS@-1:0] out_data;
    wire rand_ready, in_ready, out_valid, out_last;
    wire rst = resetting, rst_n = !resetting;
    wire restarts = resetting;  // not seeded
    wire restarts = resetting || rand_valid;  // seeded only

    core core (
        .clk(clk), .@RESET@(@RESET@),
        .rand_data(rand_data), .rand_valid(rand_valid), .rand_ready(rand_ready),  // not seeded
        .seed_data(rand_data), .seed_valid(rand_valid),  // seeded only
        .in_data(in_valid ? count : ~count), .in_valid(in_valid), .in_ready(in_ready),  // data only
        .out_last(out_last),  // not parallel
        .out_data(out_data), .out_valid(out_valid), .out_ready(out_ready)
    );
    assign out_last = 1;  // parallel only
    assign in_ready = 0;  // not data
    assign rand_ready = 1;  // seeded only

    integer script, action, noise = 1;
    initial script = $fopen("script.txt", "r");
    always #1 clk = !clk;

    always @(posedge clk) begin
        if (started && out_valid !== 1'b0)
            $display("%b%b%b%b%b%b %b%b", restarts, rand_valid, rand_ready, in_ready, out_ready,
                     out_valid, out_last, out_data);
        else if (started)
            $display("%b%b%b%b%b0", restarts, rand_valid, rand_ready, in_ready, out_ready);
        started = 1;

        noise = (noise * 75 + 74) % 65537;
        out_ready <= noise / 7 % 100 < @READY_PERCENT@;
        if (!in_valid || in_ready === 1) in_valid <= noise / 11 % 100 < @READY_PERCENT@;
        count <= restarts ? 0 : count + (in_valid && in_ready);
        if (!rand_valid || rand_ready) begin
            if ($fscanf(script, "%d %b", action, word) != 2) $finish;
            rand_valid <= action == 0;
            resetting <= action == 2;
            rand_data <= word;
        end
    end
endmodule
