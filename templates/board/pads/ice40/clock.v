localparam [5:0] {{own.DDR_PAD}} {{|}}= 6'b010000;
localparam [5:0] {{own.REGISTERED_PAD}} {{|}}= 6'b010100;

SB_IO #(.PIN_TYPE({{own.DDR_PAD}})) {{own.u_pixel_clock}} (
  .OUTPUT_CLK({{own.clk}}), .D_OUT_0(1'b{{pixel_clock.first}}), .D_OUT_1(1'b{{pixel_clock.second}}), .PACKAGE_PIN({{pixel_clock.name}})
);

// The pixels leave from registers in the I/O cells too, so that all delays are equal.
{% for pad in pads %}
{% if pad.next %}
SB_IO #(.PIN_TYPE({{own.REGISTERED_PAD}})) {{pad.label}} {% if pad.vector %}[{{pad.high}}:0] {% end %}(
  .OUTPUT_CLK({{own.clk}}), .D_OUT_0({% if pad.inverted %}~{% end %}{% use source %}), .PACKAGE_PIN({{pad.name}})
);
{% end %}
{% end %}
