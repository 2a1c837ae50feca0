# A design is a source of numbers, a sequencer and a store, in one Verilog-2001 module. Any data
# port, and the mask that zeroizing puts on out_data, come after the store. With --prng, a second
# module stands around that one (seeded.m4).
#
# The source offers `number` with number_valid_q, and takes number_ready from the sequencer.
# A sequencer either shows permutations itself or offers beats to a store: beat_i_q and beat_j_q
# (or beat_choice_q, or beat_letter_q), beat_last_q and beat_valid_q, answered by beat_ready.
#
# Reads: sg_b sg_data sg_design sg_last sg_n sg_out_bits sg_parallel sg_reset_async sg_reset_low
# Reads: sg_seed_bits sg_seeded sg_sequencer sg_shifts sg_store sg_streams sg_swaps sg_word_bits
# Reads: sg_zeroize @header@ @name@

# sg_reset: the name of the reset port.
m4_define(«sg_reset», «sg_if(sg_reset_low, «rst_n», «rst»)»)

# sg_in_reset: the condition that it is active.
m4_define(«sg_in_reset», «sg_if(sg_reset_low, «!rst_n», «rst»)»)

# sg_always_with_reset: opens a block of registers that are reset.
m4_define(«sg_always_with_reset»,
«always @(posedge clk«»sg_if(sg_reset_async, « or sg_if(sg_reset_low, «negedge», «posedge») sg_reset»))»)

# sg_element(VALUE): a literal as wide as an element.
m4_define(«sg_element», «sg_b'd$1»)

# sg_wraps: a flag, set where something stands between the store and the ports.
m4_define(«sg_wraps», «sg_or(sg_data, sg_zeroize)»)

# sg_out(SUFFIX): the signal through which permutations are shown: data, last, valid or ready.
m4_define(«sg_out», «sg_if(sg_wraps, «order», «out»)_$1»)

# sg_shuffler: the name of the module that takes random words.
m4_define(«sg_shuffler», «@name@«»sg_if(sg_seeded, «_unseeded»)»)

# sg_design: the whole file. The lint comments keep a user's own files from drawing warnings here.
m4_define(«sg_design», «// @header@

/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */  // there is no delay, so any time unit will do
/* verilator lint_off VARHIDDEN */     // the top level's ports may have any name
sg_when(sg_seeded, «
sg_seeded_module

// The shuffler within the module above. It takes a random word where rand_valid and rand_ready
// are high.
/* verilator lint_off DECLFILENAME */
»)
module sg_shuffler (
sg_ports(0)
);

    localparam B = sg_b;  // bits in an element

sg_if(sg_erases_ram, «sg_eraser», «sg_starter»)
sg_when(sg_wraps, «

    // The permutations, on their way to the sg_if(sg_data, «data port», «ports»).
    wire [m4_decr(sg_if(sg_data, sg_b, sg_out_bits)):0] order_data;
    wire sg_unless(sg_parallel, «order_last, »)order_valid, order_ready;
»)

sg_unless(sg_is(sg_sequencer, «none»), «sg_source»)

sg_call(«sg_»sg_sequencer«_sequencer»)

sg_unless(sg_or(sg_is(sg_sequencer, «none»), sg_is(sg_sequencer, «pipeline»)),
          «sg_call(«sg_»sg_store«_store»)»)

sg_if(sg_data, «sg_data_port», «sg_if(sg_zeroize, «sg_masked_ports»)»)

endmodule
/* verilator lint_restore */
»)

# sg_ports(SEEDED): the list of ports, with a seed's or with those for random words.
sg_lines(«sg_ports», «
    input  wire clk,
    input  wire sg_reset,

sg_when($1, «
    input  wire [m4_decr(sg_seed_bits):0] seed_data,
    input  wire seed_valid,
», «
    input  wire [m4_decr(sg_word_bits):0] rand_data,
    input  wire rand_valid,
    output wire rand_ready,
»)

sg_when(sg_data, «
    input  wire [m4_decr(sg_out_bits):0] in_data,
    input  wire in_valid,
    output wire in_ready,

»)
    output wire [m4_decr(sg_out_bits):0] out_data,
sg_without(sg_parallel, «
    output wire out_last,
»)
    output wire out_valid,
    input  wire out_ready
»)

# sg_starter: declares and drives running_q.
sg_lines(«sg_starter», «
    reg running_q;  // low until the clock after a reset

    sg_always_with_reset begin
        if (sg_in_reset) running_q <= 1'b0;
        else running_q <= 1'b1;
    end
»)

# sg_beat_registers: the names of those that say what a swap is.
m4_define(«sg_beat_registers», «sg_if(sg_shifts, «beat_choice_q», «beat_i_q, beat_j_q»)»)

# sg_swap_beat: declares the registers through which a sequencer hands swaps to a store.
sg_lines(«sg_swap_beat», «
    reg [B-1:0] sg_beat_registers;
    reg beat_last_q, beat_valid_q;
    wire beat_ready;
    wire beat_free = !beat_valid_q || beat_ready;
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
        else if ($1)
            position_q <= position_is_last ? sg_element(0) : position_q + sg_element(1);
    end
»)

# sg_none_sequencer: shows the identity for ever.
sg_lines(«sg_none_sequencer», «
    wire unused = &{1'b0, rand_data, rand_valid, sg_out(ready)};

sg_when(sg_parallel, «
sg_identity(sg_n)

    assign sg_out(data) = identity(sg_n);
»)
sg_when(sg_streams, «
sg_position_counter(«running_q && sg_out(ready)», sg_last)

    assign sg_out(data) = position_q;
    assign sg_out(last) = position_is_last;
»)
sg_when(sg_swaps, «
    assign sg_out(data) = {2*B{1'b0}};
    assign sg_out(last) = 1'b1;
»)
    assign sg_out(valid) = running_q;
    assign rand_ready = 1'b0;
»)

# sg_none_store: the swaps port, which shows each beat as it is.
sg_lines(«sg_none_store», «
    assign sg_out(data) = {beat_j_q, beat_i_q};
    assign sg_out(last) = beat_last_q;
    assign sg_out(valid) = beat_valid_q;
    assign beat_ready = sg_out(ready);
»)
