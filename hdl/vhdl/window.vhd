-- A square window that slides over a picture. Past any edge, it sees the edge pixel again.
-- The line buffer is outside: at each column it is read into `above`, and written from `kept`.
-- Latency: one clock from shift to taps. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_window is
  generic (
    BITS : natural := 8;  -- of a pixel
    SIDE : natural := 3
  );
  port (
    clk         : in  std_logic;
    shift       : in  std_logic;  -- take a column
    at_left     : in  std_logic;  -- where `pixel` lies in the picture
    past_right  : in  std_logic;
    at_top      : in  std_logic;
    past_bottom : in  std_logic;
    pixel       : in  unsigned(BITS - 1 downto 0);
    above       : in  unsigned((SIDE - 1) * BITS - 1 downto 0);  -- the nearest row in the low bits
    kept        : out unsigned((SIDE - 1) * BITS - 1 downto 0);
    -- By column, then row; the newest in the low bits.
    taps        : out unsigned(SIDE * SIDE * BITS - 1 downto 0)
  );
end entity;

architecture rtl of vgagen_window is
  constant COLUMN_BITS : natural := SIDE * BITS;

  signal columns : unsigned(SIDE * COLUMN_BITS - 1 downto 0) := (others => '0');
  signal newest  : unsigned(BITS - 1 downto 0);
  signal column  : unsigned(COLUMN_BITS - 1 downto 0);

  function repeated(part : unsigned; times : natural) return unsigned is
    variable result : unsigned(times * part'length - 1 downto 0);
  begin
    for i in 0 to times - 1 loop
      result((i + 1) * part'length - 1 downto i * part'length) := part;
    end loop;
    return result;
  end function;
begin
  -- The last row comes round again, and the first fills the whole line buffer.
  newest <= above(BITS - 1 downto 0) when past_bottom = '1' else pixel;
  column <= above & newest;
  kept   <= repeated(pixel, SIDE - 1) when at_top = '1' else
            column(COLUMN_BITS - BITS - 1 downto 0);

  -- Likewise the last column stays, and the first fills the whole window.
  process (clk)
  begin
    if rising_edge(clk) then
      if shift = '1' then
        if past_right = '0' then
          columns(COLUMN_BITS - 1 downto 0) <= column;
        end if;
        if at_left = '1' then
          columns(columns'high downto COLUMN_BITS) <= repeated(column, SIDE - 1);
        else
          columns(columns'high downto COLUMN_BITS) <=
            columns((SIDE - 1) * COLUMN_BITS - 1 downto 0);
        end if;
      end if;
    end if;
  end process;

  taps <= columns;
end architecture;
