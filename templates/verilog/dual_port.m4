# The paper's store: for sequencers whose j only rises.
#
# Reads: sg_b sg_last sg_zeroize

# sg_dual_port_store: applies beats to the array, and then shows it.
sg_lines(«sg_dual_port_store», «
    // ---- Store: the array in a true dual-port RAM

    // Position j still holds j when its swap comes. So port A reads position i as it writes j
    // there, and a clock later port B writes what was read to position j. Port A then reads the
    // array out in the same way, writing the identity back. One unseen pass follows a reset.
    reg [B-1:0] ram [0:sg_last];

    reg reading_q, unseen_q, out_valid_q, out_last_q;
    wire advance = sg_once_running(«!out_valid_q || sg_out(ready)»);
    assign beat_ready = advance && !reading_q;

sg_position_counter(«advance && reading_q», sg_last)

    wire a_enable = sg_or_erasing(«advance && (reading_q || beat_valid_q)»);
    wire [B-1:0] a_address = reading_q ? sg_address(«position_q», sg_b) : beat_i_q;
    wire [B-1:0] a_write = reading_q ? position_q : beat_j_q;
    reg [B-1:0] a_read_q;

    // Where the next swap wants the element that port B is about to write, it is held instead.
    reg b_pending_q, b_held_q;
    reg [B-1:0] b_address_q, held_q;
    wire collide = b_pending_q && a_enable && a_address == b_address_q;
    wire [B-1:0] b_write = b_held_q ? held_q : a_read_q;

    always @(posedge clk) begin
        if (a_enable) begin
            a_read_q <= ram[a_address];
            ram[a_address] <= a_write;
        end
sg_clear_reads(«a_read_q»)
    end

    always @(posedge clk) begin
        if (b_pending_q && !collide) ram[b_address_q] <= b_write;
    end

    sg_always_data(«b_address_q, b_held_q, held_q, out_last_q»)
        b_address_q <= beat_j_q;
        b_held_q <= collide;
        sg_if(sg_zeroize, «if (running_q) »)held_q <= b_write;
        if (advance) out_last_q <= position_is_last;
    end

    sg_always_with_reset begin
        if (sg_in_reset) begin
            reading_q <= 1'b1;
            unseen_q <= 1'b1;
            out_valid_q <= 1'b0;
            b_pending_q <= 1'b0;
        end else begin
            if (advance) begin
                reading_q <= reading_q ? !position_is_last : beat_valid_q && beat_last_q;
                unseen_q <= unseen_q && !position_is_last;
                out_valid_q <= reading_q && !unseen_q;
            end
            b_pending_q <= beat_valid_q && beat_ready;
        end
    end

    assign sg_out(data) = a_read_q;
    assign sg_out(last) = out_last_q;
    assign sg_out(valid) = out_valid_q;
»)
