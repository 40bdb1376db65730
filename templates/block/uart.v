// UART: a receiver and a transmitter for {{format}}. The mean baud is {{true_baud}}.
// A bad character is one with a wrong parity or no stop bit.
// The top module is the last in this file.
{% include block/usage.v %}

// ------------------------------------------------------------------------------------------------
// The top: the receiver and the transmitter side by side. Clock domain: clk.
`default_nettype none

module {{name}} (
  input  wire       clk,
  input  wire       rst,
  input  wire       rx,
  output wire [{{high}}:0] rx_data,
  output wire       rx_valid,
  output wire       rx_error,
  output wire       tx,
  input  wire [{{high}}:0] tx_data,
  input  wire       tx_valid,
  output wire       tx_ready
);
  localparam BITS       = {{bits}};
  localparam PARITY     = {{parity}};  {{|}}// 0 none, 1 odd, 2 even
  localparam STOP_BITS  = {{stop_bits}};  {{|}}// that are sent; the receiver needs only one
  localparam DIVISOR    = {{divisor}};  {{|}}// whole clocks a bit
  localparam FRACTION   = {{fraction}};  {{|}}// 32nds of a clock more
  localparam COUNT_BITS = {{count_bits}};  {{|}}// enough for DIVISOR - 2

  wire tx_busy;

  {{name}}_uart_rx #(
    .BITS       (BITS),
    .PARITY     (PARITY),
    .DIVISOR    (DIVISOR),
    .FRACTION   (FRACTION),
    .COUNT_BITS (COUNT_BITS)
  ) u_receiver (
    .clk   (clk),
    .rst   (rst),
    .rx    (rx),
    .data  (rx_data),
    .valid (rx_valid),
    .error (rx_error)
  );

  {{name}}_uart_tx #(
    .BITS       (BITS),
    .PARITY     (PARITY),
    .STOP_BITS  (STOP_BITS),
    .DIVISOR    (DIVISOR),
    .FRACTION   (FRACTION),
    .COUNT_BITS (COUNT_BITS)
  ) u_transmitter (
    .clk   (clk),
    .rst   (rst),
    .data  (tx_data),
    .start (tx_valid),
    .busy  (tx_busy),
    .tx    (tx)
  );

  assign tx_ready = !tx_busy && !rst;
endmodule

`default_nettype wire
