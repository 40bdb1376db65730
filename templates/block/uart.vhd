-- UART: a receiver and a transmitter for {{format}}. The mean baud is {{true_baud}}.
-- A bad character is one with a wrong parity or no stop bit.
-- The top entity is the last in this file.
{% include block/usage.vhd %}

---------------------------------------------------------------------------------------------------
-- The top: the receiver and the transmitter side by side. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity {{name}} is
  port (
    clk      : in  std_logic;
    rst      : in  std_logic;
    rx       : in  std_logic;
    rx_data  : out std_logic_vector({{high}} downto 0);
    rx_valid : out std_logic;
    rx_error : out std_logic;
    tx       : out std_logic;
    tx_data  : in  std_logic_vector({{high}} downto 0);
    tx_valid : in  std_logic;
    tx_ready : out std_logic
  );
end entity;

architecture rtl of {{name}} is
  constant BITS       : natural := {{bits}};
  constant PARITY     : natural := {{parity}};  {{|}}-- 0 none, 1 odd, 2 even
  constant STOP_BITS  : natural := {{stop_bits}};  {{|}}-- that are sent; the receiver needs only one
  constant DIVISOR    : natural := {{divisor}};  {{|}}-- whole clocks a bit
  constant FRACTION   : natural := {{fraction}};  {{|}}-- 32nds of a clock more
  constant COUNT_BITS : natural := {{count_bits}};  {{|}}-- enough for DIVISOR - 2

  signal received, to_send : unsigned(BITS - 1 downto 0);
  signal tx_busy           : std_logic;
begin
  u_receiver : entity work.{{name}}_uart_rx
    generic map (
      BITS       => BITS,
      PARITY     => PARITY,
      DIVISOR    => DIVISOR,
      FRACTION   => FRACTION,
      COUNT_BITS => COUNT_BITS
    )
    port map (
      clk   => clk,
      rst   => rst,
      rx    => rx,
      data  => received,
      valid => rx_valid,
      error => rx_error
    );

  u_transmitter : entity work.{{name}}_uart_tx
    generic map (
      BITS       => BITS,
      PARITY     => PARITY,
      STOP_BITS  => STOP_BITS,
      DIVISOR    => DIVISOR,
      FRACTION   => FRACTION,
      COUNT_BITS => COUNT_BITS
    )
    port map (
      clk   => clk,
      rst   => rst,
      data  => to_send,
      start => tx_valid,
      busy  => tx_busy,
      tx    => tx
    );

  rx_data  <= std_logic_vector(received);
  to_send  <= unsigned(tx_data);
  tx_ready <= not tx_busy and not rst;
end architecture;
