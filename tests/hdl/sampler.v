// Feeds one design random words, stalls both its sides, and writes its first COUNT permutations.
module sampler #(parameter FILE = "", N = 1, B = 1, W = 1, O = 1, PORT = 0, COUNT = 1) (
    input clk, input rst,
    output reg [W-1:0] rand_data, output reg rand_valid, input rand_ready,
    input [O-1:0] out_data, input out_last, input out_valid, output reg out_ready,
    output done
);
    localparam PARALLEL = 0, STREAM = 1;

    integer file, count = 0, beat = 0, array [0:N-1], i, j, held;
    reg [W+31:0] fresh;
    initial file = $fopen(FILE, "w");
    assign done = count == COUNT;

    always @(posedge clk) begin
        if (!rand_valid || rand_ready) begin
            for (i = 0; i < W; i = i + 32) fresh[i +: 32] = $urandom;
            rand_data <= fresh[W-1:0];
            rand_valid <= $urandom % 8 != 0;
        end
        out_ready <= !done && $urandom % 8 != 0;

        if (!rst && !done && out_valid && out_ready) begin
            if (PORT == PARALLEL) begin
                for (i = 0; i < N; i = i + 1) array[i] = (out_data >> i * B) % 2**B;
            end else if (PORT == STREAM) begin
                array[beat] = out_data;
            end else begin
                if (beat == 0) for (i = 0; i < N; i = i + 1) array[i] = i;
                i = out_data % 2**B;
                j = out_data >> B;
                held = array[i];
                array[i] = array[j];
                array[j] = held;
            end
            beat = beat + 1;
            if (PORT == PARALLEL || out_last) begin
                for (i = 0; i < N; i = i + 1) $fwrite(file, "%0d ", array[i]);
                $fwrite(file, "\n");
                beat = 0;
                count = count + 1;
                if (count == COUNT) $fclose(file);
            end
        end
    end
endmodule
