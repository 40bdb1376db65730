-- Tells whether the source is in one mode: a whole frame has passed with the right number of lines,
-- each of the right length. One wrong or missing line, or a missing vsync, ends the lock.
-- Latency: one clock from frame_start. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_capture_lock is
  generic (
    SHORTEST : natural := 1572;  -- a line, in clocks
    LONGEST  : natural := 1606;
    LINES    : natural := 525;
    H_BITS   : natural := 11;    -- enough for LONGEST + 1
    V_BITS   : natural := 10     -- enough for LINES + 1
  );
  port (
    clk         : in  std_logic;
    rst         : in  std_logic;
    line_start  : in  std_logic;
    h           : in  unsigned(H_BITS - 1 downto 0);  -- clocks since the line before
    h_fits      : in  std_logic;                      -- with line_start: the polarity will do
    frame_start : in  std_logic;
    vsync_end   : in  std_logic;
    v           : in  unsigned(V_BITS - 1 downto 0);  -- lines since the frame before
    v_fits      : in  std_logic;
    locked      : out std_logic
  );
end entity;

architecture rtl of vgagen_capture_lock is
  constant TOO_LONG : unsigned(H_BITS - 1 downto 0) := to_unsigned(LONGEST + 1, H_BITS);
  constant TOO_MANY : unsigned(V_BITS - 1 downto 0) := to_unsigned(LINES + 1, V_BITS);

  signal good_line, started, steady, matched                 : std_logic := '0';
  signal length_fits, lines_fit, line_overdue, frame_overdue : std_logic;
begin
  length_fits <= '1' when h >= SHORTEST and h <= LONGEST else '0';
  lines_fit   <= '1' when v = LINES else '0';
  -- A rising count first has all the 1 bits of a mark when it equals the mark.
  line_overdue  <= '1' when (h and TOO_LONG) = TOO_LONG else '0';
  frame_overdue <= '1' when (v and TOO_MANY) = TOO_MANY else '0';

  process (clk)
  begin
    if rising_edge(clk) then
      if line_start = '1' then
        good_line <= length_fits and h_fits;
      elsif line_overdue = '1' then
        good_line <= '0';
      end if;
    end if;
  end process;

  -- A frame counts only if it opens with a whole pulse, which one that a plug cuts into does not.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' or good_line = '0' then
        started <= '0';
        steady  <= '0';
        matched <= '0';
      elsif frame_start = '1' then
        started <= '1';
        steady  <= '0';
        matched <= steady and lines_fit and v_fits;
      else
        steady  <= steady or (started and vsync_end);
        matched <= matched and not frame_overdue;
      end if;
    end if;
  end process;

  locked <= matched;
end architecture;
