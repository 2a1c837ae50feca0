# --prng: a module with a generator, around the module that takes random words.
#
# Reads: sg_data sg_out_bits sg_parallel sg_reset_async sg_reset_low sg_zeroize @name@

# sg_seeded_module: the whole module.
sg_lines(«sg_seeded_module», «
module @name@ (
sg_ports(1)
);

    wire rand_ready;

sg_xoshiro

    // ---- Shuffler: it is reset until the first seed, and for a clock after each

    // Its reset comes straight from a flip-flop, and nothing shows while that is active.
    reg seeded_q, sg_held_reset, shows_q;

    sg_always_with_reset begin
        if (sg_in_reset) begin
            seeded_q <= 1'b0;
            sg_held_reset <= sg_if(sg_reset_low, «1'b0», «1'b1»);
            shows_q <= 1'b0;
        end else begin
            if (seed_valid) seeded_q <= 1'b1;
            sg_held_reset <= sg_if(sg_reset_low, «seeded_q && !seed_valid», «!seeded_q || seed_valid»);
            shows_q <= seeded_q && !seed_valid;
        end
    end

    wire [m4_decr(sg_out_bits):0] beat_data;
    wire beat_valid«»sg_if(sg_data, «, takes_data»);

    @name@_unseeded unseeded (
        .clk(clk), .sg_reset«»(sg_if(sg_resets_at_once, «sg_if(sg_reset_low, «rst_n && », «rst || »)»)sg_held_reset),
        .rand_data(rand_data), .rand_valid(rand_valid), .rand_ready(rand_ready),
sg_when(sg_data, «
        .in_data(in_data), .in_valid(in_valid), .in_ready(takes_data),
»)
        .out_data(beat_data), sg_unless(sg_parallel, «.out_last(out_last), »).out_valid(beat_valid), .out_ready(out_ready)
    );

sg_when(sg_data, «
    assign in_ready = shows_q && takes_data;
»)
    assign out_data = sg_if(sg_zeroize, «shows_q ? beat_data : 0», «beat_data»);
    assign out_valid = shows_q && beat_valid;

endmodule
»)

# sg_held_reset: the register that resets the shuffler.
m4_define(«sg_held_reset», «sg_if(sg_reset_low, «rst_n_q», «rst_q»)»)

# sg_resets_at_once: a flag, set where that register would erase the shuffler a clock too late.
m4_define(«sg_resets_at_once», «sg_and(sg_zeroize, sg_not(sg_reset_async))»)
