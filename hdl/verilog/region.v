// Strobes for a box on the raster. The box may run over the end of a line or a frame, as one that
// starts early does. `rows` changes only after `line_done`, so it is steady through `columns`.
// Latency: one pixel from h to columns. Clock domain: clk, moving on while ce is high.
`default_nettype none

module vgagen_region #(
  parameter integer H_BITS  = 10,
  parameter integer V_BITS  = 10,
  parameter integer H_OPEN  = 144,  // h just before the first column
  parameter integer H_CLOSE = 784,  // h in the last column
  parameter integer V_OPEN  = 35,   // v at the line_done before the first row
  parameter integer V_CLOSE = 515   // v at the last row's line_done
) (
  input  wire              clk,
  input  wire              rst,
  input  wire              ce,
  input  wire [H_BITS-1:0] h,
  input  wire [V_BITS-1:0] v,
  output wire              columns,
  output wire              rows,
  output wire              line_done  // one pixel, just after the last column
);
  reg in_columns, in_rows, closed;

  // Power-up values.
  initial begin
    in_columns = 1'b0;
    in_rows    = 1'b0;
    closed     = 1'b0;
  end

  wire opening = h == H_OPEN[H_BITS-1:0];
  wire closing = h == H_CLOSE[H_BITS-1:0];
  wire top     = v == V_OPEN[V_BITS-1:0];
  wire bottom  = v == V_CLOSE[V_BITS-1:0];

  always @(posedge clk) begin
    if (ce) begin
      in_columns <= opening || (in_columns && !closing);
      closed     <= closing;
      if (closed) in_rows <= top || (in_rows && !bottom);
    end
    if (rst) begin
      closed  <= 1'b0;
      in_rows <= 1'b0;
    end
  end

  assign columns   = in_columns;
  assign rows      = in_rows;
  assign line_done = closed;
endmodule

`default_nettype wire
