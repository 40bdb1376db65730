-- Offers a write for each pixel of a square, in reading order, if `paint` is high at `sample`. A
-- write happens in a clock with `wr_valid` and `wr_ready` high; the first is offered two clocks
-- after `sample`. The next `sample` ends an unfinished square. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_brush is
  generic (
    SIZE         : natural := 4;    -- the square's side, in pixels
    SIZE_BITS    : natural := 2;    -- enough for SIZE - 1
    STRIDE       : natural := 640;  -- from one row's address to the next
    ADDRESS_BITS : natural := 19
  );
  port (
    clk        : in  std_logic;
    rst        : in  std_logic;

    sample     : in  std_logic;
    paint      : in  std_logic;
    corner     : in  unsigned(ADDRESS_BITS - 1 downto 0);  -- the top left pixel's address

    wr_valid   : out std_logic;
    wr_ready   : in  std_logic;
    wr_address : out unsigned(ADDRESS_BITS - 1 downto 0)
  );
end entity;

architecture rtl of vgagen_brush is
  constant LAST     : natural := SIZE - 1;
  constant NEXT_ROW : natural := (STRIDE - LAST) mod 2 ** ADDRESS_BITS;

  signal start, offered : std_logic                           := '0';
  signal column, row    : unsigned(SIZE_BITS - 1 downto 0)    := (others => '0');
  signal address        : unsigned(ADDRESS_BITS - 1 downto 0) := (others => '0');

  signal written, row_ends, last_row : boolean;
  signal step                        : unsigned(ADDRESS_BITS - 1 downto 0);
begin
  written  <= offered = '1' and wr_ready = '1';
  row_ends <= SIZE = 1 or column = LAST;
  last_row <= SIZE = 1 or row = LAST;

  step <= to_unsigned(NEXT_ROW, ADDRESS_BITS) when row_ends else to_unsigned(1, ADDRESS_BITS);

  process (clk)
  begin
    if rising_edge(clk) then
      start <= sample and paint and not rst;
      if rst = '1' or sample = '1' or (written and row_ends and last_row) then
        offered <= '0';
      elsif start = '1' then
        offered <= '1';
      end if;
    end if;
  end process;

  process (clk)
  begin
    if rising_edge(clk) then
      if start = '1' then
        column  <= (others => '0');
        row     <= (others => '0');
        address <= corner;
      elsif written then
        column  <= column + 1;
        address <= address + step;
        if row_ends then
          column <= (others => '0');
          row    <= row + 1;
        end if;
      end if;
    end if;
  end process;

  wr_valid   <= offered;
  wr_address <= corner when SIZE = 1 else address;
end architecture;
