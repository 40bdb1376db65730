-- The `framed` protocol, version 1: bytes from uart_rx become pixel writes, and replies for uart_tx
-- (with ON_EDGE = 0). A packet is decoded into one half of a buffer while the one before it is
-- written from the other, so nothing is written until its CRC has passed.
-- Needs packet_unpacker, upload_address and packet_reply.
--
-- The buffer is a 512 x 8 memory outside, with one clock of read latency. `rx_data` must hold for
-- ten clocks after `rx_valid`. A write happens in a clock with `wr_valid` and `wr_ready` high, and
-- may wait any time: a packet that ends meanwhile is answered as busy, and is sent again.
-- Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_packet_loader is
  generic (
    DEPTH        : natural := 8;      -- bits a stored word, 1 to 24
    DEPTH_CODE   : natural := 818;    -- as the protocol names the depth: 0x332 for rgb332
    SEED_HIGH    : natural := 16567;  -- halves of the CRC register after the bytes
    SEED_LOW     : natural := 64067;  -- that describe the picture
    WIDTH        : natural := 640;    -- of the picture, in stored pixels
    HEIGHT       : natural := 480;
    COLUMN_BITS  : natural := 0;      -- address = y * 2^COLUMN_BITS + x; if 0, y * WIDTH + x
    ADDRESS_BITS : natural := 19      -- enough for the last address; more than COLUMN_BITS
  );
  port (
    clk               : in  std_logic;
    rst               : in  std_logic;

    rx_data           : in  unsigned(7 downto 0);
    rx_valid          : in  std_logic;

    tx_data           : out unsigned(7 downto 0);
    tx_start          : out std_logic;
    tx_busy           : in  std_logic;

    buffer_wr_enable  : out std_logic;
    buffer_wr_address : out unsigned(8 downto 0);
    buffer_wr_data    : out unsigned(7 downto 0);
    buffer_rd_address : out unsigned(8 downto 0);
    buffer_rd_data    : in  unsigned(7 downto 0);

    wr_valid          : out std_logic;
    wr_ready          : in  std_logic;
    wr_address        : out unsigned(ADDRESS_BITS - 1 downto 0);
    wr_data           : out unsigned(DEPTH - 1 downto 0)
  );
end entity;

architecture rtl of vgagen_packet_loader is
  subtype byte is unsigned(7 downto 0);
  subtype crc_type is unsigned(31 downto 0);
  constant VERSION    : byte     := x"01";
  constant SEED       : crc_type := to_unsigned(SEED_HIGH, 16) & to_unsigned(SEED_LOW, 16);
  constant POLYNOMIAL : crc_type := x"EDB88320";
  constant RESIDUE    : crc_type := x"DEBB20E3";  -- of any message followed by its CRC

  signal closing    : std_logic            := '0';    -- a zero has just come
  signal opened     : std_logic            := '0';
  signal block_left : byte                 := x"01";  -- bytes to the next COBS code
  signal is_code    : std_logic            := '0';
  signal storing    : std_logic            := '0';
  signal bit_index  : unsigned(2 downto 0) := "000";
  signal position   : byte                 := x"00";
  signal crc        : crc_type             := SEED;
  signal spoiled    : std_logic            := '0';
  signal has_header : std_logic            := '0';
  signal intact     : std_logic            := '0';
  signal number     : unsigned(6 downto 0) := (others => '0');
  signal half       : std_logic            := '0';

  signal unpacking, arrived, at_code, answer, accept : std_logic;
  signal rd_position, decoded, size                  : byte;
begin
  arrived <= '0' when std_logic_vector(rx_data) = x"00" else rx_valid;
  at_code <= '1' when block_left = 1 else '0';
  decoded <= x"00" when is_code = '1' else rx_data;
  answer  <= closing and opened;
  accept  <= answer and intact and not unpacking;
  size    <= position - 4;

  -- COBS: each code gives the distance to the next, and all but the first stand for a zero.
  process (clk)
  begin
    if rising_edge(clk) then
      closing <= rx_valid and not arrived and not rst;
      if rst = '1' or closing = '1' then
        opened     <= '0';
        block_left <= x"01";
        storing    <= '0';
      elsif arrived = '1' then
        opened <= '1';
        if at_code = '1' then
          block_left <= rx_data;
        else
          block_left <= block_left - 1;
        end if;
        is_code <= at_code;
        storing <= opened;
      elsif bit_index = 7 then
        storing <= '0';
      end if;
    end if;
  end process;

  -- A decoded byte takes eight clocks to pass through the CRC.
  process (clk)
    variable feedback : crc_type;
  begin
    if rising_edge(clk) then
      feedback := (others => crc(0) xor decoded(to_integer(bit_index)));
      if rst = '1' or closing = '1' then
        bit_index  <= "000";
        position   <= x"00";
        crc        <= SEED;
        spoiled    <= '0';
        has_header <= '0';
      elsif storing = '1' then
        bit_index <= bit_index + 1;
        crc       <= shift_right(crc, 1) xor (POLYNOMIAL and feedback);
        if bit_index = 7 then
          position <= position + 1;
        end if;
        if (position = 0 and decoded /= VERSION) or position = 253 then
          spoiled <= '1';
        end if;
        if position = 1 then
          number <= decoded(6 downto 0);
        end if;
        if position(3) = '1' then
          has_header <= '1';
        end if;
      end if;
    end if;
  end process;

  process (clk)
  begin
    if rising_edge(clk) then
      intact <= '0';
      if crc = RESIDUE then
        intact <= at_code and has_header and not spoiled;
      end if;
      half <= (half xor accept) and not rst;
    end if;
  end process;

  u_unpacker : entity work.vgagen_packet_unpacker
    generic map (
      DEPTH        => DEPTH,
      WIDTH        => WIDTH,
      HEIGHT       => HEIGHT,
      COLUMN_BITS  => COLUMN_BITS,
      ADDRESS_BITS => ADDRESS_BITS
    )
    port map (
      clk        => clk,
      rst        => rst,
      start      => accept,
      size       => size,
      busy       => unpacking,
      rd_address => rd_position,
      rd_data    => buffer_rd_data,
      wr_valid   => wr_valid,
      wr_ready   => wr_ready,
      wr_address => wr_address,
      wr_data    => wr_data
    );

  u_reply : entity work.vgagen_packet_reply
    generic map (
      WIDTH      => WIDTH,
      HEIGHT     => HEIGHT,
      DEPTH_CODE => DEPTH_CODE
    )
    port map (
      clk      => clk,
      rst      => rst,
      start    => answer,
      intact   => intact,
      no_room  => unpacking,
      number   => number,
      tx_data  => tx_data,
      tx_start => tx_start,
      tx_busy  => tx_busy
    );

  buffer_wr_enable  <= storing;
  buffer_wr_address <= half & position;
  buffer_wr_data    <= decoded;
  buffer_rd_address <= (not half) & rd_position;
end architecture;
