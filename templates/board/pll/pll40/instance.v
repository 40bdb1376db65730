wire {{own.pll_locked}};

{{pll.primitive}} #(
  .FEEDBACK_PATH ("SIMPLE"),
  .DIVR          (4'b{{pll.fields.divide_in}}),
  .DIVF          (7'b{{pll.fields.multiply}}),
  .DIVQ          (3'b{{pll.fields.divide_out}}),
  .FILTER_RANGE  (3'b{{pll.fields.filter}})
) {{own.u_pll}} (
  .{% if pll.on_pad %}PACKAGEPIN  {% else %}REFERENCECLK{% end %} (clk),
  .RESETB       (1'b1),
  .BYPASS       (1'b0),
  .PLLOUTGLOBAL ({{own.clk}}),
  .LOCK         ({{own.pll_locked}})
);
