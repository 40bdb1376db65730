-- The twin of uart_bench.v.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;
use work.serial_bench_io.all;

entity uart_bench is
    generic (BITS, PARITY, STOP_BITS, ON_EDGE, DIVISOR, FRACTION, COUNT_BITS : natural := 0);
end entity;

architecture bench of uart_bench is
    signal clk, rst, start, valid, error, busy : std_logic := '0';
    signal rx, tx                              : std_logic := '1';
    signal tx_data, data : unsigned(BITS - 1 downto 0) := (others => '0');
begin
    u_rx : entity work.vgagen_uart_rx
        generic map (BITS, PARITY, DIVISOR, FRACTION, COUNT_BITS)
        port map (clk, rst, rx, data, valid, error);
    u_tx : entity work.vgagen_uart_tx
        generic map (BITS, PARITY, STOP_BITS, ON_EDGE, DIVISOR, FRACTION, COUNT_BITS)
        port map (clk, rst, tx_data, start, busy, tx);

    process
        file stimulus : text open read_mode is "stimulus.txt";
        variable row              : numbers(0 to 4);
        variable now, data_before : integer   := 0;
        variable tx_before        : std_logic := '1';
        variable busy_before      : std_logic := '0';
    begin
        while not endfile(stimulus) loop
            read_row(stimulus, row);
            rst     <= level(row(1));
            rx      <= level(row(2));
            start   <= level(row(3));
            tx_data <= to_unsigned(row(4), BITS);
            for i in 1 to row(0) loop
                wait for 1 ns;
                if valid = '1' then print("valid", (now, to_integer(data))); end if;
                if error = '1' then print("error", (now, to_integer(data))); end if;
                if data /= data_before then print("data", (now, to_integer(data))); end if;
                if tx /= tx_before then print("tx", (now, number(tx))); end if;
                if busy /= busy_before then print("busy", (now, number(busy))); end if;
                data_before := to_integer(data);
                tx_before   := tx;
                busy_before := busy;
                clk <= '1';
                wait for 1 ns;
                clk <= '0';
                now := now + 1;
            end loop;
        end loop;
        wait;
    end process;
end architecture;
