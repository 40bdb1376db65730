-- Binary to decimal digits, a bit each clock (shift and add 3). Digits past DIGITS are lost.
-- Latency: BITS + 1 clocks from start to done; `result` then holds. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_decimal is
  generic (
    BITS   : natural := 10;  -- 2 or more
    DIGITS : natural := 4
  );
  port (
    clk    : in  std_logic;
    start  : in  std_logic;
    value  : in  unsigned(BITS - 1 downto 0);
    result : out unsigned(4 * DIGITS - 1 downto 0);  -- the lowest in the low bits
    done   : out std_logic                           -- one clock
  );
end entity;

architecture rtl of vgagen_decimal is
  -- The bits still to go in, followed by a 1 that marks their end.
  signal rest  : unsigned(BITS downto 0) := (others => '0');
  signal total : unsigned(4 * DIGITS - 1 downto 0) := (others => '0');
  signal busy, finished : std_logic := '0';

  signal last    : std_logic;
  signal doubled : unsigned(4 * DIGITS downto 0);
begin
  last <= '1' when rest(BITS - 2 downto 0) = 0 else '0';

  -- Twice the total, plus the next bit. A digit of 5 or more carries.
  doubled(0) <= rest(BITS);
  each_digit : for i in 0 to DIGITS - 1 generate
    signal carries : std_logic;
  begin
    carries <= total(4 * i + 3) or (total(4 * i + 2) and (total(4 * i + 1) or total(4 * i)));
    doubled(4 * i + 3 downto 4 * i + 1) <=
      total(4 * i + 2 downto 4 * i) + 3 when carries = '1' else total(4 * i + 2 downto 4 * i);
    doubled(4 * i + 4) <= carries;
  end generate;

  process (clk)
  begin
    if rising_edge(clk) then
      finished <= busy and last;
      if start = '1' then
        rest  <= value & '1';
        total <= (others => '0');
        busy  <= '1';
      elsif busy = '1' then
        rest  <= rest(BITS - 1 downto 0) & '0';
        total <= doubled(total'range);
        busy  <= not last;
      end if;
    end if;
  end process;

  result <= total;
  done   <= finished;
end architecture;
