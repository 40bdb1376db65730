// Scans an LED matrix. With all rows dark, the raster runs and one line of levels shifts in. Then
// the raster waits while that row is lit, and each column is high for as many steps as its level.
// The first frame after a reset may be wrong, so it passes in the dark.
// Latency: `level` comes one pixel after `active`. Clock domain: clk; ce comes from here.
`default_nettype none

module vgagen_matrix #(
  parameter integer COLUMNS     = 64,
  parameter integer ROWS        = 48,
  parameter integer LEVELS      = 2,
  parameter integer LEVEL_BITS  = 1,      // enough for LEVELS - 1
  parameter integer STEP_CLOCKS = 10000,  // a row is lit for LEVELS - 1 steps
  parameter integer TIMER_BITS  = 14      // enough for STEP_CLOCKS - 1
) (
  input  wire                  clk,
  input  wire                  rst,
  output wire                  ce,      // the raster may move on
  input  wire                  top,     // high for a while between frames
  input  wire                  active,
  input  wire [LEVEL_BITS-1:0] level,
  output wire [ROWS-1:0]       row,
  output wire [COLUMNS-1:0]    col
);
  localparam integer LINE_BITS  = COLUMNS * LEVEL_BITS;
  localparam integer LAST_CLOCK = STEP_CLOCKS - 1;
  localparam integer LAST_STEP  = LEVELS - 2;

  reg top_passed, frame_passed, ready;
  reg running, arriving, lit, new_step;
  reg [TIMER_BITS-1:0] timer;
  reg [LEVEL_BITS-1:0] step;
  reg [LINE_BITS-1:0]  shades;
  reg [ROWS-1:0]       turn;
  reg [ROWS-1:0]       row_pins;
  reg [COLUMNS-1:0]    col_pins;
  integer x;

  // Power-up values.
  initial begin
    top_passed   = 1'b0;
    frame_passed = 1'b0;
    ready        = 1'b0;
    running      = 1'b1;
    arriving     = 1'b0;
    lit          = 1'b0;
    new_step     = 1'b0;
    timer        = 0;
    step         = 0;
    shades       = 0;
    turn         = 0;
    row_pins     = 0;
    col_pins     = 0;
  end

  // A rising count first has all the 1 bits of a mark when it equals the mark.
  wire line_ends = ready && running && arriving && !active;
  wire step_ends = lit && &(timer | ~LAST_CLOCK[TIMER_BITS-1:0]);
  wire row_ends  = step_ends && &(step | ~LAST_STEP[LEVEL_BITS-1:0]);

  // The raster and the rows take turns. The columns are set one clock before their row lights.
  always @(posedge clk) begin
    if (rst) begin
      top_passed   <= 1'b0;
      frame_passed <= 1'b0;
      ready        <= 1'b0;
      running      <= 1'b1;
      lit          <= 1'b0;
    end else begin
      top_passed   <= top_passed || top;
      frame_passed <= frame_passed || (top_passed && active);
      ready        <= ready || (frame_passed && top);
      running      <= (running && !line_ends) || row_ends;
      lit          <= !running && !row_ends;
    end
  end

  // The line shifts in from the right.
  always @(posedge clk) begin
    if (running) arriving <= active;
    if (running && arriving) begin
      shades <= shades >> LEVEL_BITS;
      shades[LINE_BITS-1 -: LEVEL_BITS] <= level;
    end
  end

  // The steps of a row.
  always @(posedge clk) begin
    timer    <= lit && !step_ends ? timer + 1'b1 : {TIMER_BITS{1'b0}};
    new_step <= line_ends || (step_ends && !row_ends);
    if (!lit || LEVELS == 2) step <= 0;
    else if (step_ends)      step <= step + 1'b1;
  end

  // The pins.
  always @(posedge clk) begin
    if (top)           turn <= 1;
    else if (row_ends) turn <= turn << 1;
    row_pins <= lit && !rst ? turn : {ROWS{1'b0}};
    if (new_step)
      for (x = 0; x < COLUMNS; x = x + 1)
        col_pins[x] <= LEVELS == 2 ? shades[x] : shades[x*LEVEL_BITS +: LEVEL_BITS] > step;
  end

  assign ce  = running;
  assign row = row_pins;
  assign col = col_pins;
endmodule

`default_nettype wire
