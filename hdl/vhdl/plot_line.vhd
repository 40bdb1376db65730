-- Bresenham's line from each new point back to the one before, one pixel a clock. It stops after
-- REACH pixels, so points may come every REACH + 2 clocks.
-- Latency: three clocks from start to the first pixel. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_plot_line is
  generic (
    BITS  : natural := 9;   -- of a coordinate
    REACH : natural := 512  -- from 1 to 2^BITS
  );
  port (
    clk     : in  std_logic;
    rst     : in  std_logic;
    start   : in  std_logic;
    joined  : in  std_logic;  -- if low, only the point itself is drawn
    point_x : in  unsigned(BITS - 1 downto 0);
    point_y : in  unsigned(BITS - 1 downto 0);
    pixel   : out std_logic;
    x       : out unsigned(BITS - 1 downto 0);
    y       : out unsigned(BITS - 1 downto 0)
  );
end entity;

architecture rtl of vgagen_plot_line is
  subtype coordinate is unsigned(BITS - 1 downto 0);
  constant ZERO : coordinate := (others => '0');

  signal from_x, from_y, width, height : coordinate := ZERO;
  signal pen_x, pen_y, major, minor    : coordinate := ZERO;
  signal slack, count                  : coordinate := ZERO;
  signal leftward, upward, steep       : boolean := false;
  signal measured, sorted, drawing     : std_logic := '0';

  signal remainder          : unsigned(BITS downto 0);
  signal diagonal, finished : std_logic;

  function distance(a, b : coordinate) return coordinate is
  begin
    if a < b then
      return b - a;
    else
      return a - b;
    end if;
  end function;

  function moved(place : coordinate; backward : boolean) return coordinate is
  begin
    if backward then
      return place - 1;
    else
      return place + 1;
    end if;
  end function;
begin
  remainder <= ('0' & slack) - ('0' & minor);
  diagonal  <= remainder(BITS);
  finished  <= '1' when count = major or count = REACH - 1 else '0';

  process (clk)
  begin
    if rising_edge(clk) then
      measured <= not rst and start;
      sorted   <= not rst and measured;
      drawing  <= not rst and (sorted or (drawing and not finished));

      -- Measure the line,
      if start = '1' then
        from_x   <= point_x;
        from_y   <= point_y;
        leftward <= from_x < point_x;
        upward   <= from_y < point_y;
        if joined = '1' then
          width  <= distance(from_x, point_x);
          height <= distance(from_y, point_y);
        else
          width  <= ZERO;
          height <= ZERO;
        end if;
      end if;

      -- find its longer side,
      if measured = '1' then
        steep <= height > width;
        if height > width then
          major <= height;
          minor <= width;
        else
          major <= width;
          minor <= height;
        end if;
      end if;

      -- and walk along that.
      if sorted = '1' then
        pen_x <= from_x;
        pen_y <= from_y;
        slack <= shift_right(major, 1);
        count <= ZERO;
      elsif drawing = '1' then
        if diagonal = '1' or not steep then
          pen_x <= moved(pen_x, leftward);
        end if;
        if diagonal = '1' or steep then
          pen_y <= moved(pen_y, upward);
        end if;
        if diagonal = '1' then
          slack <= remainder(BITS - 1 downto 0) + major;
        else
          slack <= remainder(BITS - 1 downto 0);
        end if;
        count <= count + 1;
      end if;
    end if;
  end process;

  pixel <= drawing;
  x     <= pen_x;
  y     <= pen_y;
end architecture;
