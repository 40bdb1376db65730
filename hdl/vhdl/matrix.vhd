-- Scans an LED matrix. With all rows dark, the raster runs and one line of levels shifts in. Then
-- the raster waits while that row is lit, and each column is high for as many steps as its level.
-- The first frame after a reset may be wrong, so it passes in the dark.
-- Latency: `level` comes one pixel after `active`. Clock domain: clk; ce comes from here.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_matrix is
  generic (
    COLUMNS     : natural := 64;
    ROWS        : natural := 48;
    LEVELS      : natural := 2;
    LEVEL_BITS  : natural := 1;      -- enough for LEVELS - 1
    STEP_CLOCKS : natural := 10000;  -- a row is lit for LEVELS - 1 steps
    TIMER_BITS  : natural := 14      -- enough for STEP_CLOCKS - 1
  );
  port (
    clk    : in  std_logic;
    rst    : in  std_logic;
    ce     : out std_logic;  -- the raster may move on
    top    : in  std_logic;  -- high for a while between frames
    active : in  std_logic;
    level  : in  unsigned(LEVEL_BITS - 1 downto 0);
    row    : out unsigned(ROWS - 1 downto 0);
    col    : out unsigned(COLUMNS - 1 downto 0)
  );
end entity;

architecture rtl of vgagen_matrix is
  constant LINE_BITS  : natural := COLUMNS * LEVEL_BITS;
  constant LAST_CLOCK : unsigned(TIMER_BITS - 1 downto 0) :=
    to_unsigned(STEP_CLOCKS - 1, TIMER_BITS);
  constant LAST_STEP  : unsigned(LEVEL_BITS - 1 downto 0) := to_unsigned(LEVELS - 2, LEVEL_BITS);

  signal top_passed, frame_passed, ready : std_logic := '0';
  signal running                         : std_logic := '1';
  signal arriving, lit, new_step         : std_logic := '0';
  signal line_ends, step_ends, row_ends  : std_logic;
  signal timer          : unsigned(TIMER_BITS - 1 downto 0) := (others => '0');
  signal step           : unsigned(LEVEL_BITS - 1 downto 0) := (others => '0');
  signal shades         : unsigned(LINE_BITS - 1 downto 0)  := (others => '0');
  signal turn, row_pins : unsigned(ROWS - 1 downto 0)       := (others => '0');
  signal col_pins       : unsigned(COLUMNS - 1 downto 0)    := (others => '0');
begin
  -- A rising count first has all the 1 bits of a mark when it equals the mark.
  line_ends <= ready and running and arriving and not active;
  step_ends <= lit when (timer and LAST_CLOCK) = LAST_CLOCK else '0';
  row_ends  <= step_ends when (step and LAST_STEP) = LAST_STEP else '0';

  -- The raster and the rows take turns. The columns are set one clock before their row lights.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        top_passed   <= '0';
        frame_passed <= '0';
        ready        <= '0';
        running      <= '1';
        lit          <= '0';
      else
        top_passed   <= top_passed or top;
        frame_passed <= frame_passed or (top_passed and active);
        ready        <= ready or (frame_passed and top);
        running      <= (running and not line_ends) or row_ends;
        lit          <= not running and not row_ends;
      end if;
    end if;
  end process;

  -- The line shifts in from the right.
  process (clk)
  begin
    if rising_edge(clk) then
      if running = '1' then
        arriving <= active;
      end if;
      if running = '1' and arriving = '1' then
        shades <= shift_right(shades, LEVEL_BITS);
        shades(LINE_BITS - 1 downto LINE_BITS - LEVEL_BITS) <= level;
      end if;
    end if;
  end process;

  -- The steps of a row.
  process (clk)
  begin
    if rising_edge(clk) then
      if lit = '1' and step_ends = '0' then
        timer <= timer + 1;
      else
        timer <= (others => '0');
      end if;
      new_step <= line_ends or (step_ends and not row_ends);
      if lit = '0' or LEVELS = 2 then
        step <= (others => '0');
      elsif step_ends = '1' then
        step <= step + 1;
      end if;
    end if;
  end process;

  -- The pins.
  process (clk)
  begin
    if rising_edge(clk) then
      if top = '1' then
        turn <= to_unsigned(1, ROWS);
      elsif row_ends = '1' then
        turn <= shift_left(turn, 1);
      end if;
      if lit = '1' and rst = '0' then
        row_pins <= turn;
      else
        row_pins <= (others => '0');
      end if;
      if new_step = '1' then
        for x in 0 to COLUMNS - 1 loop
          if LEVELS = 2 then
            col_pins(x) <= shades(x);
          elsif shades((x + 1) * LEVEL_BITS - 1 downto x * LEVEL_BITS) > step then
            col_pins(x) <= '1';
          else
            col_pins(x) <= '0';
          end if;
        end loop;
      end if;
    end if;
  end process;

  ce  <= running;
  row <= row_pins;
  col <= col_pins;
end architecture;
