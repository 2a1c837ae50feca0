# A design is a source of numbers, a sequencer and a store, in one Verilog-2001 module.
#
# The source offers `number` with number_valid_q, and takes number_ready from the sequencer.
# A sequencer either drives the out_* ports itself or offers beats to a store: beat_i_q and
# beat_j_q (or beat_choice_q, or beat_letter_q), beat_last_q and beat_valid_q, answered by
# beat_ready.

m4_define(«sg_reset», «sg_if(sg_reset_low, «rst_n», «rst»)»)
m4_define(«sg_in_reset», «sg_if(sg_reset_low, «!rst_n», «rst»)»)

# Opens a block of registers that are reset. Registers that hold only data are not.
m4_define(«sg_always_with_reset»,
«always @(posedge clk«»sg_if(sg_reset_async, « or sg_if(sg_reset_low, «negedge», «posedge») sg_reset»))»)

# sg_element(VALUE): a literal as wide as an element.
m4_define(«sg_element», «sg_b'd$1»)

# sg_widen(ZEROS, VALUE)
m4_define(«sg_widen», «m4_ifelse(«$1», «0», «$2», «{$1'd0, $2}»)»)

m4_define(«sg_design», «// @header@

module @name@ (
    input  wire clk,
    input  wire sg_reset,

    input  wire [sg_word_msb:0] rand_data,
    input  wire rand_valid,
    output wire rand_ready,

    output wire [sg_out_msb:0] out_data,
sg_without(sg_parallel, «
    output wire out_last,
»)
    output wire out_valid,
    input  wire out_ready
);

    localparam B = sg_b;  // bits in an element

    reg running_q;  // low until the clock after a reset

    sg_always_with_reset begin
        if (sg_in_reset) running_q <= 1'b0;
        else running_q <= 1'b1;
    end

m4_ifelse(sg_sequencer, «none», «», «sg_source»)

sg_call(«sg_»sg_sequencer«_sequencer»)

sg_if(sg_has_beats, «sg_call(«sg_»sg_store«_store»)»)

endmodule
»)

# The registers through which a sequencer hands swaps to a store.
sg_lines(«sg_swap_beat», «
    reg [B-1:0] sg_if(sg_shifts, «beat_choice_q», «beat_i_q, beat_j_q»);
    reg beat_last_q, beat_valid_q;
    wire beat_ready;
    wire beat_free = !beat_valid_q || beat_ready;
»)

# sg_rom(NAME, TOP BIT, TOP BIT OF THE ADDRESS, ADDRESS): a function whose cases are the text @NAME@.
sg_lines(«sg_rom», «
    function [$2:0] $1(input [$3:0] $4);
        case ($4)
            @$1@
        endcase
    endfunction
»)

# sg_identity(COUNT): defines identity(), whose argument Verilog-2001 insists on.
sg_lines(«sg_identity», «
    function [$1*B-1:0] identity(input integer count);
        integer p;
        for (p = 0; p < count; p = p + 1) identity[p*B +: B] = p[B-1:0];
    endfunction
»)

# sg_position_counter(STEP, LAST): position_q counts from 0 to LAST, and round again.
sg_lines(«sg_position_counter», «
    reg [B-1:0] position_q;
    wire position_is_last = position_q == sg_element($2);

    sg_always_with_reset begin
        if (sg_in_reset) position_q <= sg_element(0);
        else if ($1) position_q <= position_is_last ? sg_element(0) : position_q + sg_element(1);
    end
»)

sg_lines(«sg_none_sequencer», «
    wire unused = &{1'b0, rand_data, rand_valid, out_ready};

sg_when(sg_parallel, «
sg_identity(sg_n)

    assign out_data = identity(sg_n);
»)
sg_when(sg_streams, «
sg_position_counter(«running_q && out_ready», sg_last)

    assign out_data = position_q;
    assign out_last = position_is_last;
»)
sg_when(sg_swaps, «
    assign out_data = {2*B{1'b0}};
    assign out_last = 1'b1;
»)
    assign out_valid = running_q;
    assign rand_ready = 1'b0;
»)

# The swaps port.
sg_lines(«sg_none_store», «
    assign out_data = {beat_j_q, beat_i_q};
    assign out_last = beat_last_q;
    assign out_valid = beat_valid_q;
    assign beat_ready = out_ready;
»)
