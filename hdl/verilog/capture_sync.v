// Finds the pulses in a source's sync of either polarity, and measures the time between them.
// Changes alternate between leading and trailing edges. A pulse that lasts too long was in truth
// the gap between two, so the change that ends it leads.
// Latency: one clock from a step to its strobe. Clock domain: clk; `sync` must be synchronised.
`default_nettype none

module vgagen_capture_sync #(
  parameter integer PULSE_LIMIT = 512,  // in steps: longer than a pulse, shorter than a gap
  parameter integer COUNT_BITS  = 11
) (
  input  wire                  clk,
  input  wire                  step,      // look at `sync` in this clock
  input  wire                  sync,
  output wire                  leading,   // one clock each
  output wire                  trailing,
  output wire                  polarity,  // with `leading`: the pulse is high
  output wire [COUNT_BITS-1:0] count      // steps from the leading edge; with `leading`, the period
);
  reg level, in_pulse, stepped, led, trailed;
  reg [COUNT_BITS-1:0] steps;

  // Power-up values.
  initial begin
    level    = 1'b0;
    in_pulse = 1'b0;
    stepped  = 1'b0;
    led      = 1'b0;
    trailed  = 1'b0;
    steps    = 0;
  end

  wire changed = step && sync != level;
  wire full    = &steps;
  // A rising count first has all the 1 bits of a mark when it equals the mark.
  wire too_long = !led && &(steps | ~PULSE_LIMIT[COUNT_BITS-1:0]);

  // The edges.
  always @(posedge clk) begin
    if (step) level <= sync;
    if (changed)       in_pulse <= !in_pulse;
    else if (too_long) in_pulse <= 1'b0;
    stepped <= step;
    led     <= changed && !in_pulse;
    trailed <= changed && in_pulse;
  end

  // The period, which stops at the largest count.
  always @(posedge clk) begin
    if (led)                   steps <= 1;
    else if (stepped && !full) steps <= steps + 1'b1;
  end

  assign leading  = led;
  assign trailing = trailed;
  assign polarity = level;
  assign count    = steps;
endmodule

`default_nettype wire
