wire {{own.pll_clk}};
wire {{own.pll_feedback}};
wire {{own.pll_locked}};
{% if serialiser %}
wire {{own.pll_serial}};
wire {{own.serial_clk}};
{% end %}

{{pll.primitive}} #(
  .CLKIN1_PERIOD    ({{period_ns}}),
  .DIVCLK_DIVIDE    ({{pll.divide_in}}),
  .CLKFBOUT_MULT_F  ({{pll.multiply_real}}),
  .CLKOUT0_DIVIDE_F ({{pll.divide_out_real}}){% if serialiser %},{% end %}
{% if serialiser %}
  .CLKOUT1_DIVIDE   ({{pll.serial_divide}})
{% end %}
) {{own.u_pll}} (
  .CLKIN1   (clk),
  .RST      (1'b0),
  .PWRDWN   (1'b0),
  .CLKFBIN  ({{own.pll_feedback}}),
  .CLKFBOUT ({{own.pll_feedback}}),
  .CLKOUT0  ({{own.pll_clk}}),
{% if serialiser %}
  .CLKOUT1  ({{own.pll_serial}}),
{% end %}
  .LOCKED   ({{own.pll_locked}})
);
{{pll.buffer}} {{own.u_buffer}} (.I({{own.pll_clk}}), .O({{own.clk}}));
{% if serialiser %}
{{pll.buffer}} {{own.u_serial_buffer}} (.I({{own.pll_serial}}), .O({{own.serial_clk}}));
{% end %}
