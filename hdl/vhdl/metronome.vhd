-- After `start`, gives BEATS strobes, PERIOD clocks apart. `number` counts them from 0, and holds
-- until the next. `start` must wait until `busy` is low, at the end of the last period.
-- Latency: one clock from start to the first beat. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_metronome is
  generic (
    BEATS       : natural := 64;
    NUMBER_BITS : natural := 6;   -- enough for BEATS - 1
    PERIOD      : natural := 20;  -- in clocks
    PERIOD_BITS : natural := 5    -- enough for PERIOD - 1
  );
  port (
    clk    : in  std_logic;
    rst    : in  std_logic;
    start  : in  std_logic;
    beat   : out std_logic;
    number : out unsigned(NUMBER_BITS - 1 downto 0);
    busy   : out std_logic
  );
end entity;

architecture rtl of vgagen_metronome is
  signal count  : unsigned(NUMBER_BITS - 1 downto 0) := (others => '0');
  signal clocks : unsigned(PERIOD_BITS - 1 downto 0) := (others => '0');
  signal running, strobe : std_logic := '0';
  signal period_ends, last_beat : std_logic;
begin
  period_ends <= running when clocks = PERIOD - 1 else '0';
  last_beat   <= '1' when count = BEATS - 1 else '0';

  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        running <= '0';
        strobe  <= '0';
      else
        running <= start or (running and not (period_ends and last_beat));
        strobe  <= start or (period_ends and not last_beat);
      end if;

      if running = '0' or period_ends = '1' then
        clocks <= (others => '0');
      else
        clocks <= clocks + 1;
      end if;

      if running = '0' then
        count <= (others => '0');
      elsif period_ends = '1' then
        count <= count + 1;
      end if;
    end if;
  end process;

  beat   <= strobe;
  number <= count;
  busy   <= running;
end architecture;
