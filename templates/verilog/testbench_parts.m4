# What the bench that gives words and the one that gives seeds share.
#
# Reads: sg_data sg_out_bits sg_parallel sg_reset_async sg_reset_low sg_streams sg_swaps sg_zeroize

# sg_bench_signals: declares the design's ports, but for those of its words or seeds.
sg_lines(«sg_bench_signals», «
    reg clk = 1'b0, resetting = 1'b1, out_ready = 1'b0;
    wire [m4_decr(sg_out_bits):0] out_data;
    wire out_valid;
    wire out_last«»sg_if(sg_parallel, « = 1'b1»);
sg_when(sg_data, «

    localparam W = sg_out_bits;
    reg [W-1:0] data [0:DRAWS*N-1];  // made up as it is sent
    reg [W-1:0] in_data;
    reg in_valid = 1'b0;
    wire in_ready;
»)
»)

# sg_bench_design(MODULE, THOSE OTHER PORTS): the design under test.
sg_lines(«sg_bench_design», «
    $1 dut (
        .clk(clk), .sg_reset«»(sg_if(sg_reset_low, «!»)resetting),
        $2,
sg_when(sg_data, «
        .in_data(in_data), .in_valid(in_valid), .in_ready(in_ready),
»)
        .out_data(out_data), sg_unless(sg_parallel, «.out_last(out_last), »).out_valid(out_valid), .out_ready(out_ready)
    );
»)

# sg_bench_state: declares what the macros below keep, and check().
sg_lines(«sg_bench_state», «
sg_when(sg_data, «
    integer entered = 0;
», «
    reg [B-1:0] array [0:N-1];
»)
    reg [sg_out_bits:0] stalled_beat;
    reg stalled = 1'b0, failed = 1'b0, calm, run_ends;

    task check(input holds, input [8*40-1:0] fault);
        if (holds !== 1'b1 && !failed) begin
            failed = 1'b1;
            $display("FAIL: %0s, in permutation %0d at clock %0d", fault, draws, clock);
            $fatal(1);
        end
    endtask
»)

# sg_check_beat(ANY OTHER READY SIGNAL, WHEN ALL MUST BE QUIET, THE FAULT IF NOT): checks a clock.
sg_lines(«sg_check_beat», «
            check(^{m4_ifelse(«$1», «», «», «$1, »)sg_if(sg_data, «in_ready, »)out_valid} !== 1'bx, "a handshake is unknown");
            check(!out_valid || ^{out_last, out_data} !== 1'bx, "a beat is unknown");
sg_when(sg_zeroize, «
            check(out_valid || out_data == 0, "out_data shows without out_valid");
»)
            if ($2«»sg_if(sg_reset_async, « || resetting»))
                check(!out_valid«»m4_ifelse(«$1», «», «», « && !$1«»»)sg_if(sg_data, « && !in_ready»), "$3");
            else if (stalled)
                check(out_valid && {out_last, out_data} == stalled_beat, "a stalled beat changed");
sg_when(sg_data, «
            check(resetting || beats == 0 || out_valid, "a block has a gap");
»)
»)

# sg_take_beat(START): defines take_beat. START goes before each index of `expected`.
sg_lines(«sg_take_beat», «
    task take_beat;
        begin
sg_when(sg_parallel, «
            for (p = 0; p < K; p = p + 1) array[p] = out_data[p*B +: B];
»)
sg_when(sg_streams, «
            check(out_last == (beats == K - 1), "out_last is wrong");
sg_when(sg_data, «
            check(entered > draws*N + expected[$1draws*K + beats],
                  "a word left before it entered");
            check(out_data == data[draws*N + expected[$1draws*K + beats]],
                  "a word is wrong");
», «
            array[beats] = out_data;
»)
»)
sg_when(sg_swaps, «
            check(beats < N && out_data[0 +: B] < N && out_data[B +: B] < N, "a beat is wrong");
            if (beats == 0) for (p = 0; p < N; p = p + 1) array[p] = p[B-1:0];
            {array[out_data[0 +: B]], array[out_data[B +: B]]} =
                {array[out_data[B +: B]], array[out_data[0 +: B]]};
»)
            beats = beats + 1;
            if (out_last) begin
sg_without(sg_data, «
                for (p = 0; p < K; p = p + 1)
                    check(array[p] == expected[$1draws*K + p], "an element is wrong");
»)
                draws = draws + 1;
                beats = 0;
            end
        end
    endtask
»)

# sg_offer_data(WHEN THE DESIGN STARTS AFRESH): defines offer_data.
sg_lines(«sg_offer_data», «
    // Offers the next word of data, or its complement while there is none.
    task offer_data;
        begin
            if (in_valid && in_ready) {entered, idle} = {entered + 32'd1, 32'd0};
            if ($1) entered = 0;
            if ($1 || !in_valid || in_ready) begin
                in_valid <= 1'b0;
                in_data <= ~in_data;
                if (entered < DRAWS*N && (calm || noise / 1024 % 4 != 0)) begin
                    for (p = 0; p < W; p = p + 1) begin
                        noise = (noise * 75 + 74) % 65537;
                        data[entered][p] = noise[7];
                    end
                    {in_valid, in_data} <= {1'b1, data[entered]};
                end
            end
        end
    endtask
»)
