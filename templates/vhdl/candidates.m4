# The bounded draw that skip and fisher-yates share.

m4_define(«sg_candidate_functions», «m4_dnl
    -- A choice is the first of C masked candidates that is in range. If none is, the number is
    -- dropped, so every choice is exactly as likely as any other.
    constant C : positive := sg_candidates;

    subtype mask_t is unsigned(B - 1 downto 0);
    subtype candidates_t is elements_t(0 to C - 1);
    subtype fits_t is std_logic_vector(0 to C - 1);
    constant NONE_FITS : fits_t := (others => '0');

    function cut(bits : unsigned; mask : mask_t) return candidates_t is
        variable candidates : candidates_t;
    begin
        for k in 0 to C - 1 loop
            candidates(k) :=
                to_integer(bits(bits'low + (k + 1) * B - 1 downto bits'low + k * B) and mask);
        end loop;
        return candidates;
    end function;

    function in_range(candidates : candidates_t; most : mask_t) return fits_t is
        variable fits : fits_t := NONE_FITS;
    begin
        for k in 0 to C - 1 loop
            if to_unsigned(candidates(k), B) <= most then
                fits(k) := '1';
            end if;
        end loop;
        return fits;
    end function;

    function first_of(candidates : candidates_t; fits : fits_t) return element_t is
        variable choice : element_t := candidates(C - 1);
    begin
        for k in C - 1 downto 0 loop
            if fits(k) = '1' then
                choice := candidates(k);
            end if;
        end loop;
        return choice;
    end function;»)
