// Sends the ten bytes that answer a packet, through uart_tx. `start` takes the verdict, and is
// ignored during a reply. `number` must hold until the third byte has been taken.
// Clock domain: clk.
`default_nettype none

module vgagen_packet_reply #(
  parameter integer WIDTH      = 640,  // what the design was built for; 14 bits each
  parameter integer HEIGHT     = 480,
  parameter integer DEPTH_CODE = 818
) (
  input  wire       clk,
  input  wire       rst,

  input  wire       start,
  input  wire       intact,
  input  wire       no_room,
  input  wire [6:0] number,

  output reg  [7:0] tx_data,
  output reg        tx_start,
  input  wire       tx_busy
);
  localparam [7:0] ACCEPTED = 8'hAA, BUSY = 8'hE1, REFUSED = 8'hD5, VERSION = 8'd1;

  reg [3:0] index;
  reg       was_intact;
  reg       had_no_room;

  // Power-up values.
  initial begin
    tx_start    = 1'b0;
    index       = 4'd0;
    was_intact  = 1'b0;
    had_no_room = 1'b0;
  end

  always @(posedge clk) begin
    if (!tx_start) begin
      tx_start    <= start;
      index       <= 4'd0;
      was_intact  <= intact;
      had_no_room <= no_room;
    end else if (!tx_busy) begin
      tx_start <= index != 4'd9;
      index    <= index + 4'd1;
    end
    if (rst) tx_start <= 1'b0;
  end

  always @* begin
    case (index)
      4'd0:    tx_data = !was_intact ? REFUSED : had_no_room ? BUSY : ACCEPTED;
      4'd1:    tx_data = {1'b0, number};
      4'd2:    tx_data = {1'b0, ~number};
      4'd3:    tx_data = VERSION;
      4'd4:    tx_data = {1'b0, WIDTH[13:7]};
      4'd5:    tx_data = {1'b0, WIDTH[6:0]};
      4'd6:    tx_data = {1'b0, HEIGHT[13:7]};
      4'd7:    tx_data = {1'b0, HEIGHT[6:0]};
      4'd8:    tx_data = {1'b0, DEPTH_CODE[13:7]};
      default: tx_data = {1'b0, DEPTH_CODE[6:0]};
    endcase
  end
endmodule

`default_nettype wire
