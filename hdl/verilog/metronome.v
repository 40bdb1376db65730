// After `start`, gives BEATS strobes, PERIOD clocks apart. `number` counts them from 0, and holds
// until the next. `start` must wait until `busy` is low, at the end of the last period.
// Latency: one clock from start to the first beat. Clock domain: clk.
`default_nettype none

module vgagen_metronome #(
  parameter integer BEATS       = 64,
  parameter integer NUMBER_BITS = 6,   // enough for BEATS - 1
  parameter integer PERIOD      = 20,  // in clocks
  parameter integer PERIOD_BITS = 5    // enough for PERIOD - 1
) (
  input  wire                   clk,
  input  wire                   rst,
  input  wire                   start,
  output wire                   beat,
  output wire [NUMBER_BITS-1:0] number,
  output wire                   busy
);
  localparam LAST_BEAT  = BEATS - 1;
  localparam LAST_CLOCK = PERIOD - 1;

  reg [NUMBER_BITS-1:0] count;
  reg [PERIOD_BITS-1:0] clocks;
  reg running, strobe;

  // Power-up values.
  initial begin
    count   = {NUMBER_BITS{1'b0}};
    clocks  = {PERIOD_BITS{1'b0}};
    running = 1'b0;
    strobe  = 1'b0;
  end

  wire period_ends = running && clocks == LAST_CLOCK[PERIOD_BITS-1:0];
  wire last_beat   = count == LAST_BEAT[NUMBER_BITS-1:0];

  always @(posedge clk) begin
    if (rst) begin
      running <= 1'b0;
      strobe  <= 1'b0;
    end else begin
      running <= start || (running && !(period_ends && last_beat));
      strobe  <= start || (period_ends && !last_beat);
    end

    if (!running || period_ends) clocks <= {PERIOD_BITS{1'b0}};
    else clocks <= clocks + 1'b1;

    if (!running) count <= {NUMBER_BITS{1'b0}};
    else if (period_ends) count <= count + 1'b1;
  end

  assign beat   = strobe;
  assign number = count;
  assign busy   = running;
endmodule

`default_nettype wire
