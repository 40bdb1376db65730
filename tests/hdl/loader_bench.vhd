-- The twin of loader_bench.v.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;
use work.serial_bench_io.all;

entity loader_bench is
    generic (
        FRAMED, BITS, DEPTH, WIDTH, HEIGHT, COLUMN_BITS, ADDRESS_BITS : natural := 0;
        IDLE_CLOCKS, IDLE_BITS, QUEUE_BITS, DEPTH_CODE, SEED_HIGH, SEED_LOW : natural := 0;
        WRITE_CLOCKS, OPEN_CLOCKS, PERIOD : natural := 1
    );
end entity;

architecture bench of loader_bench is
    signal clk, rst, rx_valid, rx_error, wr_valid, wr_ready, tx_start, tx_busy : std_logic := '0';
    signal rx_data     : unsigned(BITS - 1 downto 0) := (others => '0');
    signal wr_address  : unsigned(ADDRESS_BITS - 1 downto 0);
    signal wr_data     : unsigned(DEPTH - 1 downto 0);
    signal tx_data     : unsigned(7 downto 0);
    signal now, waited : natural := 0;
    signal is_open     : boolean;
begin
    is_open  <= now mod PERIOD < OPEN_CLOCKS;
    wr_ready <= '1' when is_open and waited = WRITE_CLOCKS - 1 else '0';

    packets : if FRAMED /= 0 generate
        type bytes is array (511 downto 0) of unsigned(7 downto 0);
        signal rd_data, byte_in : unsigned(7 downto 0);
        signal wr_at, rd_at     : unsigned(8 downto 0);
        signal enable           : std_logic;
    begin
        u_loader : entity work.vgagen_packet_loader
            generic map (
                DEPTH, DEPTH_CODE, SEED_HIGH, SEED_LOW, WIDTH, HEIGHT, COLUMN_BITS, ADDRESS_BITS)
            port map (
                clk, rst, rx_data, rx_valid, tx_data, tx_start, tx_busy, enable, wr_at, byte_in,
                rd_at, rd_data, wr_valid, wr_ready, wr_address, wr_data);
        u_tx : entity work.vgagen_uart_tx
            generic map (8, 0, 2, 0, 8, 0, 3)
            port map (clk, rst, tx_data, tx_start, tx_busy, open);

        process (clk)
            variable memory : bytes;
        begin
            if rising_edge(clk) then
                rd_data <= memory(to_integer(rd_at));
                if enable = '1' then memory(to_integer(wr_at)) := byte_in; end if;
            end if;
        end process;
    end generate;

    raw : if FRAMED = 0 generate
        signal valid, ready : std_logic;
        signal address      : unsigned(wr_address'range);
        signal data         : unsigned(wr_data'range);
    begin
        ready <= '1' when QUEUE_BITS /= 0 else wr_ready;
        u_loader : entity work.vgagen_raw_loader
            generic map (
                BITS, DEPTH, IDLE_CLOCKS, IDLE_BITS, WIDTH, HEIGHT, COLUMN_BITS, ADDRESS_BITS)
            port map (clk, rst, rx_data, rx_valid, rx_error, valid, ready, address, data);

        direct : if QUEUE_BITS = 0 generate
            wr_valid   <= valid;
            wr_address <= address;
            wr_data    <= data;
        end generate;

        queued : if QUEUE_BITS /= 0 generate
            subtype entry_type is unsigned(ADDRESS_BITS + DEPTH - 1 downto 0);
            type entries_type is array (natural range 2 ** QUEUE_BITS - 1 downto 0) of entry_type;
            signal entries      : entries_type;
            signal entry        : entry_type;
            signal wr_at, rd_at : unsigned(QUEUE_BITS - 1 downto 0);
        begin
            u_queue : entity work.vgagen_write_queue
                generic map (QUEUE_BITS)
                port map (clk, rst, valid, wr_valid, wr_ready, wr_at, rd_at);

            process (clk)
            begin
                if rising_edge(clk) then
                    if valid = '1' then entries(to_integer(wr_at)) <= address & data; end if;
                    entry <= entries(to_integer(rd_at));
                end if;
            end process;
            wr_address <= entry(entry'high downto DEPTH);
            wr_data    <= entry(DEPTH - 1 downto 0);
        end generate;
    end generate;

    process (clk)
    begin
        if rising_edge(clk) then
            if wr_valid = '1' and wr_ready = '1' then
                print("write", (now, to_integer(wr_address), to_integer(wr_data)));
            end if;
            if tx_start = '1' and tx_busy = '0' then
                print("reply", (now, to_integer(tx_data)));
            end if;
            waited <= 0;
            if wr_valid = '1' and is_open and wr_ready = '0' then waited <= waited + 1; end if;
            now <= now + 1;
        end if;
    end process;

    process
        file stimulus : text open read_mode is "stimulus.txt";
        variable row  : numbers(0 to 4);
    begin
        while not endfile(stimulus) loop
            read_row(stimulus, row);
            rst      <= level(row(1));
            rx_valid <= level(row(2));
            rx_error <= level(row(3));
            rx_data  <= to_unsigned(row(4), BITS);
            for i in 1 to row(0) loop
                wait for 1 ns;
                clk <= '1';
                wait for 1 ns;
                clk <= '0';
            end loop;
        end loop;
        wait;
    end process;
end architecture;
