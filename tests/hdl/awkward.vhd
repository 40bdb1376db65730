-- A pixel module in VHDL that GHDL 2.0 turns into wrong or illegal Verilog.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity awkward is
  port (
    clk, ce          : in  std_logic;
    x, y             : in  std_logic_vector(15 downto 0);
    red, green, blue : out std_logic_vector(7 downto 0);
    opaque           : out std_logic
  );
end entity;

architecture rtl of awkward is
  constant WIDE : unsigned(39 downto 0) := x"A53C96F00F";
  signal reg    : signed(7 downto 0);
  signal wire   : unsigned(39 downto 0);
begin
  reg    <= signed(x(7 downto 0)) - 8;
  wire   <= WIDE xor (unsigned(x(3 downto 0)) & x"000000000");
  opaque <= '1';

  process (clk)
  begin
    if rising_edge(clk) then
      if ce = '1' then
        red   <= std_logic_vector(shift_right(reg, 2));
        green <= std_logic_vector(wire(39 downto 32) xor unsigned(abs reg));
        case x(1 downto 0) is
          when "00"   => blue <= x"40";
          when "01"   => blue <= x"80";
          when others => blue <= x"F0";
        end case;
      end if;
    end if;
  end process;
end architecture;
