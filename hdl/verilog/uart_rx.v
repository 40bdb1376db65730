// UART receiver. It samples each bit in the middle, ignores a low pulse of under half a bit, and
// needs one stop bit. `rx` may be asynchronous. Needs baud_timer.
//
// Four clocks after the middle of the stop bit, `valid` or `error` (framing or parity) is high for
// one clock. `data` holds the last good character. A break gives one `error`, however long it is.
// Clock domain: clk.
`default_nettype none

module vgagen_uart_rx #(
  parameter integer BITS       = 8,    // data bits, 5 to 9
  parameter integer PARITY     = 0,    // 0 none, 1 odd, 2 even
  parameter integer DIVISOR    = 217,  // whole clocks a bit, 8 or more
  parameter integer FRACTION   = 0,    // 32nds of a clock more, 0 to 31
  parameter integer COUNT_BITS = 8     // enough for DIVISOR - 2
) (
  input  wire            clk,
  input  wire            rst,
  input  wire            rx,
  output reg  [BITS-1:0] data,
  output reg             valid,
  output reg             error
);
  localparam integer TOP = BITS + (PARITY + 1) / 2;

  reg         rx_early;
  reg         level;
  reg         hunting;  // for a start bit
  reg         broken;   // low ever since a missing stop bit
  reg [TOP:0] shifter;
  reg         odd_ones;
  reg         ended;
  reg         good;

  // Power-up values.
  initial begin
    data     = {BITS{1'b0}};
    valid    = 1'b0;
    error    = 1'b0;
    rx_early = 1'b1;
    level    = 1'b1;
    hunting  = 1'b1;
    broken   = 1'b0;
    shifter  = {(TOP + 1){1'b1}};
    odd_ones = 1'b0;
    ended    = 1'b0;
    good     = 1'b0;
  end

  wire tick;
  wire restart   = hunting && (level || broken);
  wire at_stop   = tick && !hunting && !shifter[0];
  wire parity_ok = PARITY == 0 || odd_ones == (PARITY == 1);

  vgagen_baud_timer #(
    .DIVISOR    (DIVISOR),
    .FRACTION   (FRACTION),
    .COUNT_BITS (COUNT_BITS)
  ) u_timer (
    .clk     (clk),
    .restart (restart),
    .half    (hunting),
    .tick    (tick)
  );

  always @(posedge clk) begin
    rx_early <= rx;
    level    <= rx_early;
  end

  // The start bit leads the character through a field of ones, so no bit counter is needed:
  // when it reaches the far end, the next bit is the stop bit.
  always @(posedge clk) begin
    if (tick) begin
      shifter  <= hunting ? {1'b0, {TOP{1'b1}}} : {level, shifter[TOP:1]};
      odd_ones <= !hunting && (odd_ones ^ level);
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      hunting <= 1'b1;
      broken  <= 1'b0;
      ended   <= 1'b0;
      good    <= 1'b0;
      data    <= {BITS{1'b0}};
      valid   <= 1'b0;
      error   <= 1'b0;
    end else begin
      hunting <= at_stop || (hunting && (level || !tick));
      broken  <= !level && (broken || at_stop);
      ended   <= at_stop;
      good    <= at_stop && level && parity_ok;
      if (good) data <= shifter[BITS-1:0];
      valid   <= good;
      error   <= ended && !good;
    end
  end
endmodule

`default_nettype wire
