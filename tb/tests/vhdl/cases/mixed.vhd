-- VHDL that holds Verilog, a primitive and more VHDL, with the liberties that Vivado allows. Each bit
-- of `good` is one check.
library ieee, unisim, video;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use unisim.vcomponents.all;
use video.sizes.all;

entity Mixed is
    generic (Width, Spare : integer := 1; Fast : boolean := false; Name : string := "none";
             Mask : std_logic_vector(7 downto 0) := x"00"; Gain : real := 0.0);
    port (Clk : in std_logic; Good : out std_logic_vector(7 downto 0));
end;

architecture rtl of mixed is
    component ADDER
        generic (step : integer; label_text : string; scale : real);
        port (X : in std_logic_vector(7 downto 0); SUM : out std_logic_vector(7 downto 0));
    end component;
    component halver -- the entity has integers
        port (whole : in std_logic_vector(3 downto 0); half : out std_logic_vector(2 downto 0));
    end component;
    subtype short is integer range -50 to 50;
    component tripler -- the entity has other ranges
        port (once : in integer range -4 to 3; thrice : out short);
    end component;
    type pair is array (0 to 1) of integer range -100 to 100;
    signal tripled : pair;
    signal tiny : integer range -2 to 1 := -2;
    type rows is array (0 to 1) of unsigned(5 downto 2);
    signal table : rows := ("1000", "0110");
    signal first, second : std_logic_vector(7 downto 0);
    signal half : std_logic_vector(2 downto 0);
    signal any : integer := 13;
    signal small : integer range 0 to 100;
    signal looked_up, toggle : std_logic := '0';
begin
    good(0) <= '1' when width = twelve and spare = 1 and fast and name = "lab" and mask = x"A5"
                        and gain = 2.5 else '0';
    as_component : adder generic map (-3, "ok", 0.5) port map (x => x"10", sum => first);
    good(1) <= '1' when first = x"0D" else '0';
    as_entity : entity work.adder generic map (step => 7) port map (x => x"10", sum => second);
    good(2) <= '1' when second = x"17" else '0';
    primitive : lut2 generic map (init => "0100") port map (o => looked_up, i0 => '0', i1 => '1');
    good(3) <= looked_up;
    good(3) <= looked_up;
    loose : halver port map ("1101", half);
    good(4) <= '1' when half = "110" else '0';
    ranges : entity video.tripler port map (any, small);
    by_name : entity video.tripler port map (thrice => tripled(1), once => tiny);
    other_ranges : tripler port map (tiny, tripled(0));
    good(5) <= '1' when small = 39 and tripled = (-6, -6) else '0';
    good(6) <= table(0)(table(0)'high);

    process (clk)
    begin
        if rising_edge(clk) then
            case toggle is
                when '0' => toggle <= '1';
                when '1' => good(7) <= '1';
            end case;
        end if;
    end process;
end;

entity halver is
    port (whole : in integer range 0 to 15; half : out integer range 0 to 7);
end;
architecture rtl of halver is
begin
    half <= whole / 2;
end;

entity tripler is
    port (once : in integer range -15 to 15; thrice : out integer);
end;
architecture rtl of tripler is
begin
    thrice <= 3 * once;
end;

entity constant_of is
    generic (n : natural := 0);
    port (value : out natural range 0 to 255);
end;
architecture rtl of constant_of is
begin
    value <= n;
end;

package sizes is
    constant twelve : integer := 12;
end;

entity broken_bench is
end;
architecture sim of broken_bench is
begin
    this is no VHDL # at all
end;
