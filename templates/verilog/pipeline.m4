# chain and table. The steps run from the last level to the first, and each maps the values in
# the array: so no element needs a wide multiplexer, and a stream needs no array at all.
#
# sg_fields(ROW): level, bound, offset, bits, choice bits, product bits, last accepted,
#   whether it can reject, top bit
# sg_steps(ROW): first level, kind, the step before, turn, point, index bits, slots, last index,
#   last level
# sg_terms_LEVEL(ROW): level, weight, zeros that widen its choice, index bits, whether it is first

sg_lines(«sg_pipeline_sequencer», «
    // ---- Draw: each level multiplies its bits of the number by its bound

    // The top of a product is the choice. Dropping the number when a bottom is too large leaves
    // every choice exactly as likely as any other.
sg_fields(«sg_field_registers»)
    reg scaled_q, tested_q, drawn_q;
    wire advance = !out_valid || out_ready;
sg_when(sg_streams, «

    // A draw stays while its elements enter the pipeline, one a clock.
sg_position_counter(«advance && drawn_q», sg_last_taken)

    assign number_ready = advance && (!drawn_q || position_is_last);
», «
    assign number_ready = advance;
»)

    sg_always_with_reset begin
        if (sg_in_reset) begin
            scaled_q <= 1'b0;
            tested_q <= 1'b0;
            drawn_q <= 1'b0;
        end else if (number_ready) begin
            scaled_q <= number_valid_q;
            tested_q <= scaled_q;
            drawn_q <= tested_q«»sg_fields(«sg_field_test»);
        end
    end

    always @(posedge clk) begin
        if (number_ready) begin
sg_fields(«sg_field_update»)
        end
    end

    // ---- Steps: from the last level to the first, each renames the elements that pass through

    localparam K = sg_lanes;  // elements that pass at a time
    localparam STAGES = sg_stages;

sg_kinds(«sg_kind_function»)
    reg [STAGES-1:0] valid_q«»sg_if(sg_streams, «, last_q»);

    sg_always_with_reset begin
        if (sg_in_reset) valid_q <= {STAGES{1'b0}};
        else if (advance) valid_q <= {valid_q[STAGES-2:0], drawn_q};
    end

sg_when(sg_streams, «
    reg [B-1:0] start_q;

    always @(posedge clk) begin
        if (advance) begin
            start_q <= position_q;
            last_q <= {last_q[STAGES-2:0], position_is_last};
        end
    end
», «
sg_identity(«K»)

    localparam [K*B-1:0] START = identity(K);
»)

sg_steps(«sg_step»)
    assign out_data = array0_q;
sg_when(sg_streams, «
    assign out_last = last_q[STAGES-1];
»)
    assign out_valid = valid_q[STAGES-1];
»)

sg_lines(«sg_field_registers», «
    reg [m4_decr($5):0] top$1_q, held$1_q, choice$1_q;
sg_when($8, «
    reg [m4_decr($4):0] bottom$1_q;
    reg fair$1_q;
»)
»)

m4_define(«sg_field_test», «sg_if($8, «
                && fair$1_q»)»)

sg_lines(«sg_field_update», «
            sg_if($8, «{top$1_q, bottom$1_q} <= number[$9:$3] * $6'd$2», «top$1_q <= number[$9:$3]»);
sg_when($8, «
            fair$1_q <= (bottom$1_q <= $4'd$7);
»)
            {choice$1_q, held$1_q} <= {held$1_q, top$1_q};
»)

m4_define(«sg_kind_function», «sg_call(«sg_$1_function»)

»)

sg_lines(«sg_swap_function», «
    // Exchanges two values: a level's point and its partner.
    function [K*B-1:0] swap(input [B-1:0] point, partner, input [K*B-1:0] array);
sg_when(sg_streams, «
        swap = array == point ? partner : array == partner ? point : array;
», «
        integer p;
        begin
            // So far only the positions after that point have changed, and among themselves.
            swap = array;
            swap[point*B +: B] = partner;
            for (p = 0; p < K; p = p + 1)
                if (p[B-1:0] > point && p <= sg_last_moved && array[p*B +: B] == partner)
                    swap[p*B +: B] = point;
        end
»)
    endfunction
»)

m4_define(«sg_even_swap_function», «sg_swap_function

    // Unless that changes nothing, first exchanges the last two values as well.
    function [K*B-1:0] even_swap(input [B-1:0] point, partner, input [K*B-1:0] array);
        integer p;
        reg [K*B-1:0] crossed;
        begin
            crossed = array;
            for (p = 0; p < K; p = p + 1)
                if (sg_unless(sg_streams, «p[B-1:0] > point && »)partner != point
                    && (array[p*B +: B] == sg_element(sg_last_but_one) || array[p*B +: B] == sg_element(sg_last_moved)))
                    crossed[p*B +: B] = array[p*B +: B] ^ sg_element(sg_last_two_differ);
            even_swap = swap(point, partner, crossed);
        end
    endfunction»)

sg_lines(«sg_rotate_function», «
    // Adds turn to each value, modulo sg_n.
    function [K*B-1:0] rotate(input [B-1:0] turn, input [K*B-1:0] array);
        integer p;
        reg [B:0] sum;
        for (p = 0; p < K; p = p + 1) begin
            sum = {1'b0, array[p*B +: B]} + {1'b0, turn};
            if (sum > {1'b0, sg_element(sg_last)}) sum = sum + {1'b1, ~sg_element(sg_last)};
            rotate[p*B +: B] = sum[B-1:0];
        end
    endfunction
»)

sg_lines(«sg_reflect_function», «
    // Negates each value, modulo sg_n, if flip is set.
    function [K*B-1:0] reflect(input flip, input [K*B-1:0] array);
        integer p;
        begin
            reflect = array;
            for (p = 0; p < K; p = p + 1)
                if (flip && array[p*B +: B] != sg_element(0))
                    reflect[p*B +: B] = sg_element(sg_last) - array[p*B +: B] + sg_element(1);
        end
    endfunction
»)

sg_lines(«sg_rows_function», «
    // Replaces each value v by entry v of a table's row. Entry 0 is rightmost.
    function [K*B-1:0] look_up(input [sg_n*B-1:0] row, input [K*B-1:0] array);
        integer p;
        for (p = 0; p < K; p = p + 1) look_up[p*B +: B] = row[array[p*B +: B]*B +: B];
    endfunction
»)

m4_define(«sg_entries_function», «    // The tables hold rows of sg_n entries, end to end.»)

# sg_KIND_call(LEVEL, POINT, INDEX, ARRAY, INDEX BITS)
m4_define(«sg_swap_call», «swap(sg_element($2), $3, $4)»)
m4_define(«sg_even_swap_call», «even_swap(sg_element($2), $3, $4)»)
m4_define(«sg_rotate_call», «rotate($3, $4)»)
m4_define(«sg_reflect_call», «reflect($3, $4)»)
m4_define(«sg_rows_call», «look_up(row$1_q, $4)»)
m4_define(«sg_entries_call», «table$1($3 + {{$5-B{1'b0}}, $4})»)

m4_define(«sg_term», «sg_unless($5, «
        + »)m4_ifelse(«$2», «1», «sg_widen($3, «choice$1_q»)», «choice$1_q * $4'd$2»)»)

# In a stream an index is caught as the draw's first element arrives. Otherwise it waits in line.
sg_lines(«sg_step», «
¦m4_pushdef(«sg_before», «m4_ifelse(«$4», «0», «sg_if(sg_streams, «start_q», «START»)», «array$3_q»)»)
¦m4_pushdef(«sg_index», «m4_ifelse(«$7», «1», «index$1_q», «index$1_q[$4*$6 +: $6]»)»)
    // m4_ifelse(«$1», «$9», «Level $1», «Levels $1 to $9»)
sg_when(sg_has_tables, «
sg_rom(«table$1», sg_if(sg_streams, «B-1», «sg_n*B-1»), m4_decr($6), «index»)

»)
    wire [m4_decr($6):0] index$1_d = m4_ifelse(«$5», «0», «», «$6'd$5 + »)sg_terms_$1(«sg_term»);
    reg [m4_ifelse(«$7», «1», «m4_decr($6)», «$7*$6-1»):0] index$1_q;
sg_when(sg_has_rows, «
    reg [sg_n*B-1:0] row$1_q;
»)
    reg [K*B-1:0] array$1_q;

    always @(posedge clk) begin
        if (advance) begin
            sg_if(sg_streams, «if (position_q == sg_element($4)) »)index$1_q <= m4_ifelse(«$7», «1», «index$1_d», «{index$1_q[0 +: $4*$6], index$1_d}»);
sg_when(sg_has_rows, «
            row$1_q <= table$1(sg_index);
»)
            array$1_q <= sg_$2_call($1, $5, sg_index, sg_before, $6);
        end
    end

¦m4_popdef(«sg_before»)m4_popdef(«sg_index»)
»)
