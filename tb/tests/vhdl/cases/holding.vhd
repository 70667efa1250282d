-- Values that are kept with no plain register. Each GHDL gives these in forms of its own.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity holding is
    port (clk : in std_logic; a, b : in std_logic_vector(31 downto 0);
          y : out std_logic_vector(511 downto 0));
end;

architecture rtl of holding is
    subtype byte is std_logic_vector(7 downto 0);
    type bytes is array (0 to 3) of byte;

    function number(v : std_logic_vector) return natural is
    begin
        return to_integer(unsigned(v));
    end;

    -- From a register, so that GHDL's simulation sees all of its bits change at once.
    signal tests : byte := x"00";
    signal data : byte := x"00";
    signal nested, chosen, indexed, shared_line : byte := x"C3";
    signal halves : bytes := (x"12", x"34", x"56", x"78");
    signal partly : byte := x"A5";
    signal table : bytes := (others => x"07");
    signal once, twice, after_edge, within_edge : byte := x"00";
begin
    tests <= a(7 downto 0) when rising_edge(clk);
    data <= b(7 downto 0) when rising_edge(clk);

    process (tests, data)
    begin
        if tests(0) = '1' then
            if tests(1) = '1' then
                nested <= data;
            end if;
        elsif tests(2) = '1' then
            nested <= not data;
        end if;
        if tests(7) = '1' then
            indexed(number(tests(2 downto 0))) <= data(0);
        end if;
        case tests(2 downto 0) is
            when "001" => chosen <= data;
            when "010" => chosen <= not data;
            when others => null;
        end case;
    end process;

    halves(1) <= data when tests(3) = '1';
    halves(3) <= data when tests(4) = '1';

    process (tests, data)
        variable plain : byte := x"3C";
        variable deep : byte := x"69";
    begin
        if tests(5) = '1' then
            plain := data;
        end if;
        if tests(6) = '1' then
            deep := not data;
        elsif tests(7) = '1' then
            deep := data;
        end if;
        once <= plain xor tests;
        twice <= deep xor tests;
    end process;

    -- A process with a variable as one of two drivers.
    process (tests, data)
        variable other : byte;
    begin
        other := not data;
        shared_line <= other when tests(0) = '1' else "ZZZZZZZZ";
    end process;
    shared_line <= data when tests(0) = '0' else "ZZZZZZZZ";

    process (clk, b)
        variable first, second : bytes := (others => x"11");
    begin
        if rising_edge(clk) then
            first(number(a(9 downto 8))) := a(23 downto 16);
            second(number(a(9 downto 8))) := a(23 downto 16);
            within_edge <= second(number(b(9 downto 8))) xor data;
        end if;
        after_edge <= first(number(b(9 downto 8)));
    end process;

    partly(3 downto 2) <= a(1 downto 0);
    table <= (x"01", x"02", x"03", x"04");

    y(31 downto 0) <= nested & chosen & halves(1) & halves(3);
    y(63 downto 32) <= once & twice & shared_line & indexed;
    y(95 downto 64) <= after_edge & within_edge & x"0000";
    y(127 downto 96) <= partly & halves(0) & table(number(a(1 downto 0))) & x"00";
    y(511 downto 128) <= (others => '0');
end;

-- GHDL crashes while it makes a memory of this.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity cube is
    port (clk : in std_logic; a, b : in std_logic_vector(31 downto 0);
          y : out std_logic_vector(511 downto 0));
end;

architecture rtl of cube is
    type bytes is array (0 to 2, 0 to 2, 0 to 1) of std_logic_vector(7 downto 0);
    signal cells : bytes := (others => (others => (others => x"21")));
    signal i, j : natural := 0;
begin
    i <= to_integer(unsigned(a(7 downto 0)));
    j <= to_integer(unsigned(b(7 downto 0)));
    process (clk)
    begin
        if rising_edge(clk) then
            cells(i mod 3, i / 4 mod 3, i mod 2) <= b(15 downto 8);
        end if;
    end process;
    y <= (511 downto 8 => '0') & cells(j mod 3, j / 4 mod 3, j mod 2);
end;
