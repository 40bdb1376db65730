// UART transmitter. It takes `data` in a clock where `start` is high and `busy` is low. The start
// bit and `busy` begin in the next clock, and `busy` falls after the last stop bit.
// Needs baud_timer. Clock domain: clk.
`default_nettype none

module vgagen_uart_tx #(
  parameter integer BITS       = 8,    // data bits, 5 to 9
  parameter integer PARITY     = 0,    // 0 none, 1 odd, 2 even
  parameter integer STOP_BITS  = 1,    // 1 or 2
  parameter integer ON_EDGE    = 0,    // 1: only a rising edge of `start` counts, unless `busy`
  parameter integer DIVISOR    = 217,  // whole clocks a bit, 8 or more
  parameter integer FRACTION   = 0,    // 32nds of a clock more, 0 to 31
  parameter integer COUNT_BITS = 8     // enough for DIVISOR - 2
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
    .DIVISOR    (DIVISOR),
    .FRACTION   (FRACTION),
    .COUNT_BITS (COUNT_BITS)
  ) u_timer (
    .clk     (clk),
    .restart (restart),
    .half    (1'b0),
    .tick    (tick)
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
