# The paper's store: for sequencers whose j only rises.
#
# Reads: sg_shares_ram sg_zeroize

# sg_dual_port_store_declarations and _statements: apply beats to the array, and then show it.
sg_lines(«sg_dual_port_store_declarations», «
    -- ---- Store: the array in a true dual-port RAM

sg_when(sg_shares_ram, «
    -- The vendors' pattern has a process for each write port, and so a shared variable. As
    -- VHDL-2008, that needs relaxed rules: -frelaxed in GHDL. Nothing relies on the initial value,
    -- but GHDL 2.0 cannot synthesise the variable without one.
    shared variable ram : elements_t(0 to N - 1) := (others => 0);
», «
    -- One process writes both ports, which strict VHDL-2008 allows. For Vivado, generate this
    -- file with --dual-port shared.
    signal ram : elements_t(0 to N - 1);
»)
    signal reading_q, unseen_q, out_valid_q, out_last_q, advance : boolean;
sg_position_signals
    signal a_enable, b_pending_q, b_held_q, collide : boolean;
    signal a_address, a_write, a_read_q, b_address_q, b_write, held_q : element_t;
»)

sg_lines(«sg_port_b_write», «
            if b_pending_q and not collide then
                ram(b_address_q) sg_if(sg_shares_ram, «:=», «<=») b_write;
            end if;
»)

sg_lines(«sg_dual_port_store_statements», «
    -- ---- Store

    -- Position j still holds j when its swap comes. So port A reads position i as it writes j
    -- there, and a clock later port B writes what was read to position j. Port A then reads the
    -- array out in the same way, writing the identity back. One unseen pass follows a reset.
    advance <= sg_once_running(«not out_valid_q or sg_out(ready) = '1'»);
    beat_ready <= advance and not reading_q;

sg_position_counter(«advance and reading_q», «N - 1»)

    a_enable <= sg_or_erasing(«advance and (reading_q or beat_valid_q)»);
    a_address <= sg_address(«position_q», «N - 1») when reading_q else beat_i_q;
    a_write <= position_q when reading_q else beat_j_q;

    -- Where the next swap wants the element that port B is about to write, it is held instead.
    collide <= b_pending_q and a_enable and a_address = b_address_q;
    b_write <= held_q when b_held_q else a_read_q;

    sg_if(sg_shares_ram, «port_a», «both_ports») : process (clk)
    begin
        if rising_edge(clk) then
            if a_enable then
                a_read_q <= ram(a_address);
                ram(a_address) sg_if(sg_shares_ram, «:=», «<=») a_write;
            end if;
sg_without(sg_shares_ram, «sg_port_b_write»)
sg_end_memory_process(«a_read_q <= 0»)

sg_when(sg_shares_ram, «
    port_b : process (clk)
    begin
        if rising_edge(clk) then
sg_port_b_write
        end if;
    end process;

»)
    sg_process(«store»)
    begin
        if rising_edge(clk) then
            b_pending_q <= beat_valid_q and beat_ready;
            b_address_q <= beat_j_q;
            b_held_q <= collide;
sg_when(sg_zeroize, «
            if running_q then
                held_q <= b_write;
            end if;
», «
            held_q <= b_write;
»)
            if advance then
                if reading_q then
                    reading_q <= not position_is_last;
                else
                    reading_q <= beat_valid_q and beat_last_q;
                end if;
                unseen_q <= unseen_q and not position_is_last;
                out_valid_q <= reading_q and not unseen_q;
                out_last_q <= position_is_last;
            end if;
sg_end_process(«reading_q <= true», «unseen_q <= true», «out_valid_q <= false»,
               «b_pending_q <= false»,
               sg_erased(«b_address_q <= 0», «b_held_q <= false», «held_q <= 0»,
                         «out_last_q <= false»))

    sg_out(data) <= to_bits(a_read_q);
    sg_drive(«sg_out(last)», «out_last_q»)
    sg_drive(«sg_out(valid)», «out_valid_q»)
»)
