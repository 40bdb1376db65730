-- The receiver as its peers are measured: 115200 8N1 at 25 MHz, with no error output.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity uart_receiver is
    port (
        clk   : in  std_logic;
        rst   : in  std_logic;
        rx    : in  std_logic;
        data  : out unsigned(7 downto 0);
        valid : out std_logic
    );
end entity;

architecture rtl of uart_receiver is
begin
    u_rx : entity work.vgagen_uart_rx
        generic map (BITS => 8, PARITY => 0, DIVISOR => 217, FRACTION => 0, COUNT_BITS => 8)
        port map (clk => clk, rst => rst, rx => rx, data => data, valid => valid, error => open);
end architecture;
