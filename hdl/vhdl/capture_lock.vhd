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
    h_silent    : in  std_logic;
    frame_start : in  std_logic;
    v           : in  unsigned(V_BITS - 1 downto 0);  -- lines since the frame before
    v_fits      : in  std_logic;
    locked      : out std_logic
  );
end entity;

architecture rtl of vgagen_capture_lock is
  constant TOO_MANY : unsigned(V_BITS - 1 downto 0) := to_unsigned(LINES + 1, V_BITS);

  signal bad_line, steady, matched       : std_logic := '0';
  signal length_fits, lines_fit, overdue : std_logic;
begin
  length_fits <= '1' when h >= SHORTEST and h <= LONGEST else '0';
  lines_fit   <= '1' when v = LINES else '0';
  -- A rising count first has all the 1 bits of a mark when it equals the mark.
  overdue <= '1' when (v and TOO_MANY) = TOO_MANY else '0';

  process (clk)
  begin
    if rising_edge(clk) then
      bad_line <= h_silent or (line_start and not (length_fits and h_fits));
      if rst = '1' or bad_line = '1' then
        steady  <= '0';
        matched <= '0';
      elsif frame_start = '1' then
        steady  <= '1';
        matched <= steady and v_fits and lines_fit;
      elsif overdue = '1' then
        matched <= '0';
      end if;
    end if;
  end process;

  locked <= matched;
end architecture;
