-- The twin of drive.v.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;

entity drive is
end entity;

architecture bench of drive is
    signal clk, rand_valid, in_valid, out_ready : std_logic := '0';
    signal rst : std_logic := '1';
    signal done : boolean := false;
    signal rst_n, restarts, rand_ready, in_ready, out_valid, out_last : std_logic;
    signal rand_data : std_logic_vector(@WORD_BITS@ - 1 downto 0);
    signal in_data, out_data : std_logic_vector(@OUT_BITS@ - 1 downto 0);
    signal count : unsigned(out_data'range) := (others => '0');

    procedure show(text_line : inout line; bits : std_logic_vector) is
        constant SYMBOLS : string(1 to 9) := "UX01ZWLH-";
    begin
        for k in bits'range loop
            write(text_line, SYMBOLS(std_logic'pos(bits(k)) + 1));
        end loop;
    end procedure;
begin
    clk <= not clk after 1 ns when not done else '0';
    rst_n <= not rst;
    restarts <= rst;  -- not seeded
    restarts <= rst or rand_valid;  -- seeded only

    core : entity work.core port map (
        clk => clk, @RESET@ => @RESET@,
        rand_data => rand_data, rand_valid => rand_valid, rand_ready => rand_ready,  -- not seeded
        seed_data => rand_data, seed_valid => rand_valid,  -- seeded only
        in_data => in_data, in_valid => in_valid, in_ready => in_ready,  -- data only
        out_last => out_last,  -- not parallel
        out_data => out_data, out_valid => out_valid, out_ready => out_ready
    );
    out_last <= '1';  -- parallel only
    in_ready <= '0';  -- not data
    rand_ready <= '1';  -- seeded only
    in_data <= std_logic_vector(count) when in_valid = '1' else not std_logic_vector(count);

    process
        file script : text open read_mode is "script.txt";
        variable order, shown : line;
        variable action : integer;
        variable word : bit_vector(rand_data'range);
        variable noise : natural := 1;
        variable started : boolean := false;
    begin
        wait until rising_edge(clk);
        if started then
            show(shown, restarts & rand_valid & rand_ready & in_ready & out_ready & out_valid);
            if out_valid /= '0' then
                write(shown, ' ');
                show(shown, out_last & out_data);
            end if;
            writeline(output, shown);
        end if;
        started := true;

        noise := (noise * 75 + 74) mod 65537;
        out_ready <= '0';
        if noise / 7 mod 100 < @READY_PERCENT@ then
            out_ready <= '1';
        end if;
        if noise / 11 mod 100 < @READY_PERCENT@ then
            in_valid <= '1';
        elsif in_ready = '1' then
            in_valid <= '0';
        end if;
        if restarts = '1' then
            count <= (others => '0');
        elsif in_valid = '1' and in_ready = '1' then
            count <= count + 1;
        end if;
        if rand_valid = '0' or rand_ready = '1' then
            if endfile(script) then
                done <= true;
                wait;
            end if;
            readline(script, order);
            read(order, action);
            read(order, word);
            rand_valid <= '0';
            rst <= '0';
            if action = 0 then
                rand_valid <= '1';
            elsif action = 2 then
                rst <= '1';
            end if;
            rand_data <= to_stdlogicvector(word);
        end if;
    end process;
end architecture;
