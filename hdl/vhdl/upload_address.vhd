-- The memory address of the pixel that an upload has reached. `clear` goes to the first pixel and
-- `step` to the next. After `clear`, `shift` takes a pixel number, y * WIDTH + x, from `shift_bit`,
-- high bit first. Each acts in the next clock. `past` is high beyond the last pixel: do not step.
-- Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_upload_address is
  generic (
    WIDTH        : natural := 640;  -- of the picture, in stored pixels
    HEIGHT       : natural := 480;
    COLUMN_BITS  : natural := 0;    -- address = y * 2^COLUMN_BITS + x; if 0, y * WIDTH + x
    ADDRESS_BITS : natural := 19    -- enough for the last address; more than COLUMN_BITS
  );
  port (
    clk       : in  std_logic;
    clear     : in  std_logic;
    step      : in  std_logic;
    shift     : in  std_logic;
    shift_bit : in  std_logic;
    address   : out unsigned(ADDRESS_BITS - 1 downto 0);
    past      : out std_logic
  );
end entity;

architecture rtl of vgagen_upload_address is
  -- A packed picture counts as one column, with a row for each pixel.
  function row_count return natural is
  begin
    if COLUMN_BITS = 0 then
      return WIDTH * HEIGHT;
    end if;
    return HEIGHT;
  end function;

  constant ROW_BITS : natural                     := ADDRESS_BITS - COLUMN_BITS;
  constant ROWS     : unsigned(ROW_BITS downto 0) := to_unsigned(row_count, ROW_BITS + 1);

  signal row : unsigned(ROW_BITS downto 0) := (others => '0');  -- the top bit keeps any overflow
  signal row_ends, row_bit : std_logic;
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if clear = '1' then
        row <= (others => '0');
      elsif shift = '1' then
        row           <= row(ROW_BITS - 1 downto 0) & row_bit;
        row(ROW_BITS) <= row(ROW_BITS) or row(ROW_BITS - 1);
      elsif step = '1' and row_ends = '1' then
        row <= row + 1;
      end if;
    end if;
  end process;

  -- row >= ROWS, in gates: a comparison would take a carry chain.
  process (row)
    variable reached : std_logic;
  begin
    reached := '1';
    for i in 0 to ROW_BITS loop
      if ROWS(i) = '1' then
        reached := reached and row(i);
      else
        reached := reached or row(i);
      end if;
    end loop;
    past <= reached;
  end process;

  packed_rows : if COLUMN_BITS = 0 generate
    row_ends <= '1';
    row_bit  <= shift_bit;
    address  <= row(ROW_BITS - 1 downto 0);
  end generate;

  padded_rows : if COLUMN_BITS /= 0 generate
    constant ROW_END : unsigned(COLUMN_BITS - 1 downto 0) := to_unsigned(WIDTH - 1, COLUMN_BITS);

    -- Long division by WIDTH: the quotient goes to `row`, and the remainder stays here.
    signal column           : unsigned(COLUMN_BITS - 1 downto 0) := (others => '0');
    signal doubled, reduced : unsigned(COLUMN_BITS downto 0);
  begin
    doubled <= column & shift_bit;
    reduced <= doubled - WIDTH;

    process (clk)
    begin
      if rising_edge(clk) then
        if clear = '1' or (step = '1' and row_ends = '1') then
          column <= (others => '0');
        elsif shift = '1' and row_bit = '1' then
          column <= reduced(COLUMN_BITS - 1 downto 0);
        elsif shift = '1' then
          column <= doubled(COLUMN_BITS - 1 downto 0);
        elsif step = '1' then
          column <= column + 1;
        end if;
      end if;
    end process;

    row_ends <= '1' when (column and ROW_END) = ROW_END else '0';
    row_bit  <= not reduced(COLUMN_BITS);
    address  <= row(ROW_BITS - 1 downto 0) & column;
  end generate;
end architecture;
