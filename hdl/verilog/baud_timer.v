// Bit timer of the UART: `tick` is high for one clock in every DIVISOR + FRACTION / 32, on average.
// The first tick comes DIVISOR clocks after the last clock of `restart`, or half a bit after it
// while `half` is high. With FRACTION = 0, synthesis leaves only the counter. Clock domain: clk.
`default_nettype none

module vgagen_baud_timer #(
  parameter integer DIVISOR    = 217,  // whole clocks a bit, 8 or more
  parameter integer FRACTION   = 0,    // 32nds of a clock more, 0 to 31
  parameter integer COUNT_BITS = 8     // enough for DIVISOR - 2
) (
  input  wire clk,
  input  wire restart,
  input  wire half,
  output wire tick
);
  localparam integer WHOLE_END = DIVISOR - 2;
  localparam integer HALF_END  = (DIVISOR + (FRACTION + 31) / 32) / 2 - 1;

  reg [COUNT_BITS-1:0] count;
  reg                  wrap;
  reg [4:0]            owed;  // 32nds of a clock that ticks are early
  reg                  stretch;

  // Power-up values.
  initial begin
    count   = {COUNT_BITS{1'b0}};
    wrap    = 1'b0;
    owed    = 5'd0;
    stretch = 1'b0;
  end

  // Counting up, the first value that has all the ones of a constant is that constant.
  wire whole_over = &(count | ~WHOLE_END[COUNT_BITS-1:0]);
  wire half_over  = &(count | ~HALF_END[COUNT_BITS-1:0]);
  wire pause      = FRACTION != 0 && stretch && !half;

  always @(posedge clk) begin
    if (restart || wrap) begin
      count <= {COUNT_BITS{1'b0}};
      wrap  <= 1'b0;
    end else if (!pause) begin
      count <= count + 1'b1;
      wrap  <= half ? half_over : whole_over;
    end
  end

  // Each time the fractions add up to a whole clock, the counter pauses for it. A pause that is
  // due outlasts a restart, so that a transmitter's mean baud stays right.
  always @(posedge clk) begin
    if (half || !restart) stretch <= 1'b0;
    if (wrap) {stretch, owed} <= {1'b0, owed} + FRACTION[5:0];
    else if (half) owed <= 5'd0;
  end

  assign tick = wrap;
endmodule

`default_nettype wire
