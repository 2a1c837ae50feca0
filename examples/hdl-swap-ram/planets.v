// Loads eight names into the RAM, then shuffles and prints them again and again.
module planets;
    localparam WIDTH = 8 * 7;

    reg clk = 0, rst = 1, start = 0, write = 0;
    reg [2:0] address = 0;
    reg [31:0] rand_data = 0;
    reg [WIDTH-1:0] write_data = 0;
    wire [WIDTH-1:0] read_data;
    wire rand_ready, busy;
    integer seed = 1;

    shuffled_ram #(.WIDTH(WIDTH)) ram (
        .clk(clk), .rst(rst),
        .rand_data(rand_data), .rand_valid(1'b1), .rand_ready(rand_ready),
        .start(start), .busy(busy),
        .address(address), .write(write), .write_data(write_data), .read_data(read_data)
    );

    always #5 clk = !clk;
    always @(posedge clk) if (rst || rand_ready) rand_data <= $random(seed);

    task load(input [WIDTH-1:0] name);
        begin
            {write, write_data} = {1'b1, name};
            @(negedge clk) {write, address} = {1'b0, address + 3'd1};
        end
    endtask

    task print;
        repeat (8) begin
            @(negedge clk) $write("%0s%s", read_data, address == 7 ? "\n" : " ");
            address = address + 3'd1;
        end
    endtask

    initial begin
        @(negedge clk) rst = 0;
        load("Mercury"); load("Venus"); load("Earth"); load("Mars");
        load("Jupiter"); load("Saturn"); load("Uranus"); load("Neptune");
        print;
        repeat (5) begin
            start = 1;
            @(negedge clk) start = 0;
            while (busy) @(negedge clk);
            print;
        end
        $finish;
    end
endmodule
