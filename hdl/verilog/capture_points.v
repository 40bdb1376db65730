// Spreads points evenly over steps, with no division. The distance to the next point shrinks by
// `stride` each step; when it is negative, that point is due and `refill` is added instead.
// Points are numbered from `first_index`, which may be negative; those from 0 to LAST are hits.
// Latency: none; `hit` and `index` describe the coming step. Clock domain: clk.
`default_nettype none

module vgagen_capture_points #(
  parameter integer BITS       = 15,  // of a distance, with its sign
  parameter integer LAST       = 63,
  parameter integer INDEX_BITS = 7    // with the sign
) (
  input  wire                  clk,
  input  wire                  restart,
  input  wire [BITS-1:0]       first_distance,
  input  wire [INDEX_BITS-1:0] first_index,
  input  wire                  step,
  input  wire [BITS-1:0]       stride,
  input  wire [BITS-1:0]       refill,  // the distance between points, less `stride`
  output wire                  hit,
  output wire [INDEX_BITS-1:0] index
);
  reg [BITS-1:0]       distance;
  reg [INDEX_BITS-1:0] number;
  reg                  running;

  // Power-up values.
  initial begin
    distance = 0;
    number   = 0;
    running  = 1'b0;
  end

  wire due     = distance[BITS-1];
  wire in_view = running && !number[INDEX_BITS-1];
  // A rising count first has all the 1 bits of a mark when it equals the mark.
  wire at_last = &(number | ~LAST[INDEX_BITS-1:0]);

  always @(posedge clk) begin
    if (restart) begin
      distance <= first_distance;
      number   <= first_index;
      running  <= 1'b1;
    end else if (step) begin
      distance <= distance + (due ? refill : -stride);
      if (due) number <= number + 1'b1;
      if (due && in_view && at_last) running <= 1'b0;
    end
  end

  assign hit   = due && in_view;
  assign index = number;
endmodule

`default_nettype wire
