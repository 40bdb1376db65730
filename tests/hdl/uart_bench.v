// Plays stimulus.txt (lines of: clocks rst rx start data) to uart_rx and uart_tx, and prints
// what they do, each with its clock.
`default_nettype none

module uart_bench;
    parameter integer BITS = 8, PARITY = 0, STOP_BITS = 1, ON_EDGE = 0;
    parameter integer DIVISOR = 8, FRACTION = 0, COUNT_BITS = 3;

    reg             clk = 0, rst = 0, rx = 1, start = 0, tx_before = 1, busy_before = 0;
    reg  [BITS-1:0] tx_data = 0, data_before = 0;
    wire [BITS-1:0] data;
    wire            valid, error, busy, tx;
    integer         file, clocks, now = 0;

    vgagen_uart_rx #(BITS, PARITY, DIVISOR, FRACTION, COUNT_BITS)
        u_rx (clk, rst, rx, data, valid, error);
    vgagen_uart_tx #(BITS, PARITY, STOP_BITS, ON_EDGE, DIVISOR, FRACTION, COUNT_BITS)
        u_tx (clk, rst, tx_data, start, busy, tx);

    initial begin
        file = $fopen("stimulus.txt", "r");
        while ($fscanf(file, "%d %d %d %d %d", clocks, rst, rx, start, tx_data) == 5) begin
            repeat (clocks) begin
                #1;
                if (valid) $display("valid %0d %0d", now, data);
                if (error) $display("error %0d %0d", now, data);
                if (data !== data_before) $display("data %0d %0d", now, data);
                if (tx !== tx_before) $display("tx %0d %0d", now, tx);
                if (busy !== busy_before) $display("busy %0d %0d", now, busy);
                {data_before, tx_before, busy_before} = {data, tx, busy};
                clk = 1;
                #1 clk = 0;
                now = now + 1;
            end
        end
    end
endmodule

`default_nettype wire
