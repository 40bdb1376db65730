// Tells whether the source is in one mode: a whole frame has passed with the right number of lines,
// each of the right length. One wrong or missing line, or a missing vsync, ends the lock.
// Latency: one clock from frame_start. Clock domain: clk.
`default_nettype none

module vgagen_capture_lock #(
  parameter integer SHORTEST = 1572,  // a line, in clocks
  parameter integer LONGEST  = 1606,
  parameter integer LINES    = 525,
  parameter integer H_BITS   = 11,    // enough for LONGEST + 1
  parameter integer V_BITS   = 10     // enough for LINES + 1
) (
  input  wire              clk,
  input  wire              rst,
  input  wire              line_start,
  input  wire [H_BITS-1:0] h,            // clocks since the line before
  input  wire              h_fits,       // with line_start: the polarity will do
  input  wire              frame_start,
  input  wire              vsync_end,
  input  wire [V_BITS-1:0] v,            // lines since the frame before
  input  wire              v_fits,
  output wire              locked
);
  localparam integer TOO_LONG = LONGEST + 1;
  localparam integer TOO_MANY = LINES + 1;

  reg good_line, started, steady, matched;

  // Power-up values.
  initial begin
    good_line = 1'b0;
    started   = 1'b0;
    steady    = 1'b0;
    matched   = 1'b0;
  end

  wire length_fits = h >= SHORTEST[H_BITS-1:0] && h <= LONGEST[H_BITS-1:0];
  wire lines_fit   = v == LINES[V_BITS-1:0];
  // A rising count first has all the 1 bits of a mark when it equals the mark.
  wire line_overdue  = &(h | ~TOO_LONG[H_BITS-1:0]);
  wire frame_overdue = &(v | ~TOO_MANY[V_BITS-1:0]);

  always @(posedge clk) begin
    if (line_start)        good_line <= length_fits && h_fits;
    else if (line_overdue) good_line <= 1'b0;
  end

  // A frame counts only if it opens with a whole pulse, which one that a plug cuts into does not.
  always @(posedge clk) begin
    if (rst || !good_line) begin
      started <= 1'b0;
      steady  <= 1'b0;
      matched <= 1'b0;
    end else if (frame_start) begin
      started <= 1'b1;
      steady  <= 1'b0;
      matched <= steady && lines_fit && v_fits;
    end else begin
      steady  <= steady || (started && vsync_end);
      matched <= matched && !frame_overdue;
    end
  end

  assign locked = matched;
endmodule

`default_nettype wire
