-- UART transmitter. It takes `data` in a clock where `start` is high and `busy` is low. The start
-- bit and `busy` begin in the next clock, and `busy` falls after the last stop bit.
-- Needs baud_timer. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_uart_tx is
  generic (
    BITS       : natural := 8;    -- data bits, 5 to 9
    PARITY     : natural := 0;    -- 0 none, 1 odd, 2 even
    STOP_BITS  : natural := 1;    -- 1 or 2
    ON_EDGE    : natural := 0;    -- 1: only a rising edge of `start` counts, unless `busy`
    DIVISOR    : natural := 217;  -- whole clocks a bit, 8 or more
    FRACTION   : natural := 0;    -- 32nds of a clock more, 0 to 31
    COUNT_BITS : natural := 8     -- enough for DIVISOR - 2
  );
  port (
    clk   : in  std_logic;
    rst   : in  std_logic;
    data  : in  unsigned(BITS - 1 downto 0);
    start : in  std_logic;
    busy  : out std_logic;
    tx    : out std_logic
  );
end entity;

architecture rtl of vgagen_uart_tx is
  constant TOP : natural := BITS + (PARITY + 1) / 2 + STOP_BITS - 1;

  function parity_bit(value : unsigned) return std_logic is
    variable sum : std_logic := '0';
  begin
    for i in value'range loop
      sum := sum xor value(i);
    end loop;
    if PARITY = 1 then
      return not sum;
    end if;
    return sum;
  end function;

  signal shifter      : unsigned(TOP downto 0) := (others => '0');
  signal start_before : std_logic              := '0';
  signal busy_reg     : std_logic              := '0';
  signal tx_reg       : std_logic              := '1';

  signal tick, restart, go, empty : std_logic;
begin
  restart <= not busy_reg;
  go      <= start and not start_before when ON_EDGE /= 0 else start;
  empty   <= '1' when shifter = 0 else '0';

  u_timer : entity work.vgagen_baud_timer
    generic map (
      DIVISOR    => DIVISOR,
      FRACTION   => FRACTION,
      COUNT_BITS => COUNT_BITS
    )
    port map (
      clk     => clk,
      restart => restart,
      half    => '0',
      tick    => tick
    );

  -- Zeros follow the stop bits through the shifter, so it is empty when they have gone.
  process (clk)
  begin
    if rising_edge(clk) then
      if busy_reg = '0' then
        shifter                    <= (others => '1');
        shifter(BITS - 1 downto 0) <= data;
        if PARITY /= 0 then
          shifter(BITS) <= parity_bit(data);
        end if;
      elsif tick = '1' then
        shifter <= shift_right(shifter, 1);
      end if;
    end if;
  end process;

  process (clk)
  begin
    if rising_edge(clk) then
      start_before <= start and not rst;
      if rst = '1' then
        busy_reg <= '0';
        tx_reg   <= '1';
      elsif busy_reg = '0' then
        busy_reg <= go;
        tx_reg   <= not go;
      elsif tick = '1' then
        busy_reg <= not empty;
        tx_reg   <= shifter(0) or empty;
      end if;
    end if;
  end process;

  busy <= busy_reg;
  tx   <= tx_reg;
end architecture;
