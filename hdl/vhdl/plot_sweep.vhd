-- Spreads POINTS points over COLUMNS columns, over and over, and writes each column's highest and
-- lowest row. A column starts from the point before it, so that the trace is joined.
-- A point takes one clock, and one more for each column that it covers. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_plot_sweep is
  generic (
    POINTS      : natural := 1000;
    COLUMNS     : natural := 256;
    SHARE_BITS  : natural := 11;  -- enough for POINTS + COLUMNS, and for twice POINTS
    FIRST       : natural := 0;   -- the number of the first column
    COLUMN_BITS : natural := 9;   -- enough for FIRST + COLUMNS
    ROW_BITS    : natural := 8
  );
  port (
    clk      : in  std_logic;
    rst      : in  std_logic;
    point    : in  std_logic;
    row      : in  unsigned(ROW_BITS - 1 downto 0);
    write    : out std_logic;
    column   : out unsigned(COLUMN_BITS - 1 downto 0);
    top      : out unsigned(ROW_BITS - 1 downto 0);
    bottom   : out unsigned(ROW_BITS - 1 downto 0);
    frontier : out unsigned(COLUMN_BITS - 1 downto 0)  -- the first that this sweep has not written
  );
end entity;

architecture rtl of vgagen_plot_sweep is
  constant START : unsigned(COLUMN_BITS - 1 downto 0) := to_unsigned(FIRST, COLUMN_BITS);

  -- A point brings COLUMNS shares, and a column takes POINTS of them.
  signal shares           : unsigned(SHARE_BITS - 1 downto 0) := (others => '0');
  signal current, reached : unsigned(COLUMN_BITS - 1 downto 0) := START;
  signal latest, highest, lowest : unsigned(ROW_BITS - 1 downto 0) := (others => '0');
  signal writing, joined : std_logic := '0';
  signal column_ends, covers_more, sweep_ends : std_logic;
begin
  column_ends <= writing when shares >= POINTS else '0';
  covers_more <= writing when shares >= 2 * POINTS else '0';
  sweep_ends  <= '1' when current = FIRST + COLUMNS - 1 else '0';

  -- Which column is being written.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        shares  <= (others => '0');
        current <= START;
        reached <= START;
        writing <= '0';
        joined  <= '0';
      else
        writing <= point or covers_more;
        if writing = '1' then
          reached <= current + 1;
        end if;
        if point = '1' then
          shares <= shares + COLUMNS;
          joined <= '1';
        elsif column_ends = '1' then
          shares <= shares - POINTS;
          if sweep_ends = '1' then
            current <= START;
          else
            current <= current + 1;
          end if;
          joined <= not sweep_ends;
        end if;
      end if;
    end if;
  end process;

  -- The rows that it spans.
  process (clk)
  begin
    if rising_edge(clk) then
      if point = '1' then
        latest <= row;
        if joined = '0' or row < highest then
          highest <= row;
        end if;
        if joined = '0' or row > lowest then
          lowest <= row;
        end if;
      elsif column_ends = '1' then
        highest <= latest;
        lowest  <= latest;
      end if;
    end if;
  end process;

  write    <= writing;
  column   <= current;
  top      <= highest;
  bottom   <= lowest;
  frontier <= reached;
end architecture;
