-- Turns the address and the spans of a checked packet into pixel writes. `start`, while `busy` is
-- low, reads the packet's bytes from 2 up to but not including `size`, a bit each clock. That takes
-- nine clocks a byte, and the time of the writes. It stops early past the last pixel. `rd_data` is
-- the byte at the `rd_address` of the clock before. Needs upload_address. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_packet_unpacker is
  generic (
    DEPTH        : natural := 8;    -- bits a stored word, 1 to 24
    WIDTH        : natural := 640;  -- of the picture, in stored pixels
    HEIGHT       : natural := 480;
    COLUMN_BITS  : natural := 0;    -- address = y * 2^COLUMN_BITS + x; if 0, y * WIDTH + x
    ADDRESS_BITS : natural := 19    -- enough for the last address; more than COLUMN_BITS
  );
  port (
    clk        : in  std_logic;
    rst        : in  std_logic;

    start      : in  std_logic;
    size       : in  unsigned(7 downto 0);
    busy       : out std_logic;
    rd_address : out unsigned(7 downto 0);
    rd_data    : in  unsigned(7 downto 0);

    wr_valid   : out std_logic;
    wr_ready   : in  std_logic;
    wr_address : out unsigned(ADDRESS_BITS - 1 downto 0);
    wr_data    : out unsigned(DEPTH - 1 downto 0)
  );
end entity;

architecture rtl of vgagen_packet_unpacker is
  type state_type is (AT_REST, WRITING, IN_ADDRESS, IN_KIND, IN_LONG, IN_COUNT, IN_WORD);
  constant WORD_END : unsigned(4 downto 0) := to_unsigned(DEPTH - 1, 5);

  signal state     : state_type            := AT_REST;
  signal end_byte  : unsigned(7 downto 0)  := (others => '0');
  signal place     : unsigned(10 downto 0) := to_unsigned(16, 11);  -- byte and bit
  signal fetched   : std_logic             := '0';
  signal bits_left : unsigned(4 downto 0)  := to_unsigned(23, 5);  -- in the field, less one
  signal is_run    : std_logic             := '0';
  signal count     : unsigned(13 downto 0) := (others => '0');  -- pixels left, less one
  signal word      : unsigned(DEPTH - 1 downto 0) := (others => '0');

  signal past, idle, reading, take, next_bit, field_ends : std_logic;
  signal shift, offered, step, finished                  : std_logic;
  signal bit_index : unsigned(2 downto 0) := "000";
begin
  idle       <= '1' when state = AT_REST else '0';
  reading    <= not idle when state /= WRITING else '0';
  take       <= reading and fetched;
  bit_index  <= not place(2 downto 0);
  next_bit   <= rd_data(to_integer(bit_index));
  field_ends <= take when bits_left = 0 else '0';
  shift      <= take when state = IN_ADDRESS else '0';
  offered    <= not past when state = WRITING else '0';
  step       <= offered and wr_ready;
  finished   <= past when state = WRITING else
                reading when place(10 downto 3) = end_byte else '0';

  -- The first bit of each byte waits a clock for the buffer.
  process (clk)
  begin
    if rising_edge(clk) then
      fetched <= not idle and not (take and place(2) and place(1) and place(0));
      if idle = '1' then
        end_byte <= size;
        place    <= to_unsigned(16, 11);
      elsif take = '1' then
        place <= place + 1;
      end if;
    end if;
  end process;

  process (clk)
  begin
    if rising_edge(clk) then
      if take = '1' then
        bits_left <= bits_left - 1;
      end if;
      if state = AT_REST then
        bits_left <= to_unsigned(23, 5);
        if start = '1' then
          state <= IN_ADDRESS;
        end if;
      elsif state = WRITING then
        bits_left <= WORD_END;
        if step = '1' then
          count <= count - 1;
          if count = 0 then
            state <= IN_KIND;
          elsif is_run = '0' then
            state <= IN_WORD;
          end if;
        end if;
      elsif take = '1' then
        case state is
          when IN_ADDRESS =>
            if field_ends = '1' then
              state <= IN_KIND;
            end if;
          when IN_KIND =>
            is_run <= next_bit;
            count  <= (others => '0');
            state  <= IN_LONG;
          when IN_LONG =>
            bits_left <= '0' & next_bit & "101";
            state     <= IN_COUNT;
          when IN_COUNT =>
            count <= count(12 downto 0) & next_bit;
            if field_ends = '1' then
              bits_left <= WORD_END;
              state     <= IN_WORD;
            end if;
          when others =>
            word <= resize(word & next_bit, DEPTH);
            if field_ends = '1' then
              state <= WRITING;
            end if;
        end case;
      end if;
      if rst = '1' or finished = '1' then
        state <= AT_REST;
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
      clear     => idle,
      step      => step,
      shift     => shift,
      shift_bit => next_bit,
      address   => wr_address,
      past      => past
    );

  busy       <= not idle;
  rd_address <= place(10 downto 3);
  wr_valid   <= offered;
  wr_data    <= word;
end architecture;
