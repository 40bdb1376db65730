wire {{own.pll_clk}};
wire {{own.pll_locked}};

{{pll.primitive}} #(
  .CLKIN_PERIOD   ({{period_ns}}),
  .CLK_FEEDBACK   ("NONE"),
  .CLKFX_MULTIPLY ({{pll.multiply}}),
  .CLKFX_DIVIDE   ({{pll.divide}})
) {{own.u_pll}} (
  .CLKIN    (clk),
  .RST      (1'b0),
  .PSEN     (1'b0),
  .PSCLK    (1'b0),
  .PSINCDEC (1'b0),
  .CLKFX    ({{own.pll_clk}}),
  .LOCKED   ({{own.pll_locked}})
);
{{pll.buffer}} {{own.u_buffer}} (.I({{own.pll_clk}}), .O({{own.clk}}));
