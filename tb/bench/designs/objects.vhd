-- A heavy game's shape: one process asks, for each pixel, which of many sprites covers it.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity objects is
    port (crystal, reset, left, right : in  std_logic;
          switches                    : in  std_logic_vector(3 downto 0);
          hsync, vsync                : out std_logic;
          colour                      : out std_logic_vector(11 downto 0);
          lamps                       : out std_logic_vector(7 downto 0));
end;

architecture rtl of objects is
    constant ROWS    : integer := 5;
    constant COLUMNS : integer := 10;
    type bitmap is array (0 to 7) of std_logic_vector(7 downto 0);
    constant CRAB  : bitmap := (x"24", x"5A", x"FF", x"BD", x"7E", x"24", x"42", x"81");
    constant SQUID : bitmap := (x"3C", x"7E", x"99", x"FF", x"66", x"DB", x"81", x"42");

    signal count              : unsigned(1 downto 0) := "00";
    signal x, y               : std_logic_vector(9 downto 0);
    signal frame_n, visible   : std_logic;
    signal fleet_x, fleet_y   : unsigned(9 downto 0) := to_unsigned(20, 10);
    signal alive              : std_logic_vector(ROWS * COLUMNS - 1 downto 0) := (7 => '0', others => '1');
begin
    count <= count + 1 when rising_edge(crystal);
    timing : entity work.beam
        port map (clock => count(1), reset => reset, step => '1', x => x, y => y,
                  hsync => hsync, vsync => frame_n, visible => visible);
    vsync <= frame_n;
    lamps <= switches & "00" & left & right;

    process (frame_n) begin
        if rising_edge(frame_n) then
            fleet_x <= (fleet_x + 2) mod 64;
            fleet_y <= (fleet_y + 1) mod 64;
            alive   <= alive(0) & alive(alive'high downto 1);
        end if;
    end process;

    process (x, y, visible, fleet_x, fleet_y, alive)
        variable dx, dy : unsigned(9 downto 0);
    begin
        colour <= x"000";
        for row in 0 to ROWS - 1 loop
            for column in 0 to COLUMNS - 1 loop
                dx := unsigned(x) - (fleet_x + 54 * column + 3 * row);
                dy := unsigned(y) - (fleet_y + 64 * row);
                if visible = '1' and alive(COLUMNS * row + column) = '1' and dx < 24 and dy < 24 then
                    if row mod 2 = 0 and CRAB(to_integer(dy) / 3 mod 8)(to_integer(dx) / 3 mod 8) = '1' then
                        colour <= x"F84";
                    elsif row mod 2 = 1 and SQUID(to_integer(dy) / 3 mod 8)(to_integer(dx) / 3 mod 8) = '1' then
                        colour <= x"4DF";
                    end if;
                end if;
            end loop;
        end loop;
    end process;
end;
