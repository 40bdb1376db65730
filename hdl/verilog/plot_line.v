// Bresenham's line from each new point back to the one before, one pixel a clock. It stops after
// REACH pixels, so points may come every REACH + 2 clocks.
// Latency: three clocks from start to the first pixel. Clock domain: clk.
`default_nettype none

module vgagen_plot_line #(
  parameter integer BITS  = 9,   // of a coordinate
  parameter integer REACH = 512  // from 1 to 2^BITS
) (
  input  wire            clk,
  input  wire            rst,
  input  wire            start,
  input  wire            joined,  // if low, only the point itself is drawn
  input  wire [BITS-1:0] point_x,
  input  wire [BITS-1:0] point_y,
  output wire            pixel,
  output wire [BITS-1:0] x,
  output wire [BITS-1:0] y
);
  localparam LAST_PIXEL = REACH - 1;
  localparam [BITS-1:0] ZERO = {BITS{1'b0}};

  reg [BITS-1:0] from_x, from_y, width, height;
  reg [BITS-1:0] pen_x, pen_y, major, minor;
  reg [BITS-1:0] slack, count;
  reg leftward, upward, steep;
  reg measured, sorted, drawing;

  // Power-up values.
  initial begin
    from_x   = ZERO;
    from_y   = ZERO;
    width    = ZERO;
    height   = ZERO;
    pen_x    = ZERO;
    pen_y    = ZERO;
    major    = ZERO;
    minor    = ZERO;
    slack    = ZERO;
    count    = ZERO;
    leftward = 1'b0;
    upward   = 1'b0;
    steep    = 1'b0;
    measured = 1'b0;
    sorted   = 1'b0;
    drawing  = 1'b0;
  end

  wire [BITS:0] remainder = {1'b0, slack} - {1'b0, minor};
  wire diagonal = remainder[BITS];
  wire finished = count == major || count == LAST_PIXEL[BITS-1:0];

  always @(posedge clk) begin
    measured <= !rst && start;
    sorted   <= !rst && measured;
    drawing  <= !rst && (sorted || (drawing && !finished));

    // Measure the line,
    if (start) begin
      from_x   <= point_x;
      from_y   <= point_y;
      leftward <= from_x < point_x;
      upward   <= from_y < point_y;
      width    <= !joined ? ZERO : from_x < point_x ? point_x - from_x : from_x - point_x;
      height   <= !joined ? ZERO : from_y < point_y ? point_y - from_y : from_y - point_y;
    end

    // find its longer side,
    if (measured) begin
      steep <= height > width;
      major <= height > width ? height : width;
      minor <= height > width ? width : height;
    end

    // and walk along that.
    if (sorted) begin
      pen_x <= from_x;
      pen_y <= from_y;
      slack <= major >> 1;
      count <= ZERO;
    end else if (drawing) begin
      if (diagonal || !steep) pen_x <= leftward ? pen_x - 1'b1 : pen_x + 1'b1;
      if (diagonal || steep) pen_y <= upward ? pen_y - 1'b1 : pen_y + 1'b1;
      slack <= remainder[BITS-1:0] + (diagonal ? major : ZERO);
      count <= count + 1'b1;
    end
  end

  assign pixel = drawing;
  assign x     = pen_x;
  assign y     = pen_y;
endmodule

`default_nettype wire
