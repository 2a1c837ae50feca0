# Makes a number from one word or several.

sg_lines(«sg_source_declarations», «
    -- ---- Source: a random number from sg_if(sg_gathers, «sg_words_per_number words, the first lowest», «each word»)

    constant D : positive := sg_number_bits;  -- bits in a number

sg_when(sg_gathers, «
    signal words_q : unsigned(sg_gathered_msb downto 0);
    signal count_q : natural range 0 to sg_last_word;
», «
    signal number_q : unsigned(D - 1 downto 0);
»)
    signal number : unsigned(D - 1 downto 0);
    signal number_valid_q, number_ready, source_free : boolean;
»)

sg_lines(«sg_source_statements», «
    -- ---- Source

    source_free <= running_q and (not number_valid_q or number_ready);
    sg_drive(«rand_ready», «source_free»)
    number <= sg_if(sg_gathers, «words_q(D - 1 downto 0)», «number_q»);

    sg_process(«take_word»)
    begin
        if rising_edge(clk) then
            if source_free then
sg_when(sg_gathers, «
                number_valid_q <= rand_valid = '1' and count_q = sg_last_word;
                if rand_valid = '1' then
                    words_q <= unsigned(rand_data) & words_q(sg_gathered_msb downto sg_word_bits);
                    if count_q = sg_last_word then
                        count_q <= 0;
                    else
                        count_q <= count_q + 1;
                    end if;
                end if;
», «
                number_valid_q <= rand_valid = '1';
                number_q <= unsigned(rand_data(D - 1 downto 0));
»)
            end if;
sg_end_process(«number_valid_q <= false», sg_if(sg_gathers, «count_q <= 0»))
»)
