wire {{own.pll_clk}};
wire {{own.pll_feedback}};
wire {{own.pll_locked}};
{% if serialiser %}
wire {{own.pll_serial}};
wire {{own.pll_double}};
wire {{own.pll_steady}};
wire {{own.serial_clk}};
wire {{own.double_clk}};
wire {{own.strobe}};
{% end %}

PLL_BASE #(
  .CLKIN_PERIOD   ({{period_ns}}),
  .COMPENSATION   ("INTERNAL"),
  .DIVCLK_DIVIDE  ({{pll.divide_in}}),
  .CLKFBOUT_MULT  ({{pll.multiply}}),
{% if serialiser %}
  .CLKOUT0_DIVIDE ({{pll.serial_divide}}),
  .CLKOUT1_DIVIDE ({{pll.double_divide}}),
  .CLKOUT2_DIVIDE ({{pll.divide_out}})
{% else %}
  .CLKOUT0_DIVIDE ({{pll.divide_out}})
{% end %}
) {{own.u_pll}} (
  .CLKIN    (clk),
  .RST      (1'b0),
  .CLKFBIN  ({{own.pll_feedback}}),
  .CLKFBOUT ({{own.pll_feedback}}),
{% if serialiser %}
  .CLKOUT0  ({{own.pll_serial}}),
  .CLKOUT1  ({{own.pll_double}}),
  .CLKOUT2  ({{own.pll_clk}}),
  .LOCKED   ({{own.pll_steady}})
{% else %}
  .CLKOUT0  ({{own.pll_clk}}),
  .LOCKED   ({{own.pll_locked}})
{% end %}
);
BUFG {{own.u_buffer}} (.I({{own.pll_clk}}), .O({{own.clk}}));
{% if serialiser %}
BUFG {{own.u_double_buffer}} (.I({{own.pll_double}}), .O({{own.double_clk}}));

// The I/O cells' clock, with a strobe for each five bits.
BUFPLL #(
  .DIVIDE (5)
) {{own.u_serial_buffer}} (
  .PLLIN        ({{own.pll_serial}}),
  .GCLK         ({{own.double_clk}}),
  .LOCKED       ({{own.pll_steady}}),
  .IOCLK        ({{own.serial_clk}}),
  .SERDESSTROBE ({{own.strobe}}),
  .LOCK         ({{own.pll_locked}})
);
{% end %}
