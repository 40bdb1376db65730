-- Follows a contact once it has held a new level for CLOCKS clocks on end.
-- Latency: CLOCKS. Clock domain: clk; `contact` must be synchronised already.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_debounce is
  generic (
    CLOCKS     : natural := 250000;
    COUNT_BITS : natural := 18       -- enough for CLOCKS - 1
  );
  port (
    clk     : in  std_logic;
    contact : in  std_logic;
    level   : out std_logic
  );
end entity;

architecture rtl of vgagen_debounce is
  constant LAST : unsigned(COUNT_BITS - 1 downto 0) := to_unsigned(CLOCKS - 1, COUNT_BITS);

  signal count  : unsigned(COUNT_BITS - 1 downto 0) := (others => '0');
  signal steady : std_logic := '0';
  signal held   : boolean;
begin
  -- A rising count first has all the 1 bits of LAST when it equals LAST.
  held <= (count and LAST) = LAST;

  process (clk)
  begin
    if rising_edge(clk) then
      if contact = steady or held then
        count <= (others => '0');
      else
        count <= count + 1;
      end if;
      if held then
        steady <= contact;
      end if;
    end if;
  end process;

  level <= steady;
end architecture;
