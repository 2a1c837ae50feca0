// Waits for a key, and then prints one shuffled deck of cards after another on a serial line.
module dealer #(parameter CLOCKS_A_BIT = 104) (  // 115200 baud at 12 MHz
    input  wire clk,
    input  wire keyboard,  // the serial line in, which is high while idle
    output wire serial
);
    // An iCE40's flip-flops start at zero, which gives a reset with no pin. It is long, so that
    // the block RAMs are ready by its end.
    reg [6:0] age_q = 7'd0;
    wire rst = !age_q[6];
    always @(posedge clk) if (rst) age_q <= age_q + 7'd1;

    // The seed is the count of clocks until the first key, so each power-up deals other decks. It
    // could be guessed, which would not do for a game with stakes.
    reg [63:0] clocks_q = 64'd0;
    reg [1:0] keyboard_q;  // brings the line into this clock's domain
    reg seeded_q;
    wire pressed = !keyboard_q[1] && !seeded_q;

    always @(posedge clk) begin
        clocks_q <= clocks_q + 64'd1;
        keyboard_q <= {keyboard_q[0], keyboard};
        seeded_q <= !rst && (seeded_q || pressed);
    end

    wire [5:0] card;
    wire last, valid, printed;

    deck deck (
        .clk(clk), .rst(rst),
        .seed_data(clocks_q), .seed_valid(pressed),
        .out_data(card), .out_last(last), .out_valid(valid), .out_ready(printed)
    );

    // A card is its rank, its suit, and a space or a new line.
    localparam [8*13-1:0] RANKS = "AKQJT98765432";
    localparam [8*4-1:0] SUITS = "shdc";

    reg [1:0] column_q;
    wire [7:0] character = column_q == 2'd0 ? RANKS[8*card[5:2] +: 8]
                         : column_q == 2'd1 ? SUITS[8*card[1:0] +: 8]
                         : last ? "\n" : " ";

    // A start bit, eight bits and a stop bit leave from the bottom, followed by a marker.
    reg [10:0] frame_q;
    reg [6:0] wait_q;
    wire sends = valid && frame_q == 11'd1;
    assign printed = sends && column_q == 2'd2;
    assign serial = frame_q[0];

    always @(posedge clk) begin
        wait_q <= wait_q + 7'd1;
        if (rst) begin
            frame_q <= 11'd1;
            column_q <= 2'd0;
        end else if (sends) begin
            frame_q <= {2'b11, character, 1'b0};
            column_q <= printed ? 2'd0 : column_q + 2'd1;
            wait_q <= 7'd1;
        end else if (frame_q != 11'd1 && wait_q == CLOCKS_A_BIT) begin
            frame_q <= frame_q >> 1;
            wait_q <= 7'd1;
        end
    end
endmodule
