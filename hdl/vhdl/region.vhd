-- Strobes for a box on the raster. The box may run over the end of a line or a frame, as one that
-- starts early does. `rows` changes only after `line_done`, so it is steady through `columns`.
-- Latency: one pixel from h to columns. Clock domain: clk, moving on while ce is high.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_region is
  generic (
    H_BITS  : natural := 10;
    V_BITS  : natural := 10;
    H_OPEN  : natural := 144;  -- h just before the first column
    H_CLOSE : natural := 784;  -- h in the last column
    V_OPEN  : natural := 35;   -- v at the line_done before the first row
    V_CLOSE : natural := 515   -- v at the last row's line_done
  );
  port (
    clk       : in  std_logic;
    rst       : in  std_logic;
    ce        : in  std_logic;
    h         : in  unsigned(H_BITS - 1 downto 0);
    v         : in  unsigned(V_BITS - 1 downto 0);
    columns   : out std_logic;
    rows      : out std_logic;
    line_done : out std_logic  -- one pixel, just after the last column
  );
end entity;

architecture rtl of vgagen_region is
  signal in_columns, in_rows, closed : std_logic := '0';
  signal opening, closing, top, bottom : std_logic;
begin
  opening <= '1' when h = H_OPEN else '0';
  closing <= '1' when h = H_CLOSE else '0';
  top     <= '1' when v = V_OPEN else '0';
  bottom  <= '1' when v = V_CLOSE else '0';

  process (clk)
  begin
    if rising_edge(clk) then
      if ce = '1' then
        in_columns <= opening or (in_columns and not closing);
        closed     <= closing;
        if closed = '1' then
          in_rows <= top or (in_rows and not bottom);
        end if;
      end if;
      if rst = '1' then
        closed  <= '0';
        in_rows <= '0';
      end if;
    end if;
  end process;

  columns   <= in_columns;
  rows      <= in_rows;
  line_done <= closed;
end architecture;
