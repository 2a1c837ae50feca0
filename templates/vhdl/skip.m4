# The paper's swaps without its ROM.

m4_define(«sg_skip_sequencer_declarations», «m4_dnl
    -- ---- Sequencer: level j swaps position j with a choice in 0..j

sg_candidate_functions

    constant ONE : mask_t := to_unsigned(1, B);

    signal level_q : mask_t;  -- the even level
    signal mask_q : mask_t;   -- its bits
    signal even_masked_q, odd_masked_q : candidates_t;
    signal even_fits_q, odd_fits_q : fits_t;
    signal even_choice_q, odd_choice_q, even_i_q, odd_i_q : element_t;
    signal drawn_level_q, chosen_level_q, waiting_level_q : mask_t;
    signal drawn_q, chosen_q, chosen_last_q, chosen_free : boolean;
    signal even_waits_q, odd_waits_q, waiting_last_q, waiting_free : boolean;

sg_swap_beat»)

m4_define(«sg_skip_sequencer_statements», «m4_dnl
    -- ---- Sequencer

    -- A number draws an even level and the odd one after it. A pair mostly gives two beats, so
    -- the three stages below fill up and hide both redraws and pairs that swap nothing.
sg_drive_beat_free
    waiting_free <= not odd_waits_q and beat_free when even_waits_q else
                    not odd_waits_q or beat_free;
    chosen_free <= not chosen_q or waiting_free;
    number_ready <= not drawn_q or chosen_free;

    -- Stage 1 tests the candidates against the two ranges.
    sg_process(«test»)
        variable even_masked, odd_masked : candidates_t;
        variable even_fits, odd_fits : fits_t;
        variable next_level : mask_t;
    begin
        if rising_edge(clk) then
            if number_ready then
                drawn_q <= false;
            end if;
            if number_ready and number_valid_q then
                even_masked := cut(number(C * B - 1 downto 0), mask_q);
                odd_masked := cut(number(D - 1 downto C * B), mask_q or ONE);
                even_fits := in_range(even_masked, level_q);
                odd_fits := in_range(odd_masked, level_q or ONE);
                even_masked_q <= even_masked;
                odd_masked_q <= odd_masked;
                even_fits_q <= even_fits;
                odd_fits_q <= odd_fits;
                drawn_level_q <= level_q;
                if even_fits /= NONE_FITS and sg_if(sg_n_is_odd, «(odd_fits /= NONE_FITS or level_q = sg_last_even)», «odd_fits /= NONE_FITS») then
                    drawn_q <= true;
                    next_level := ((level_q or ONE) + 1) and not ONE;
                    level_q <= next_level;
                    mask_q <= mask_q or next_level or ONE;
                    if level_q = sg_last_even then
                        level_q <= (others => '0');
                        mask_q <= (others => '0');
                    end if;
                end if;
            end if;
sg_end_process(«level_q <= (others => '0')», «mask_q <= (others => '0')», «drawn_q <= false»)

    -- Stage 2 picks one of each.
    sg_process(«pick»)
    begin
        if rising_edge(clk) then
            if chosen_free then
                chosen_q <= drawn_q;
            end if;
            if chosen_free and drawn_q then
                even_choice_q <= first_of(even_masked_q, even_fits_q);
                odd_choice_q <= first_of(odd_masked_q, odd_fits_q);
                chosen_level_q <= drawn_level_q;
                chosen_last_q <= drawn_level_q = sg_last_even;
            end if;
sg_end_process(«chosen_q <= false»)

    -- Stage 3 keeps the levels that swap something, and the last level, which carries out_last.
    sg_process(«keep»)
        variable even_swaps, odd_swaps : boolean;
    begin
        if rising_edge(clk) then
            if waiting_free and chosen_q then
                even_swaps := even_choice_q /= chosen_level_q;
                odd_swaps := odd_choice_q /= (chosen_level_q or ONE);
                even_waits_q <= even_swaps«»sg_if(sg_n_is_odd, « or chosen_last_q»);
                odd_waits_q <= odd_swaps sg_if(sg_n_is_odd, «and not», «or») chosen_last_q;
                even_i_q <= even_choice_q;
                odd_i_q <= odd_choice_q;
                waiting_level_q <= chosen_level_q;
                waiting_last_q <= chosen_last_q;
            elsif beat_free then
                even_waits_q <= false;
                odd_waits_q <= odd_waits_q and even_waits_q;
            end if;

            if beat_free then
                beat_valid_q <= even_waits_q or odd_waits_q;
                beat_last_q <= waiting_last_q«»sg_unless(sg_n_is_odd, « and not even_waits_q»);
                if even_waits_q then
                    beat_i_q <= even_i_q;
                    beat_j_q <= to_integer(waiting_level_q);
                elsif odd_waits_q then
                    beat_i_q <= odd_i_q;
                    beat_j_q <= to_integer(waiting_level_q or ONE);
                end if;
            end if;
sg_end_process(«even_waits_q <= false», «odd_waits_q <= false», «beat_valid_q <= false»)»)
