-- Carries out a terminal's commands: it keeps the cursor, and writes cells.
--
-- Addresses are as on the screen, and a row goes by that of its first cell. The memory adds
-- `origin` to each, so scrolling only moves that on and erases one row. The cursor moves a cell a
-- clock, and the pen writes one in each clock with `wr_valid` and `wr_ready` high; no command may
-- come while either is `busy`.
-- A reset sends the cursor home. It leaves the cells in their places, and lets the pen finish.
-- Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_terminal_screen is
  generic (
    COLUMNS      : natural := 80;
    ROWS         : natural := 30;
    STRIDE       : natural := 80;  -- words from one row to the next
    NUMBER_BITS  : natural := 7;   -- at least 4, and enough for COLUMNS and ROWS
    ADDRESS_BITS : natural := 12   -- no fewer than NUMBER_BITS
  );
  port (
    clk             : in  std_logic;
    rst             : in  std_logic;

    busy            : out std_logic;
    print           : in  std_logic;
    carriage_return : in  std_logic;
    line_feed       : in  std_logic;
    backspace       : in  std_logic;
    tab             : in  std_logic;
    move            : in  std_logic;
    place           : in  std_logic;
    erase_screen    : in  std_logic;
    erase_line      : in  std_logic;
    code            : in  unsigned(7 downto 0);
    colors          : in  unsigned(7 downto 0);
    first           : in  unsigned(NUMBER_BITS - 1 downto 0);
    second          : in  unsigned(NUMBER_BITS - 1 downto 0);

    wr_valid        : out std_logic;
    wr_ready        : in  std_logic;
    wr_address      : out unsigned(ADDRESS_BITS - 1 downto 0);
    wr_data         : out unsigned(15 downto 0) := (others => '0');

    origin          : out unsigned(ADDRESS_BITS - 1 downto 0);
    cursor          : out unsigned(ADDRESS_BITS - 1 downto 0)  -- its cell's address
  );
end entity;

architecture rtl of vgagen_terminal_screen is
  subtype address is unsigned(ADDRESS_BITS - 1 downto 0);
  subtype number is unsigned(NUMBER_BITS - 1 downto 0);

  constant LAST_COLUMN : natural := COLUMNS - 1;
  constant LAST_ROW    : natural := (ROWS - 1) * STRIDE;
  constant LAST_CELL   : natural := LAST_ROW + LAST_COLUMN;

  constant BLANK  : unsigned(15 downto 0) := x"0720";
  constant TOP    : address := (others => '0');
  constant BOTTOM : address := to_unsigned(LAST_ROW, ADDRESS_BITS);
  constant STEP   : address := to_unsigned(STRIDE mod 2 ** ADDRESS_BITS, ADDRESS_BITS);

  signal ring_start, row         : address := TOP;
  signal pen, pen_end            : address := TOP;
  signal column                  : number  := (others => '0');
  signal wrap_due                : boolean := false;  -- the last column has been printed in
  signal rows_left, columns_left : number  := (others => '0');
  signal backwards, tabbing      : boolean := false;
  signal writing                 : boolean := false;

  signal at_left, at_right, wraps, scrolls, erases, vertical : boolean;
  signal next_row, here : address;
  signal distance       : number;
begin
  at_left  <= column = 0;
  at_right <= column = LAST_COLUMN;
  wraps    <= print = '1' and wrap_due;
  scrolls  <= (line_feed = '1' or wraps) and row = BOTTOM;
  erases   <= (erase_screen = '1' or erase_line = '1') and first < 3;
  vertical <= code(1) /= code(0);  -- A and B, not C and D
  next_row <= BOTTOM when row = BOTTOM else row + STEP;
  distance <= to_unsigned(1, NUMBER_BITS) when first = 0 else first;
  here     <= row + column;

  -- The cursor.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' or place = '1' then
        row       <= TOP;
        column    <= (others => '0');
        backwards <= false;
        tabbing   <= false;
        -- Rows and columns count from 1.
        rows_left    <= (others => '0');
        columns_left <= (others => '0');
        if rst = '0' and first /= 0 then
          rows_left <= first - 1;
        end if;
        if rst = '0' and second /= 0 then
          columns_left <= second - 1;
        end if;
      else
        if line_feed = '1' or wraps then
          row <= next_row;
        end if;
        if line_feed = '1' or carriage_return = '1' then
          column <= (others => '0');
        end if;
        if wraps then
          column <= to_unsigned(1 mod COLUMNS, NUMBER_BITS);
        end if;
        if (print = '1' or tab = '1' or tabbing) and not at_right then
          column <= column + 1;
        end if;
        if backspace = '1' and not at_left then
          column <= column - 1;
        end if;
        if tab = '1' or tabbing then
          tabbing <= not at_right and column(2 downto 0) /= 7;
        end if;

        if move = '1' then
          backwards <= code(1) = '0';  -- A and D
          if vertical then
            rows_left <= distance;
          else
            columns_left <= distance;
          end if;
        end if;
        if rows_left /= 0 then
          rows_left <= rows_left - 1;
          if not backwards then
            row <= next_row;
          elsif row /= TOP then
            row <= row - STEP;
          end if;
        end if;
        if columns_left /= 0 then
          columns_left <= columns_left - 1;
          if backwards and not at_left then
            column <= column - 1;
          elsif not backwards and not at_right then
            column <= column + 1;
          end if;
        end if;
      end if;

      if (rst or place or move or line_feed or carriage_return or backspace or tab) = '1'
         or erases then
        wrap_due <= false;
      elsif print = '1' then
        wrap_due <= at_right and (COLUMNS = 1 or not wrap_due);
      end if;
    end if;
  end process;

  -- The ring of rows.
  process (clk)
  begin
    if rising_edge(clk) then
      if scrolls and rst = '0' then
        if ring_start = BOTTOM then
          ring_start <= TOP;
        else
          ring_start <= ring_start + STEP;
        end if;
      end if;
    end if;
  end process;

  -- The pen writes one word, and then blanks as far as pen_end.
  process (clk)
  begin
    if rising_edge(clk) then
      if writing then
        if wr_ready = '1' then
          writing <= pen /= pen_end;
          pen     <= pen + 1;
          wr_data <= BLANK;
        end if;
      else
        writing <= rst = '0' and (print = '1' or scrolls or erases);
        if print = '1' then
          wr_data <= colors & code;
        else
          wr_data <= BLANK;
        end if;
        if line_feed = '1' or wraps then
          pen <= next_row;
          if scrolls then
            pen_end <= to_unsigned(LAST_CELL, ADDRESS_BITS);
          else
            pen_end <= next_row;
          end if;
        else
          -- An erase's number is 0 for from the cursor, 1 for up to it, and 2 for all.
          if print = '1' or first(1 downto 0) = 0 then
            pen <= here;
          elsif erase_screen = '1' then
            pen <= TOP;
          else
            pen <= row;
          end if;
          if print = '1' or first(0) = '1' then
            pen_end <= here;
          elsif erase_screen = '1' then
            pen_end <= to_unsigned(LAST_CELL, ADDRESS_BITS);
          else
            pen_end <= row + LAST_COLUMN;
          end if;
        end if;
      end if;
    end if;
  end process;

  busy       <= '1' when writing or tabbing or rows_left /= 0 or columns_left /= 0 else '0';
  wr_valid   <= '1' when writing else '0';
  wr_address <= pen;
  origin     <= ring_start;
  cursor     <= here;
end architecture;
