// Four drifting waves, added up and turned into a colour. plasma_waves.vhd is the same.
// Latency: 3 enabled clocks. Every register on a pixel's way is enabled by `ce`.
`default_nettype none

module plasma_waves (
  input  wire        clk,
  input  wire        ce,
  input  wire        frame,  // one clock, after each picture
  input  wire        still,
  input  wire [15:0] x,
  input  wire [15:0] y,
  output reg  [7:0]  red,
  output reg  [7:0]  green,
  output reg  [7:0]  blue,
  output wire        opaque
);
  reg [7:0] age;  // in frames
  reg [7:0] across, down, rising, falling, hue;

  // Power-up values.
  initial begin
    red     = 0;
    green   = 0;
    blue    = 0;
    age     = 0;
    across  = 0;
    down    = 0;
    rising  = 0;
    falling = 0;
    hue     = 0;
  end

  // Up from 0 to 254 and back, as the phase goes round.
  function [7:0] wave(input [7:0] phase);
    wave = {phase[7] ? ~phase[6:0] : phase[6:0], 1'b0};
  endfunction

  always @(posedge clk) if (frame && !still) age <= age + 1;

  always @(posedge clk) begin
    if (ce) begin
      across  <= wave(x[7:0] + age);
      down    <= wave({y[6:0], 1'b0} - age);
      rising  <= wave(x[7:0] + y[7:0] - age);
      falling <= wave(x[8:1] - y[7:0] + {age[6:0], 1'b0});

      hue <= (across >> 1) + (down >> 2) + (rising >> 1) + (falling >> 1);

      red   <= wave(hue);
      green <= wave(hue + 85);
      blue  <= wave(hue + 170);
    end
  end

  assign opaque = 1'b1;

  // Lint passes over a wire with "unused" in its name.
  wire unused_bits = &{x[15:9], y[15:8]};
endmodule

`default_nettype wire
