// Spreads POINTS points over COLUMNS columns, over and over, and writes each column's highest and
// lowest row. A column starts from the point before it, so that the trace is joined.
// A point takes one clock, and one more for each column that it covers. Clock domain: clk.
`default_nettype none

module vgagen_plot_sweep #(
  parameter integer POINTS      = 1000,
  parameter integer COLUMNS     = 256,
  parameter integer SHARE_BITS  = 11,  // enough for POINTS + COLUMNS, and for twice POINTS
  parameter integer FIRST       = 0,   // the number of the first column
  parameter integer COLUMN_BITS = 9,   // enough for FIRST + COLUMNS
  parameter integer ROW_BITS    = 8
) (
  input  wire                   clk,
  input  wire                   rst,
  input  wire                   point,
  input  wire [ROW_BITS-1:0]    row,
  output wire                   write,
  output wire [COLUMN_BITS-1:0] column,
  output wire [ROW_BITS-1:0]    top,
  output wire [ROW_BITS-1:0]    bottom,
  output wire [COLUMN_BITS-1:0] frontier  // the first column that this sweep has not written
);
  localparam LAST        = FIRST + COLUMNS - 1;
  localparam TWO_COLUMNS = 2 * POINTS;

  // A point brings COLUMNS shares, and a column takes POINTS of them.
  reg [SHARE_BITS-1:0]  shares;
  reg [COLUMN_BITS-1:0] current, reached;
  reg [ROW_BITS-1:0]    latest;
  reg [ROW_BITS-1:0]    highest, lowest;
  reg writing, joined;

  // Power-up values.
  initial begin
    shares  = {SHARE_BITS{1'b0}};
    current = FIRST[COLUMN_BITS-1:0];
    reached = FIRST[COLUMN_BITS-1:0];
    latest  = {ROW_BITS{1'b0}};
    highest = {ROW_BITS{1'b0}};
    lowest  = {ROW_BITS{1'b0}};
    writing = 1'b0;
    joined  = 1'b0;
  end

  wire column_ends = writing && shares >= POINTS[SHARE_BITS-1:0];
  wire sweep_ends  = current == LAST[COLUMN_BITS-1:0];

  // Which column is being written.
  always @(posedge clk) begin
    if (rst) begin
      shares  <= {SHARE_BITS{1'b0}};
      current <= FIRST[COLUMN_BITS-1:0];
      reached <= FIRST[COLUMN_BITS-1:0];
      writing <= 1'b0;
      joined  <= 1'b0;
    end else begin
      writing <= point || (writing && shares >= TWO_COLUMNS[SHARE_BITS-1:0]);
      if (writing) reached <= current + 1'b1;
      if (point) begin
        shares <= shares + COLUMNS[SHARE_BITS-1:0];
        joined <= 1'b1;
      end else if (column_ends) begin
        shares  <= shares - POINTS[SHARE_BITS-1:0];
        current <= sweep_ends ? FIRST[COLUMN_BITS-1:0] : current + 1'b1;
        joined  <= !sweep_ends;
      end
    end
  end

  // The rows that it spans.
  always @(posedge clk) begin
    if (point) begin
      latest <= row;
      if (!joined || row < highest) highest <= row;
      if (!joined || row > lowest) lowest <= row;
    end else if (column_ends) begin
      highest <= latest;
      lowest  <= latest;
    end
  end

  assign write    = writing;
  assign column   = current;
  assign top      = highest;
  assign bottom   = lowest;
  assign frontier = reached;
endmodule

`default_nettype wire
