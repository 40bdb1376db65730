-- Emboss: each pixel gets lighter or darker by the slope from its upper left neighbour to its
-- lower right one. emboss_relief.v is the same.
-- Latency: 2 enabled clocks.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity emboss_relief is
  generic (GAIN : integer range 1 to 7 := 1);
  port (
    clk, ce : in std_logic;
    -- Nine bytes in reading order, the upper left one in 71 downto 64.
    in_red, in_green, in_blue : in unsigned(71 downto 0);
    red, green, blue : out integer range 0 to 255 := 0
  );
end entity;

architecture rtl of emboss_relief is
  subtype sum_t is integer range -2048 to 2047;

  function relief(window : unsigned(71 downto 0)) return sum_t is
  begin
    return to_integer(window(39 downto 32)) +
           GAIN * (to_integer(window(7 downto 0)) - to_integer(window(71 downto 64)));
  end function;

  function saturate(sum : sum_t) return integer is
  begin
    if sum < 0 then
      return 0;
    elsif sum > 255 then
      return 255;
    end if;
    return sum;
  end function;

  signal red_sum, green_sum, blue_sum : sum_t := 0;
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if ce = '1' then
        red_sum   <= relief(in_red);
        green_sum <= relief(in_green);
        blue_sum  <= relief(in_blue);

        red   <= saturate(red_sum);
        green <= saturate(green_sum);
        blue  <= saturate(blue_sum);
      end if;
    end if;
  end process;
end architecture;
