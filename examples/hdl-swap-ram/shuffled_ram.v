// The paper's picture: the automaton names two addresses, and a true dual-port RAM swaps what
// they hold. A swap reads through both ports, then writes through both, and so takes two clocks.
module shuffled_ram #(parameter WIDTH = 8) (
    input  wire clk,
    input  wire rst,

    input  wire [31:0] rand_data,
    input  wire rand_valid,
    output wire rand_ready,

    input  wire start,
    output reg  busy,

    // Port A is the user's while the RAM is not busy.
    input  wire [2:0] address,
    input  wire write,
    input  wire [WIDTH-1:0] write_data,
    output wire [WIDTH-1:0] read_data
);
    wire [2:0] i, j;
    wire last, valid;
    reg writing;

    swapper swapper (
        .clk(clk), .rst(rst),
        .rand_data(rand_data), .rand_valid(rand_valid), .rand_ready(rand_ready),
        .out_data({j, i}), .out_last(last), .out_valid(valid), .out_ready(writing)
    );

    always @(posedge clk) begin
        if (rst) begin
            busy <= 1'b0;
            writing <= 1'b0;
        end else begin
            busy <= busy ? !(writing && last) : start;
            writing <= busy && valid && !writing;
        end
    end

    reg [WIDTH-1:0] ram [0:7];
    reg [WIDTH-1:0] at_a, at_b;
    wire [2:0] address_a = busy ? i : address;
    wire swaps = writing && i != j;
    assign read_data = at_a;

    always @(posedge clk) begin
        if (busy ? swaps : write) ram[address_a] <= busy ? at_b : write_data;
        at_a <= ram[address_a];
    end

    always @(posedge clk) begin
        if (swaps) ram[j] <= at_a;
        at_b <= ram[j];
    end
endmodule
