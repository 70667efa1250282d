-- 'Z' in a register, an inout port through two levels, and one wire with several drivers. In 2008.
library ieee;
use ieee.std_logic_1164.all;

entity talker is
    port (clk, speak : in std_logic; word : in std_logic_vector(3 downto 0);
          wires : inout std_logic_vector(3 downto 0); heard : out std_logic_vector(3 downto 0));
end;

architecture rtl of talker is
begin
    wires <= word when speak else "ZZZZ";
    heard <= wires;
end;

library ieee;
use ieee.std_logic_1164.all;

entity relay is
    port (clk, speak : in std_logic; word : in std_logic_vector(3 downto 0);
          wires : inout std_logic_vector(7 downto 0); heard : out std_logic_vector(3 downto 0));
end;

architecture rtl of relay is
    component talker
        port (clk, speak : in std_logic; word : in std_logic_vector(3 downto 0);
              wires : inout std_logic_vector(3 downto 0); heard : out std_logic_vector(3 downto 0));
    end component;
    signal kept : std_logic_vector(3 downto 0) := "ZZZZ";
begin
    inner : talker port map (clk, speak, word, wires(7 downto 4), heard);
    process (all)
    begin
        if rising_edge(clk) then
            kept <= not word when speak else "ZZZZ";
        end if;
    end process;
    wires(3 downto 0) <= kept;
end;

library ieee;
use ieee.std_logic_1164.all;

entity picker is
    port (pick, one, other : in std_logic; picked : out std_logic);
end;

architecture rtl of picker is
begin
    picked <= one when pick else 'Z';
    picked <= other when not pick else 'Z';
end;

library ieee;
use ieee.std_logic_1164.all;

entity buses is
    port (clk : in std_logic; a, b : in std_logic_vector(31 downto 0);
          y : out std_logic_vector(511 downto 0));
end;

architecture rtl of buses is
    signal wires : std_logic_vector(7 downto 0);
    signal shared_line, first, second : std_logic_vector(3 downto 0);
    signal spoke, picked : std_logic := '0';
    shared variable unprotected : integer := 0; -- allowed only by relaxed rules
begin
    spoke <= a(0) when rising_edge(clk);
    far : entity work.relay port map (clk, a(0), a(7 downto 4), wires, first);
    wires <= b(7 downto 0) when not (a(0) or spoke) else "ZZZZZZZZ";
    shared_line <= a(11 downto 8) when a(1) else "ZZZZ";
    shared_line <= b(11 downto 8) when not a(1) else "ZZZZ";
    second <= shared_line;
    on_a_port : entity work.picker port map (a(2), a(12), b(12), picked);
    y <= (511 downto 17 => '0') & to_stdlogicvector(to_bitvector(picked & wires & first & second));
end;
