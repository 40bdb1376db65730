// Steers a scope's samples into one bank of a memory, a column each, while the other bank shows.
// After a whole sweep it rests until the frame ends, and the banks then change places.
// Latency: none from take to write. Clock domain: clk.
`default_nettype none

module vgagen_scope_sweep #(
  parameter integer FIRST       = 0,  // the first and last column
  parameter integer LAST        = 255,
  parameter integer COLUMN_BITS = 8
) (
  input  wire                   clk,
  input  wire                   rst,
  input  wire                   take,     // there is a sample
  input  wire                   start,    // a sweep may start with it
  input  wire                   hold,     // takes none, and gives up a sweep that is under way
  input  wire                   frame,    // one clock, between two pictures
  output wire                   write,
  output wire                   joined,   // the sample is not its sweep's first
  output wire [COLUMN_BITS-1:0] column,
  output wire                   bank,     // the one being written
  output wire                   visible   // the other holds a whole sweep
);
  reg [COLUMN_BITS-1:0] current;
  reg running, full, back, has_swept;

  // Power-up values.
  initial begin
    current   = FIRST[COLUMN_BITS-1:0];
    running   = 1'b0;
    full      = 1'b0;
    back      = 1'b0;
    has_swept = 1'b0;
  end

  wire writing    = take && !hold && !full && (running || start);
  wire sweep_ends = writing && current == LAST[COLUMN_BITS-1:0];

  // Which column is written next.
  always @(posedge clk) begin
    if (rst || hold || sweep_ends) begin
      current <= FIRST[COLUMN_BITS-1:0];
      running <= 1'b0;
    end else if (writing) begin
      current <= current + 1'b1;
      running <= 1'b1;
    end
  end

  // Which bank shows.
  always @(posedge clk) begin
    if (rst) begin
      full      <= 1'b0;
      has_swept <= 1'b0;
    end else if (sweep_ends) begin
      full <= 1'b1;
    end else if (full && frame) begin
      full      <= 1'b0;
      back      <= !back;
      has_swept <= 1'b1;
    end
  end

  assign write   = writing;
  assign joined  = running;
  assign column  = current;
  assign bank    = back;
  assign visible = has_swept;
endmodule

`default_nettype wire
