-- Prints hsync and rgb along row 224 of the tutorial's lab, in two frames of 643 x 260 clocks.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;

entity lab_bench is
end entity;

architecture sim of lab_bench is
  signal clk  : std_logic := '0';
  signal rst  : std_logic := '1';
  signal pins : std_logic_vector(12 downto 0);
begin
  dut : entity work.lab
    port map (clk => clk, rst => rst, hsync => pins(12), vsync => open, rgb => pins(11 downto 0));

  process
    variable shown : line;
  begin
    for pixel in -2 to 643 * (260 + 225) - 1 loop
      wait for 1 ns;
      clk <= '1';
      wait for 1 ns;
      clk <= '0';
      rst <= '0';
      if pixel / 643 mod 260 = 224 then
        write(shown, to_integer(unsigned(pins)));
        writeline(output, shown);
      end if;
    end loop;
    wait;
  end process;
end architecture;
