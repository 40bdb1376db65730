-- Finds the pulses in a source's sync of either polarity, and measures the time between them.
-- Changes alternate between leading and trailing edges. A pulse that lasts too long was in truth
-- the gap between two, so the change that ends it leads.
-- Latency: one clock from a step to its strobe. Clock domain: clk; `sync` must be synchronised.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_capture_sync is
  generic (
    PULSE_LIMIT : natural := 512;  -- in steps: longer than a pulse, shorter than a gap
    COUNT_BITS  : natural := 11
  );
  port (
    clk      : in  std_logic;
    step     : in  std_logic;  -- look at `sync` in this clock
    sync     : in  std_logic;
    leading  : out std_logic;  -- one clock each
    trailing : out std_logic;
    polarity : out std_logic;  -- with `leading`: the pulse is high
    -- Steps from the leading edge; with `leading`, the period.
    count    : out unsigned(COUNT_BITS - 1 downto 0)
  );
end entity;

architecture rtl of vgagen_capture_sync is
  constant LIMIT   : unsigned(COUNT_BITS - 1 downto 0) := to_unsigned(PULSE_LIMIT, COUNT_BITS);
  constant LARGEST : unsigned(COUNT_BITS - 1 downto 0) := (others => '1');

  signal level, in_pulse, stepped, led, trailed : std_logic := '0';
  signal changed, full, too_long                : std_logic;
  signal steps : unsigned(COUNT_BITS - 1 downto 0) := (others => '0');
begin
  changed <= step and (sync xor level);
  full    <= '1' when steps = LARGEST else '0';
  -- A rising count first has all the 1 bits of a mark when it equals the mark.
  too_long <= not led when (steps and LIMIT) = LIMIT else '0';

  -- The edges.
  process (clk)
  begin
    if rising_edge(clk) then
      if step = '1' then
        level <= sync;
      end if;
      if changed = '1' then
        in_pulse <= not in_pulse;
      elsif too_long = '1' then
        in_pulse <= '0';
      end if;
      stepped <= step;
      led     <= changed and not in_pulse;
      trailed <= changed and in_pulse;
    end if;
  end process;

  -- The period, which stops at the largest count.
  process (clk)
  begin
    if rising_edge(clk) then
      if led = '1' then
        steps <= to_unsigned(1, COUNT_BITS);
      elsif stepped = '1' and full = '0' then
        steps <= steps + 1;
      end if;
    end if;
  end process;

  leading  <= led;
  trailing <= trailed;
  polarity <= level;
  count    <= steps;
end architecture;
