// Presses a key, listens to the dealer's serial line, and prints its first two lines.
module terminal;
    localparam CLOCKS_A_BIT = 4;

    reg clk = 0, keyboard = 1;
    reg [7:0] character;
    wire serial;
    integer lines = 0;

    dealer #(.CLOCKS_A_BIT(CLOCKS_A_BIT)) dealer (.clk(clk), .keyboard(keyboard), .serial(serial));

    always #5 clk = !clk;

    initial begin
        repeat (100) @(posedge clk);
        keyboard <= 0;
        repeat (CLOCKS_A_BIT) @(posedge clk);
        keyboard <= 1;
        while (lines < 2) begin
            @(negedge serial) repeat (CLOCKS_A_BIT / 2) @(posedge clk);
            repeat (8) begin
                repeat (CLOCKS_A_BIT) @(posedge clk);
                character = {serial, character[7:1]};
            end
            $write("%c", character);
            if (character == "\n") lines = lines + 1;
        end
        $finish;
    end
endmodule
