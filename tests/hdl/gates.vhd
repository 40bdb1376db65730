-- As many of GHDL's gates as one module can hold, fed by a counter that jumps about.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity gates is
  port (
    clk                                 : in  std_logic;
    memories, slices, sums, tests, kept : out std_logic_vector(31 downto 0)
  );
end entity;

architecture rtl of gates is
  type bytes_t is array (0 to 15) of unsigned(7 downto 0);

  signal seed   : unsigned(31 downto 0) := x"12345678";
  signal a, b   : unsigned(7 downto 0);
  signal i, j   : natural range 0 to 15;
  signal halves : bytes_t := (7 => x"5A", others => x"00");
  signal fresh  : unsigned(7 downto 0) := x"00";
  signal late   : unsigned(7 downto 0) := x"00";
  signal part   : unsigned(7 downto 0) := x"A6";
  signal bricks : unsigned(15 downto 0) := x"F00F";

  function bits(word : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(word);
  end function;

  function flag(truth : boolean) return std_logic is
  begin
    if truth then
      return '1';
    end if;
    return '0';
  end function;
begin
  a <= seed(31 downto 24);
  b <= seed(23 downto 16) or x"01";
  i <= to_integer(seed(15 downto 12));
  j <= to_integer(seed(27 downto 24));

  process (clk)
    variable written_first : bytes_t := (others => x"11");
  begin
    if rising_edge(clk) then
      seed <= resize(seed * 1664525, 32) + 1013904223;
      if a(7) = '1' then
        written_first(i) := b;
      end if;
      fresh <= written_first(j);
      halves(i) <= a;
      halves(j)(3 downto 0) <= b(7 downto 4);
      part(0)   <= a(3);
      bricks(i) <= a(5);
    end if;
  end process;

  process (clk)
  begin
    if falling_edge(clk) then
      late <= a;
    end if;
  end process;

  process (seed, a, b, i)
    variable word : unsigned(19 downto 0);
  begin
    word := seed(19 downto 0);
    word(i) := a(2);
    slices <= bits(word & seed(i + 3 downto i) & rotate_right(b, i mod 8));
  end process;

  memories <= bits(fresh & halves(j) & halves(i) & (a nand b));
  sums     <= bits((a / b) & (a mod b) & (a nor b) & (shift_left(a, i) xnor b));
  kept     <= bits(part & bricks & late);
  tests    <= std_logic_vector(resize(signed(a), 24)) &
              flag(a < b) & flag(a <= b) & flag(a > b) & flag(a >= b) &
              flag(signed(a) < signed(b)) & flag(signed(a) <= signed(b)) &
              flag(signed(a) > signed(b)) & flag(signed(a) >= signed(b));
end architecture;
