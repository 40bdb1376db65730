-- The `raw` protocol: characters from uart_rx become pixel writes, in reading order. A pixel is
-- ceil(DEPTH / BITS) characters, high part first. A bad character skips its pixel. After the last
-- pixel, or after silence, comes the first. Needs upload_address.
--
-- A write is offered one clock after its last character, and happens in a clock with `wr_valid` and
-- `wr_ready` high. That must be before the next character; a slower port needs a write_queue.
-- Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_raw_loader is
  generic (
    BITS         : natural := 8;        -- of a character, 5 to 9
    DEPTH        : natural := 8;        -- bits a stored word, 1 to 24
    IDLE_CLOCKS  : natural := 2501953;  -- between characters, which count as silence
    IDLE_BITS    : natural := 22;       -- enough for IDLE_CLOCKS
    WIDTH        : natural := 640;      -- of the picture, in stored pixels
    HEIGHT       : natural := 480;
    COLUMN_BITS  : natural := 0;        -- address = y * 2^COLUMN_BITS + x; if 0, y * WIDTH + x
    ADDRESS_BITS : natural := 19        -- enough for the last address; more than COLUMN_BITS
  );
  port (
    clk        : in  std_logic;
    rst        : in  std_logic;

    rx_data    : in  unsigned(BITS - 1 downto 0);
    rx_valid   : in  std_logic;
    rx_error   : in  std_logic;

    wr_valid   : out std_logic;
    wr_ready   : in  std_logic;
    wr_address : out unsigned(ADDRESS_BITS - 1 downto 0);
    wr_data    : out unsigned(DEPTH - 1 downto 0)
  );
end entity;

architecture rtl of vgagen_raw_loader is
  constant PARTS    : natural                          := (DEPTH + BITS - 1) / BITS;
  constant IDLE_END : unsigned(IDLE_BITS - 1 downto 0) := to_unsigned(IDLE_CLOCKS, IDLE_BITS);

  signal quiet   : unsigned(IDLE_BITS - 1 downto 0) := (others => '0');
  signal silent  : std_logic                        := '0';
  signal part    : unsigned(2 downto 0)             := "000";
  signal word    : unsigned(DEPTH - 1 downto 0)     := (others => '0');
  signal spoiled : std_logic                        := '0';
  signal pending : std_logic                        := '0';

  signal past, arrived, first_part, last_part, step, expired, clear : std_logic;
begin
  arrived    <= rx_valid or rx_error;
  first_part <= '1' when PARTS = 1 or part = 0 else '0';
  last_part  <= '1' when PARTS = 1 or part = PARTS - 1 else '0';
  step       <= pending and (spoiled or wr_ready);
  expired    <= silent and not arrived;
  clear      <= rst or expired or past;

  process (clk)
  begin
    if rising_edge(clk) then
      silent <= '0';
      if rst = '1' or arrived = '1' then
        quiet <= (others => '0');
      else
        quiet <= quiet + 1;
        if (quiet and IDLE_END) = IDLE_END then
          silent <= '1';
        end if;
      end if;
    end if;
  end process;

  process (clk)
  begin
    if rising_edge(clk) then
      if step = '1' then
        pending <= '0';
      end if;
      if arrived = '1' then
        word    <= resize(word & rx_data, DEPTH);
        spoiled <= rx_error or (spoiled and not first_part);
        pending <= last_part;
        part    <= part + 1;
      end if;
      if rst = '1' or expired = '1' or (arrived = '1' and last_part = '1') then
        part <= "000";
      end if;
      if rst = '1' then
        pending <= '0';
      end if;
    end if;
  end process;

  u_address : entity work.vgagen_upload_address
    generic map (
      WIDTH        => WIDTH,
      HEIGHT       => HEIGHT,
      COLUMN_BITS  => COLUMN_BITS,
      ADDRESS_BITS => ADDRESS_BITS
    )
    port map (
      clk       => clk,
      clear     => clear,
      step      => step,
      shift     => '0',
      shift_bit => '0',
      address   => wr_address,
      past      => past
    );

  wr_valid <= pending and not spoiled;
  wr_data  <= word;
end architecture;
