# A design is a source of numbers, a sequencer and a store, in one VHDL-93 entity. The parts and
# their registers are those of the Verilog templates; each has declarations and statements.
#
# A data register here may wait for its input to be valid where the Verilog's does not, since a
# simulator would warn of a metavalue or stop at a value out of range. So out_data may differ while
# out_valid is low. The tests hold both languages to the same traces and the same proofs.
#
# Reads: sg_b sg_data sg_design sg_n sg_out_bits sg_parallel sg_reset_async sg_reset_low
# Reads: sg_seed_bits sg_seeded sg_sequencer sg_shifts sg_store sg_streams sg_swaps sg_word_bits
# Reads: sg_zeroize @header@ @name@

# sg_reset: the name of the reset port.
m4_define(«sg_reset», «sg_if(sg_reset_low, «rst_n», «rst»)»)

# sg_in_reset: the condition that it is active.
m4_define(«sg_in_reset», «sg_if(sg_reset_low, «rst_n = '0'», «rst = '1'»)»)

# sg_wraps: a flag, set where something stands between the store and the ports.
m4_define(«sg_wraps», «sg_or(sg_data, sg_zeroize)»)

# sg_out(SUFFIX): the signal through which permutations are shown: data, last, valid or ready.
m4_define(«sg_out», «sg_if(sg_wraps, «order», «out»)_$1«»»)

# sg_process(LABEL): opens a process with a reset.
m4_define(«sg_process», «$1 : process (clk«»sg_if(sg_reset_async, «, sg_reset»))»)

# sg_end_process(STATEMENT, ...): closes its clocked part. The statements reset its registers.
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

# sg_statements(INDENT, STATEMENT, ...): a line for each statement that is not empty.
m4_define(«sg_statements», «m4_ifelse(«$2», «», «¦», «$1$2;»)m4_ifelse(«$#», «2», «», «
sg_statements(«$1», m4_shift(m4_shift($@)))»)»)

# sg_parts(SUFFIX): the declarations or the statements of the source, the sequencer and the store.
m4_define(«sg_parts», «sg_unless(sg_is(sg_sequencer, «none»), «sg_source_$1»)

sg_call(«sg_»sg_sequencer«_sequencer_$1»)

sg_unless(sg_or(sg_is(sg_sequencer, «none»), sg_is(sg_sequencer, «pipeline»)),
          «sg_call(«sg_»sg_store«_store_$1»)»)

sg_if(sg_data, «sg_data_port_$1»)»)

# sg_libraries: the context clause.
m4_define(«sg_libraries», «library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;»)

# sg_shuffler: the name of the entity that takes random words.
m4_define(«sg_shuffler», «@name@«»sg_if(sg_seeded, «_unseeded»)»)

# sg_design: the whole file.
m4_define(«sg_design», «-- @header@

sg_libraries

sg_when(sg_seeded, «
-- The shuffler within the entity at the end of this file. It takes a random word where rand_valid
-- and rand_ready are high.
»)
entity sg_shuffler is
sg_ports(0)
end entity;

architecture rtl of sg_shuffler is

    constant N : positive := sg_n;
    constant B : positive := sg_b;  -- bits in an element

    subtype element_t is natural range 0 to 2**B - 1;
    type elements_t is array (natural range <>) of element_t;

    function to_bits(element : element_t) return std_logic_vector is
    begin
        return std_logic_vector(to_unsigned(element, B));
    end function;

sg_when(sg_erases_ram, «
sg_eraser_declarations
», «
    signal running_q : boolean;  -- false until the clock after a reset
»)
sg_when(sg_wraps, «

    -- The permutations, on their way to the sg_if(sg_data, «data port», «ports»).
    signal order_data : std_logic_vector(m4_decr(sg_if(sg_data, sg_b, sg_out_bits)) downto 0);
    signal sg_unless(sg_parallel, «order_last, »)order_valid, order_ready : std_logic;
»)

sg_parts(«declarations»)

begin

sg_when(sg_erases_ram, «
sg_eraser_statements
», «
    sg_process(«start»)
    begin
        if rising_edge(clk) then
            running_q <= true;
sg_end_process(«running_q <= false»)
»)

sg_parts(«statements»)

sg_unless(sg_data, «sg_if(sg_zeroize, «sg_masked_ports»)»)

end architecture;
sg_when(sg_seeded, «

sg_seeded_entity
»)
»)

