// PLLs that make their true frequencies from their settings, and lock only after a while.
`timescale 1ps / 1ps

// An oscillator at MULTIPLY times the input's frequency, and three dividers that start together.
// A divider of 0 is not used.
module model_pll #(
  parameter real MULTIPLY = 1.0, DIVIDE0 = 0.0, DIVIDE1 = 0.0, DIVIDE2 = 0.0
) (input in, enabled, output reg out0, out1, out2, locked);
  time    first_edge;
  integer half;
  reg     running;

  initial begin
    {out0, out1, out2, locked, running} = 5'd0;
    @(posedge in) first_edge = $time;
    @(posedge in) half = ($time - first_edge) / MULTIPLY / 2.0;
    running = enabled;
    repeat (20) @(posedge in);
    locked = running;
  end

  always wait (running && DIVIDE0 > 0.0) #(half * DIVIDE0) out0 = !out0;
  always wait (running && DIVIDE1 > 0.0) #(half * DIVIDE1) out1 = !out1;
  always wait (running && DIVIDE2 > 0.0) #(half * DIVIDE2) out2 = !out2;
endmodule

module MMCME2_BASE #(
  parameter real CLKIN1_PERIOD = 0.0, CLKFBOUT_MULT_F = 5.0, CLKOUT0_DIVIDE_F = 1.0,
  parameter DIVCLK_DIVIDE = 1, CLKOUT1_DIVIDE = 0
) (input CLKIN1, RST, PWRDWN, CLKFBIN, output CLKFBOUT, CLKOUT0, CLKOUT1, LOCKED);
  assign CLKFBOUT = CLKIN1;
  model_pll #(CLKFBOUT_MULT_F / DIVCLK_DIVIDE, CLKOUT0_DIVIDE_F, CLKOUT1_DIVIDE) pll (
    CLKFBIN, !RST && !PWRDWN, CLKOUT0, CLKOUT1, , LOCKED);
endmodule

module PLL_BASE #(
  parameter real CLKIN_PERIOD = 0.0,
  parameter COMPENSATION = "", DIVCLK_DIVIDE = 1, CLKFBOUT_MULT = 1,
  parameter CLKOUT0_DIVIDE = 1, CLKOUT1_DIVIDE = 0, CLKOUT2_DIVIDE = 0
) (input CLKIN, RST, CLKFBIN, output CLKFBOUT, CLKOUT0, CLKOUT1, CLKOUT2, LOCKED);
  assign CLKFBOUT = CLKIN;
  model_pll #(1.0 * CLKFBOUT_MULT / DIVCLK_DIVIDE, CLKOUT0_DIVIDE, CLKOUT1_DIVIDE, CLKOUT2_DIVIDE)
    pll (CLKFBIN, !RST, CLKOUT0, CLKOUT1, CLKOUT2, LOCKED);
endmodule

// One strobe in DIVIDE clocks, in step with GCLK.
module BUFPLL #(parameter DIVIDE = 1) (
  input PLLIN, GCLK, LOCKED, output IOCLK, SERDESSTROBE, output reg LOCK
);
  integer count;

  initial LOCK = 1'b0;
  always @(posedge GCLK) LOCK <= LOCKED;
  always @(posedge PLLIN) count <= LOCK ? (count + 1) % DIVIDE : 0;
  assign IOCLK = PLLIN, SERDESSTROBE = count == 2;
endmodule

// The loop runs through CLKOP.
module EHXPLLL #(
  parameter CLKI_DIV = 1, CLKFB_DIV = 1, FEEDBK_PATH = "",
  parameter CLKOP_ENABLE = "", CLKOP_DIV = 8, CLKOP_CPHASE = 0, CLKOP_FPHASE = 0,
  parameter CLKOS_ENABLE = "", CLKOS_DIV = 8, CLKOS_CPHASE = 0, CLKOS_FPHASE = 0
) (
  input CLKI, CLKFB, RST, STDBY, PLLWAKESYNC, ENCLKOP,
  input PHASESEL0, PHASESEL1, PHASEDIR, PHASESTEP, PHASELOADREG,
  output CLKOP, CLKOS, LOCK
);
  wire enabled = !RST && !STDBY && CLKFB === CLKOP && FEEDBK_PATH == "CLKOP" &&
                 CLKOP_ENABLE == "ENABLED" && CLKOS_ENABLE == "ENABLED";

  model_pll #(1.0 * CLKFB_DIV * CLKOP_DIV / CLKI_DIV, CLKOP_DIV, CLKOS_DIV) pll (
    CLKI, enabled, CLKOP, CLKOS, , LOCK);
endmodule

module rPLL #(
  parameter DEVICE = "", FCLKIN = "", CLKFB_SEL = "",
  parameter IDIV_SEL = 0, FBDIV_SEL = 0, ODIV_SEL = 8, DYN_SDIV_SEL = 0
) (
  input CLKIN, CLKFB, RESET, RESET_P, input [5:0] IDSEL, FBDSEL, ODSEL,
  input [3:0] PSDA, DUTYDA, FDLY, output CLKOUT, CLKOUTD, LOCK
);
  model_pll #((FBDIV_SEL + 1.0) / (IDIV_SEL + 1.0), 1, DYN_SDIV_SEL) pll (
    CLKIN, !RESET && !RESET_P && CLKFB_SEL == "internal", CLKOUT, CLKOUTD, , LOCK);
endmodule

module CLKDIV #(parameter DIV_MODE = "2") (input HCLKIN, RESETN, CALIB, output reg CLKOUT);
  localparam integer DIVIDE = DIV_MODE - "0";
  integer count;

  always @(posedge HCLKIN) begin
    count  <= RESETN ? (count + 1) % DIVIDE : 0;
    CLKOUT <= RESETN && count < DIVIDE / 2;
  end
endmodule
