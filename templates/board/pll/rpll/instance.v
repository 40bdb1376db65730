{% if serialiser %}
wire {{own.serial_clk}};
{% end %}
wire {{own.pll_locked}};

// IDIV_SEL and FBDIV_SEL are one less than their dividers. ODIV_SEL sets only the oscillator.
{% if board.pll_has_regulator %}PLLVR{% else %}rPLL{% end %} #(
  .DEVICE {{|}}("{{board.device}}"),
  .FCLKIN {{|}}("{{pll.in_mhz_short}}"),
  .CLKFB_SEL {{|}}("internal"),
  .IDIV_SEL {{|}}({{pll.less_one.divide_in}}),
  .FBDIV_SEL {{|}}({{pll.less_one.multiply}}),
{% if serialiser %}
  .ODIV_SEL {{|}}({{pll.loop_divide}})
{% else %}
  .ODIV_SEL {{|}}({{pll.loop_divide}}),
  .DYN_SDIV_SEL {{|}}({{pll.divide_out}})
{% end %}
) {{own.u_pll}} (
  .CLKIN   (clk),
  .CLKFB   (1'b0),
  .RESET   (1'b0),
  .RESET_P (1'b0),
{% if board.pll_has_regulator %}
  .VREN    (1'b1),
{% end %}
  .IDSEL   (6'd0),
  .FBDSEL  (6'd0),
  .ODSEL   (6'd0),
  .PSDA    (4'd0),
  .DUTYDA  (4'd0),
  .FDLY    (4'd0),
{% if serialiser %}
  .CLKOUT  ({{own.serial_clk}}),
{% else %}
  .CLKOUTD ({{own.clk}}),
{% end %}
  .LOCK    ({{own.pll_locked}})
);
{% if serialiser %}

CLKDIV #(
  .DIV_MODE ("5")
) {{own.u_divider}} (
  .HCLKIN ({{own.serial_clk}}),
  .RESETN ({{own.pll_locked}}),
  .CALIB  (1'b0),
  .CLKOUT ({{own.clk}})
);
{% end %}
