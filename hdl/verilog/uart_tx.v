// UART transmitter. It takes `data` in a clock where `start` is high and `busy` is low. The start
// bit and `busy` begin in the next clock, and `busy` falls after the last stop bit.
// Needs baud_timer.
//
//   BITS        data bits, 5 to 9
//   PARITY      0 none, 1 odd, 2 even
//   STOP_BITS   1 or 2
//   ON_EDGE     1: only a rising edge of `start` counts, and one during `busy` is ignored
//   DIVISOR, FRACTION, COUNT_BITS
//               a bit lasts DIVISOR + FRACTION / 32 clocks, and COUNT_BITS hold DIVISOR - 2
//               (baud_divider() in vgagen's gen/serial/baud.h works them out)
`default_nettype none

module vgagen_uart_tx #(
    parameter integer BITS       = 8,
    parameter integer PARITY     = 0,
    parameter integer STOP_BITS  = 1,
    parameter integer ON_EDGE    = 0,
    parameter integer DIVISOR    = 217,
    parameter integer FRACTION   = 0,
    parameter integer COUNT_BITS = 8
) (
    input  wire            clk,
    input  wire            rst,
    input  wire [BITS-1:0] data,
    input  wire            start,
    output reg             busy,
    output reg             tx
);
    localparam integer TOP = BITS + (PARITY + 1) / 2 + STOP_BITS - 1;

    reg [TOP:0] shifter;
    reg         start_before;

    // Power-up values.
    initial begin
        busy         = 1'b0;
        tx           = 1'b1;
        shifter      = {(TOP + 1){1'b0}};
        start_before = 1'b0;
    end

    wire tick;
    wire restart = !busy;
    wire go      = start && !(ON_EDGE != 0 && start_before);
    wire empty   = ~|shifter;

    vgagen_baud_timer #(
        .DIVISOR(DIVISOR), .FRACTION(FRACTION), .COUNT_BITS(COUNT_BITS)
    ) u_timer (
        .clk(clk), .restart(restart), .half(1'b0), .tick(tick)
    );

    // Zeros follow the stop bits through the shifter, so it is empty when they have gone.
    always @(posedge clk) begin
        if (!busy) begin
            shifter           <= {(TOP + 1){1'b1}};
            shifter[BITS-1:0] <= data;
            if (PARITY != 0) shifter[BITS] <= ^data ^ (PARITY == 1);
        end else if (tick) begin
            shifter <= shifter >> 1;
        end
    end

    always @(posedge clk) begin
        start_before <= start && !rst;
        if (rst) begin
            busy <= 1'b0;
            tx   <= 1'b1;
        end else if (!busy) begin
            busy <= go;
            tx   <= !go;
        end else if (tick) begin
            busy <= !empty;
            tx   <= shifter[0] || empty;
        end
    end
endmodule

`default_nettype wire
