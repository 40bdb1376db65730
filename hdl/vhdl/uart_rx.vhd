-- UART receiver. It samples each bit in the middle, ignores a low pulse of under half a bit, and
-- needs one stop bit. `rx` may be asynchronous. Needs baud_timer.
--
-- Four clocks after the middle of the stop bit, `valid` or `error` (framing or parity) is high for
-- one clock. `data` holds the last good character. A break gives one `error`, however long it is.
-- Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_uart_rx is
  generic (
    BITS       : natural := 8;    -- data bits, 5 to 9
    PARITY     : natural := 0;    -- 0 none, 1 odd, 2 even
    DIVISOR    : natural := 217;  -- whole clocks a bit, 8 or more
    FRACTION   : natural := 0;    -- 32nds of a clock more, 0 to 31
    COUNT_BITS : natural := 8     -- enough for DIVISOR - 2
  );
  port (
    clk   : in  std_logic;
    rst   : in  std_logic;
    rx    : in  std_logic;
    data  : out unsigned(BITS - 1 downto 0);
    valid : out std_logic;
    error : out std_logic
  );
end entity;

architecture rtl of vgagen_uart_rx is
  constant TOP : natural := BITS + (PARITY + 1) / 2;

  signal rx_early : std_logic              := '1';
  signal level    : std_logic              := '1';
  signal hunting  : std_logic              := '1';  -- for a start bit
  signal broken   : std_logic              := '0';  -- low ever since a missing stop bit
  signal shifter  : unsigned(TOP downto 0) := (others => '1');
  signal odd_ones : std_logic              := '0';
  signal ended    : std_logic              := '0';
  signal good     : std_logic              := '0';

  signal data_reg             : unsigned(BITS - 1 downto 0) := (others => '0');
  signal valid_reg, error_reg : std_logic                   := '0';

  signal tick, restart, at_stop, parity_ok : std_logic;
begin
  restart   <= hunting and (level or broken);
  at_stop   <= tick and not hunting and not shifter(0);
  parity_ok <= '1' when PARITY = 0 else odd_ones when PARITY = 1 else not odd_ones;

  u_timer : entity work.vgagen_baud_timer
    generic map (
      DIVISOR    => DIVISOR,
      FRACTION   => FRACTION,
      COUNT_BITS => COUNT_BITS
    )
    port map (
      clk     => clk,
      restart => restart,
      half    => hunting,
      tick    => tick
    );

  process (clk)
  begin
    if rising_edge(clk) then
      rx_early <= rx;
      level    <= rx_early;
    end if;
  end process;

  -- The start bit leads the character through a field of ones, so no bit counter is needed:
  -- when it reaches the far end, the next bit is the stop bit.
  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        if hunting = '1' then
          shifter      <= (others => '1');
          shifter(TOP) <= '0';
        else
          shifter <= level & shifter(TOP downto 1);
        end if;
        odd_ones <= not hunting and (odd_ones xor level);
      end if;
    end if;
  end process;

  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        hunting   <= '1';
        broken    <= '0';
        ended     <= '0';
        good      <= '0';
        data_reg  <= (others => '0');
        valid_reg <= '0';
        error_reg <= '0';
      else
        hunting <= at_stop or (hunting and (level or not tick));
        broken  <= not level and (broken or at_stop);
        ended   <= at_stop;
        good    <= at_stop and level and parity_ok;
        if good = '1' then
          data_reg <= shifter(BITS - 1 downto 0);
        end if;
        valid_reg <= good;
        error_reg <= ended and not good;
      end if;
    end if;
  end process;

  data  <= data_reg;
  valid <= valid_reg;
  error <= error_reg;
end architecture;
