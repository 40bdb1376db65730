// The clock primitives that feed no serialiser, as far as the wrappers use them. Each passes its
// clock through and is always locked, so that a wrapper can be simulated too.
`timescale 1ps / 1ps

module altpll #(
  parameter intended_device_family = "", operation_mode = "", compensate_clock = "",
  parameter inclk0_input_frequency = 0, clk0_multiply_by = 1, clk0_divide_by = 1,
  parameter clk0_duty_cycle = 50, clk0_phase_shift = "", port_clk0 = "", port_locked = "",
  parameter width_clock = 6
) (input [1:0] inclk, input areset, output [width_clock-1:0] clk, output locked);
  assign clk = {width_clock{inclk[0]}}, locked = !areset;
endmodule

module altera_pll #(
  parameter reference_clock_frequency = "", fractional_vco_multiplier = "", operation_mode = "",
  parameter number_of_clocks = 1, output_clock_frequency0 = "", phase_shift0 = "", duty_cycle0 = 50
) (input refclk, rst, fbclk, output [number_of_clocks-1:0] outclk, output locked);
  assign outclk = refclk, locked = !rst;
endmodule

module DCM #(
  parameter real CLKIN_PERIOD = 0.0,
  parameter CLK_FEEDBACK = "", CLKFX_MULTIPLY = 4, CLKFX_DIVIDE = 1
) (input CLKIN, RST, PSEN, PSCLK, PSINCDEC, output CLKFX, LOCKED);
  assign CLKFX = CLKIN, LOCKED = !RST;
endmodule

module DCM_SP #(
  parameter real CLKIN_PERIOD = 0.0,
  parameter CLK_FEEDBACK = "", CLKFX_MULTIPLY = 4, CLKFX_DIVIDE = 1
) (input CLKIN, RST, PSEN, PSCLK, PSINCDEC, output CLKFX, LOCKED);
  assign CLKFX = CLKIN, LOCKED = !RST;
endmodule

module BUFG (input I, output O);
  assign O = I;
endmodule

module SB_PLL40_PAD #(
  parameter FEEDBACK_PATH = "", DIVR = 4'd0, DIVF = 7'd0, DIVQ = 3'd0, FILTER_RANGE = 3'd0
) (input PACKAGEPIN, RESETB, BYPASS, output PLLOUTGLOBAL, LOCK);
  assign PLLOUTGLOBAL = PACKAGEPIN, LOCK = RESETB && !BYPASS;
endmodule

module SB_PLL40_CORE #(
  parameter FEEDBACK_PATH = "", DIVR = 4'd0, DIVF = 7'd0, DIVQ = 3'd0, FILTER_RANGE = 3'd0
) (input REFERENCECLK, RESETB, BYPASS, output PLLOUTGLOBAL, LOCK);
  assign PLLOUTGLOBAL = REFERENCECLK, LOCK = RESETB && !BYPASS;
endmodule
