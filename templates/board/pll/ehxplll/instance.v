wire {% if serialiser %}{{own.serial_clk}}{% else %}{{own.pll_feedback}}{% end %};
wire {{own.pll_locked}};

(* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
EHXPLLL #(
  .CLKI_DIV     ({{pll.divide_in}}),
  .CLKFB_DIV    ({{pll.multiply}}),
  .FEEDBK_PATH  ("CLKOP"),
  .CLKOP_ENABLE ("ENABLED"),
  .CLKOP_DIV    ({{pll.loop_divide}}),
  .CLKOP_CPHASE ({{pll.less_one.loop_divide}}),  // one less than the divider is no shift
  .CLKOP_FPHASE (0),
  .CLKOS_ENABLE ("ENABLED"),
  .CLKOS_DIV    ({{pll.total_divide}}),
  .CLKOS_CPHASE ({{pll.less_one.total_divide}}),
  .CLKOS_FPHASE (0)
) {{own.u_pll}} (
  .CLKI         (clk),
  .CLKFB        ({% if serialiser %}{{own.serial_clk}}{% else %}{{own.pll_feedback}}{% end %}),
  .RST          (1'b0),
  .STDBY        (1'b0),
  .PLLWAKESYNC  (1'b0),
  .ENCLKOP      (1'b0),
  .PHASESEL0    (1'b0),
  .PHASESEL1    (1'b0),
  .PHASEDIR     (1'b1),
  .PHASESTEP    (1'b1),
  .PHASELOADREG (1'b1),
  .CLKOP        ({% if serialiser %}{{own.serial_clk}}{% else %}{{own.pll_feedback}}{% end %}),
  .CLKOS        ({{own.clk}}),
  .LOCK         ({{own.pll_locked}})
);
