// Offers a write for each pixel of a square, in reading order, if `paint` is high at `sample`. A
// write happens in a clock with `wr_valid` and `wr_ready` high; the first is offered two clocks
// after `sample`. The next `sample` ends an unfinished square. Clock domain: clk.
`default_nettype none

module vgagen_brush #(
  parameter integer SIZE         = 4,    // the square's side, in pixels
  parameter integer SIZE_BITS    = 2,    // enough for SIZE - 1
  parameter integer STRIDE       = 640,  // from one row's address to the next
  parameter integer ADDRESS_BITS = 19
) (
  input  wire                    clk,
  input  wire                    rst,

  input  wire                    sample,
  input  wire                    paint,
  input  wire [ADDRESS_BITS-1:0] corner,  // the top left pixel's address, after `sample`

  output reg                     wr_valid,
  input  wire                    wr_ready,
  output wire [ADDRESS_BITS-1:0] wr_address
);
  localparam integer LAST     = SIZE - 1;
  localparam integer NEXT     = 1;
  localparam integer NEXT_ROW = STRIDE - LAST;

  reg                    start;
  reg [SIZE_BITS-1:0]    column;
  reg [SIZE_BITS-1:0]    row;
  reg [ADDRESS_BITS-1:0] address;

  // Power-up values.
  initial begin
    wr_valid = 1'b0;
    start    = 1'b0;
    column   = {SIZE_BITS{1'b0}};
    row      = {SIZE_BITS{1'b0}};
    address  = {ADDRESS_BITS{1'b0}};
  end

  wire written  = wr_valid && wr_ready;
  wire row_ends = SIZE == 1 || column == LAST[SIZE_BITS-1:0];
  wire last_row = SIZE == 1 || row == LAST[SIZE_BITS-1:0];

  wire [ADDRESS_BITS-1:0] step = row_ends ? NEXT_ROW[ADDRESS_BITS-1:0] : NEXT[ADDRESS_BITS-1:0];

  always @(posedge clk) begin
    start <= sample && paint && !rst;
    if (rst || sample || (written && row_ends && last_row)) wr_valid <= 1'b0;
    else if (start) wr_valid <= 1'b1;
  end

  always @(posedge clk) begin
    if (start) begin
      column  <= {SIZE_BITS{1'b0}};
      row     <= {SIZE_BITS{1'b0}};
      address <= corner;
    end else if (written) begin
      column  <= row_ends ? {SIZE_BITS{1'b0}} : column + 1'b1;
      address <= address + step;
      if (row_ends) row <= row + 1'b1;
    end
  end

  assign wr_address = SIZE == 1 ? corner : address;
endmodule

`default_nettype wire
