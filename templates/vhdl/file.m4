# A design is a source of numbers, a sequencer and a store, in one VHDL-93 entity. The parts and
# their registers are those of the Verilog templates; each has declarations and statements.
#
# Arithmetic on a number happens only while it is valid, so that a simulator has no metavalue to
# warn of.

m4_define(«sg_reset», «sg_if(sg_reset_low, «rst_n», «rst»)»)
m4_define(«sg_in_reset», «sg_if(sg_reset_low, «rst_n = '0'», «rst = '1'»)»)

# sg_process(LABEL) opens a process with a reset.
m4_define(«sg_process», «$1 : process (clk«»sg_if(sg_reset_async, «, sg_reset»))»)

# sg_end_process(RESET, ...) closes its clocked part. Registers that hold only data are not reset.
sg_lines(«sg_end_process», «
sg_when(sg_reset_async, «
        end if;

        if sg_in_reset then
sg_statements(«            », $@)
        end if;
», «

            if sg_in_reset then
sg_statements(«                », $@)
            end if;
        end if;
»)
    end process;
»)

# sg_statements(INDENT, STATEMENT, ...) stops at an empty one.
m4_define(«sg_statements», «m4_ifelse(«$2», «», «¦», «$1$2;
sg_statements(«$1», m4_shift(m4_shift($@)))»)»)

# sg_parts(SUFFIX)
m4_define(«sg_parts», «m4_ifelse(sg_sequencer, «none», «», «sg_source_$1»)

sg_call(«sg_»sg_sequencer«_sequencer_$1»)

sg_if(sg_has_beats, «sg_call(«sg_»sg_store«_store_$1»)»)»)

m4_define(«sg_libraries», «library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;»)

m4_define(«sg_design», «-- @header@

sg_libraries

entity @name@ is
    port (
        clk        : in  std_logic;
        sg_if(sg_reset_low, «rst_n», «rst  »)      : in  std_logic;

        rand_data  : in  std_logic_vector(sg_word_msb downto 0);
        rand_valid : in  std_logic;
        rand_ready : out std_logic;

        out_data   : out std_logic_vector(sg_out_msb downto 0);
sg_without(sg_parallel, «
        out_last   : out std_logic;
»)
        out_valid  : out std_logic;
        out_ready  : in  std_logic
    );
end entity;

architecture rtl of @name@ is

    constant N : positive := sg_n;
    constant B : positive := sg_b;  -- bits in an element

    subtype element_t is natural range 0 to 2**B - 1;
    type elements_t is array (natural range <>) of element_t;

    function to_bits(element : element_t) return std_logic_vector is
    begin
        return std_logic_vector(to_unsigned(element, B));
    end function;

    signal running_q : boolean;  -- false until the clock after a reset

sg_parts(«declarations»)

begin

    sg_process(«start»)
    begin
        if rising_edge(clk) then
            running_q <= true;
sg_end_process(«running_q <= false»)

sg_parts(«statements»)

end architecture;
»)

# sg_drive(PORT, CONDITION)
m4_define(«sg_drive», «$1 <= '1' when $2 else '0';»)

# sg_drive_elements(ELEMENT P, LAST P)
sg_lines(«sg_drive_elements», «
    pack : for p in 0 to $2 generate
        out_data((p + 1) * B - 1 downto p * B) <= to_bits($1);
    end generate;
»)

sg_lines(«sg_swap_beat», «
    signal sg_if(sg_shifts, «beat_choice_q», «beat_i_q, beat_j_q») : element_t;
    signal beat_last_q, beat_valid_q, beat_ready, beat_free : boolean;
»)

m4_define(«sg_drive_beat_free», «    beat_free <= not beat_valid_q or beat_ready;»)

sg_lines(«sg_identity», «
    function identity(count : positive) return elements_t is
        variable elements : elements_t(0 to count - 1);
    begin
        for p in elements'range loop
            elements(p) := p;
        end loop;
        return elements;
    end function;
»)

sg_lines(«sg_position_signals», «
    signal position_q : element_t;
    signal position_is_last : boolean;
»)

# sg_position_counter(STEP, LAST): position_q counts from 0 to LAST, and round again.
sg_lines(«sg_position_counter», «
    position_is_last <= position_q = $2;

    sg_process(«count_positions»)
    begin
        if rising_edge(clk) then
            if $1 then
                if position_is_last then
                    position_q <= 0;
                else
                    position_q <= position_q + 1;
                end if;
            end if;
sg_end_process(«position_q <= 0»)
»)

m4_define(«sg_none_sequencer_declarations», «sg_if(sg_streams, «sg_position_signals»)»)

sg_lines(«sg_none_sequencer_statements», «
sg_when(sg_parallel, «
sg_drive_elements(«p», «N - 1»)

»)
sg_when(sg_streams, «
sg_position_counter(«running_q and out_ready = '1'», «N - 1»)

    out_data <= to_bits(position_q);
    sg_drive(«out_last», «position_is_last»)
»)
sg_when(sg_swaps, «
    out_data <= (others => '0');
    out_last <= '1';
»)
    sg_drive(«out_valid», «running_q»)
    rand_ready <= '0';
»)

# The swaps port.
m4_define(«sg_none_store_declarations», «»)

sg_lines(«sg_none_store_statements», «
    out_data <= to_bits(beat_j_q) & to_bits(beat_i_q);
    sg_drive(«out_last», «beat_last_q»)
    sg_drive(«out_valid», «beat_valid_q»)
    beat_ready <= out_ready = '1';
»)
