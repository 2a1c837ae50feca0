# Fisher-Yates: a level a clock.

m4_define(«sg_levels_sequencer_declarations», «m4_dnl
    -- ---- Sequencer: level i swaps position i with i + choice

sg_candidate_functions

    signal most_q : mask_t;  -- the largest choice
    signal mask_q : mask_t;  -- its bits«»sg_if(sg_has_tail, «; none at a level that takes no number»)
    signal masked_q : candidates_t;
    signal fits_q : fits_t;
    signal level_q : element_t;
    signal drawn_q, last_q«»sg_if(sg_even, «, odd_q») : boolean;

sg_swap_beat»)

m4_define(«sg_levels_sequencer_statements», «m4_dnl
    -- ---- Sequencer

sg_drive_beat_free
    number_ready <= beat_free«»sg_if(sg_has_tail, « and mask_q(0) = '1'»);

    -- Stage 1 tests the candidates against this level's range.
    sg_process(«test»)
        variable masked : candidates_t;
        variable fits : fits_t;
    begin
        if rising_edge(clk) then
            if beat_free then
                drawn_q <= false;
            end if;
            if beat_free and sg_if(sg_has_tail, «(number_valid_q or mask_q(0) = '0')», «number_valid_q») then
                masked := cut(number, mask_q);
                fits := in_range(masked, most_q);
                masked_q <= masked;
                fits_q <= fits;
                level_q <= to_integer(N - 1 - most_q);
                last_q <= most_q = sg_last_most;
                if fits /= NONE_FITS then
                    drawn_q <= true;
                    most_q <= most_q - 1;
                    if most_q = sg_last_most then
                        most_q <= to_unsigned(N - 1, B);
                        mask_q <= (others => '1');
sg_if(sg_even, «m4_dnl
                    elsif most_q = 2 then
                        mask_q <= (others => '0');
»)m4_dnl
                    elsif (most_q and shift_right(mask_q, 1)) = 0 then
                        mask_q <= shift_right(mask_q, 1);
                    end if;
                end if;
            end if;
sg_end_process(«most_q <= to_unsigned(N - 1, B)», «mask_q <= (others => '1')», «drawn_q <= false»)

    -- Stage 2 picks one.
    sg_process(«pick»)
        variable partner : element_t;
    begin
        if rising_edge(clk) then
            if beat_free then
                beat_valid_q <= drawn_q;
            end if;
            if beat_free and drawn_q then
                partner := level_q + first_of(masked_q, fits_q);
sg_if(sg_even, «m4_dnl
                -- After an odd number of swaps, the last two positions stand for each other.
                if odd_q and partner >= N - 2 then
                    partner := 2 * N - 3 - partner;
                end if;
                odd_q <= odd_q xor (partner /= level_q);
»)m4_dnl
                beat_i_q <= level_q;
                beat_j_q <= partner;
                beat_last_q <= last_q;
            end if;
sg_end_process(«beat_valid_q <= false», sg_if(sg_even, «odd_q <= false»))»)