# sg_ports(SEEDED): the port clause, with a seed's ports or with those for random words.
sg_lines(«sg_ports», «
    port (
        clk        : in  std_logic;
        sg_if(sg_reset_low, «rst_n», «rst  »)      : in  std_logic;

sg_when($1, «
        seed_data  : in  std_logic_vector(m4_decr(sg_seed_bits) downto 0);
        seed_valid : in  std_logic;
», «
        rand_data  : in  std_logic_vector(m4_decr(sg_word_bits) downto 0);
        rand_valid : in  std_logic;
        rand_ready : out std_logic;
»)

sg_when(sg_data, «
        in_data    : in  std_logic_vector(m4_decr(sg_out_bits) downto 0);
        in_valid   : in  std_logic;
        in_ready   : out std_logic;

»)
        out_data   : out std_logic_vector(m4_decr(sg_out_bits) downto 0);
sg_without(sg_parallel, «
        out_last   : out std_logic;
»)
        out_valid  : out std_logic;
        out_ready  : in  std_logic
    );
»)

# sg_drive(SIGNAL, CONDITION): drives a std_logic from a boolean.
m4_define(«sg_drive», «$1 <= '1' when $2 else '0';»)

# sg_drive_elements(ELEMENT P, LAST P): shows elements 0 to LAST P side by side.
sg_lines(«sg_drive_elements», «
    pack : for p in 0 to $2 generate
        sg_out(data)((p + 1) * B - 1 downto p * B) <= to_bits($1);
    end generate;
»)

# sg_swap_beat: declares the registers through which a sequencer hands swaps to a store.
sg_lines(«sg_swap_beat», «
    signal sg_if(sg_shifts, «beat_choice_q», «beat_i_q, beat_j_q») : element_t;
    signal beat_last_q, beat_valid_q, beat_ready, beat_free : boolean;
»)

# sg_erased_beat: the arguments of sg_end_process that clear them.
m4_define(«sg_erased_beat», «sg_erased(
    sg_if(sg_shifts, «beat_choice_q <= 0», «beat_i_q <= 0, beat_j_q <= 0»), «beat_last_q <= false»)»)

# sg_drive_beat_free: drives beat_free.
m4_define(«sg_drive_beat_free», «    beat_free <= not beat_valid_q or beat_ready;»)

# sg_identity: defines identity().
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

# sg_position_signals: declares what sg_position_counter drives.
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

# sg_none_sequencer_declarations and _statements: show the identity for ever.
m4_define(«sg_none_sequencer_declarations», «sg_if(sg_streams, «sg_position_signals»)»)

sg_lines(«sg_none_sequencer_statements», «
sg_when(sg_parallel, «
sg_drive_elements(«p», «N - 1»)

»)
sg_when(sg_streams, «
sg_position_counter(«running_q and sg_out(ready) = '1'», «N - 1»)

    sg_out(data) <= to_bits(position_q);
    sg_drive(«sg_out(last)», «position_is_last»)
»)
sg_when(sg_swaps, «
    sg_out(data) <= (others => '0');
    sg_out(last) <= '1';
»)
    sg_drive(«sg_out(valid)», «running_q»)
    rand_ready <= '0';
»)

# sg_none_store_declarations and _statements: the swaps port, which shows each beat as it is.
m4_define(«sg_none_store_declarations», «»)

sg_lines(«sg_none_store_statements», «
    sg_out(data) <= to_bits(beat_j_q) & to_bits(beat_i_q);
    sg_drive(«sg_out(last)», «beat_last_q»)
    sg_drive(«sg_out(valid)», «beat_valid_q»)
    beat_ready <= sg_out(ready) = '1';
»)
