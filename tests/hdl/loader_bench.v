// Plays stimulus.txt (lines of: clocks rst valid error data) to a loader, and prints its writes
// and replies. The write port finishes a write after WRITE_CLOCKS, within the first OPEN_CLOCKS of
// each PERIOD.
`default_nettype none

module loader_bench;
    parameter integer FRAMED = 0, BITS = 8, DEPTH = 8, WIDTH = 8, HEIGHT = 4;
    parameter integer COLUMN_BITS = 0, ADDRESS_BITS = 5;
    parameter integer IDLE_CLOCKS = 1, IDLE_BITS = 1, QUEUE_BITS = 0;
    parameter integer DEPTH_CODE = 0, SEED_HIGH = 0, SEED_LOW = 0;
    parameter integer WRITE_CLOCKS = 1, OPEN_CLOCKS = 1, PERIOD = 1;

    reg                     clk = 0, rst = 0, rx_valid = 0, rx_error = 0;
    reg  [BITS-1:0]         rx_data = 0;
    wire                    wr_valid, tx_start, tx_busy;
    wire [ADDRESS_BITS-1:0] wr_address;
    wire [DEPTH-1:0]        wr_data;
    wire [7:0]              tx_data;
    integer                 file, clocks, now = 0, waited = 0;

    wire is_open  = now % PERIOD < OPEN_CLOCKS;
    wire wr_ready = is_open && waited == WRITE_CLOCKS - 1;

    generate
        if (FRAMED) begin : framed
            reg  [7:0] buffer [0:511];
            reg  [7:0] rd_data;
            wire [7:0] byte_in;
            wire [8:0] wr_at, rd_at;
            wire       enable;

            vgagen_packet_loader #(
                DEPTH, DEPTH_CODE, SEED_HIGH, SEED_LOW, WIDTH, HEIGHT, COLUMN_BITS, ADDRESS_BITS
            ) u_loader (
                clk, rst, rx_data, rx_valid, tx_data, tx_start, tx_busy, enable, wr_at, byte_in,
                rd_at, rd_data, wr_valid, wr_ready, wr_address, wr_data
            );
            vgagen_uart_tx #(8, 0, 2, 0, 8, 0, 3) u_tx (clk, rst, tx_data, tx_start, tx_busy, );

            always @(posedge clk) begin
                if (enable) buffer[wr_at] <= byte_in;
                rd_data <= buffer[rd_at];
            end
        end else begin : raw
            wire                    valid;
            wire [ADDRESS_BITS-1:0] address;
            wire [DEPTH-1:0]        data;

            vgagen_raw_loader #(
                BITS, DEPTH, IDLE_CLOCKS, IDLE_BITS, WIDTH, HEIGHT, COLUMN_BITS, ADDRESS_BITS
            ) u_loader (
                clk, rst, rx_data, rx_valid, rx_error, valid, QUEUE_BITS != 0 || wr_ready,
                address, data
            );

            if (QUEUE_BITS == 0) begin : direct
                assign {wr_valid, wr_address, wr_data} = {valid, address, data};
            end else begin : queued
                reg  [ADDRESS_BITS+DEPTH-1:0] entries [0:2**QUEUE_BITS-1];
                reg  [ADDRESS_BITS+DEPTH-1:0] entry;
                wire [QUEUE_BITS-1:0]         wr_at, rd_at;

                vgagen_write_queue #(QUEUE_BITS)
                    u_queue (clk, rst, valid, wr_valid, wr_ready, wr_at, rd_at);

                always @(posedge clk) begin
                    if (valid) entries[wr_at] <= {address, data};
                    entry <= entries[rd_at];
                end
                assign {wr_address, wr_data} = entry;
            end
        end
    endgenerate

    always @(posedge clk) begin
        if (wr_valid && wr_ready) $display("write %0d %0d %0d", now, wr_address, wr_data);
        if (tx_start && !tx_busy) $display("reply %0d %0d", now, tx_data);
        waited <= wr_valid && is_open && !wr_ready ? waited + 1 : 0;
        now    <= now + 1;
    end

    initial begin
        file = $fopen("stimulus.txt", "r");
        while ($fscanf(file, "%d %d %d %d %d", clocks, rst, rx_valid, rx_error, rx_data) == 5) begin
            repeat (clocks) begin
                #1 clk = 1;
                #1 clk = 0;
            end
        end
    end
endmodule

`default_nettype wire
