# --prng: an entity with a generator, around the entity that takes random words.
#
# Reads: sg_data sg_parallel sg_reset_async sg_reset_low sg_word_bits sg_zeroize @name@

# sg_seeded_entity: the whole entity, with its architecture.
sg_lines(«sg_seeded_entity», «
sg_libraries

entity @name@ is
sg_ports(1)
end entity;

architecture rtl of @name@ is

    signal rand_data : std_logic_vector(m4_decr(sg_word_bits) downto 0);
    signal rand_valid, rand_ready : std_logic;

sg_xoshiro_declarations

    -- ---- Shuffler: it is reset until the first seed, and for a clock after each

    signal seeded_q, shows_q : boolean;
    signal sg_held_reset, sg_if(sg_resets_at_once, «either_reset, »)beat_valid«»sg_if(sg_data, «, takes_data») : std_logic;
    signal beat_data : std_logic_vector(out_data'range);

begin

sg_xoshiro_statements

    -- ---- Shuffler

    -- Its reset comes straight from a flip-flop, and nothing shows while that is active.
    sg_process(«restart»)
    begin
        if rising_edge(clk) then
            seeded_q <= seeded_q or seed_valid = '1';
            shows_q <= seeded_q and seed_valid = '0';
            sg_held_reset <= sg_if(sg_reset_low, «'0'», «'1'»);
            if seeded_q and seed_valid = '0' then
                sg_held_reset <= sg_if(sg_reset_low, «'1'», «'0'»);
            end if;
sg_end_process(«seeded_q <= false», «shows_q <= false»,
               «sg_held_reset <= sg_if(sg_reset_low, «'0'», «'1'»)»)

sg_when(sg_resets_at_once, «
    either_reset <= sg_if(sg_reset_low, «rst_n and», «rst or») sg_held_reset;

»)
    unseeded : entity work.@name@_unseeded
        port map (
            clk => clk, sg_reset => sg_if(sg_resets_at_once, «either_reset», «sg_held_reset»),
            rand_data => rand_data, rand_valid => rand_valid, rand_ready => rand_ready,
sg_when(sg_data, «
            in_data => in_data, in_valid => in_valid, in_ready => takes_data,
»)
            out_data => beat_data, sg_unless(sg_parallel, «out_last => out_last, »)out_valid => beat_valid,
            out_ready => out_ready
        );

sg_when(sg_data, «
    in_ready <= takes_data when shows_q else '0';
»)
    out_data <= beat_data«»sg_if(sg_zeroize, « when shows_q else (others => '0')»);
    out_valid <= beat_valid when shows_q else '0';

end architecture;
»)

# sg_held_reset: the register that resets the shuffler.
m4_define(«sg_held_reset», «sg_if(sg_reset_low, «rst_n_q», «rst_q»)»)

# sg_resets_at_once: a flag, set where that register would erase the shuffler a clock too late.
m4_define(«sg_resets_at_once», «sg_and(sg_zeroize, sg_not(sg_reset_async))»)
