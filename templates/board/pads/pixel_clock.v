// {{pixel_clock.name}} {% if pixel_clock.first %}falls{% else %}rises{% end %} in the middle of each pixel.
{% if pixel_clock.divided %}
// A pixel lasts {{pixel_clock.clocks}} clocks, and the core starts one as its reset ends.
reg [{{pixel_clock.high}}:0] {{|}}{{own.pixel_phase}};
reg {{|}}{{own.pixel_middle}};

initial {{own.pixel_phase}} = {{pixel_clock.bits}}'d0;

always @(posedge {{own.clk}}) begin
  if ({{own.rst}} || {{own.pixel_phase}} == {{pixel_clock.bits}}'d{{pixel_clock.last}}) {{own.pixel_phase}} <= {{pixel_clock.bits}}'d0;
  else {{own.pixel_phase}} <= {{own.pixel_phase}} + {{pixel_clock.bits}}'d1;
  {{own.pixel_middle}} <= {{own.pixel_phase}} {% if pixel_clock.first %}<{% else %}>={% end %} {{pixel_clock.bits}}'d{{pixel_clock.half}};
end
assign {{pixel_clock.name}} = {{own.pixel_middle}};
{% elif pixel_clock.by_ddr %}
{% include clock.v in pad_templates %}
{% else %}
assign {{pixel_clock.name}} = {% if not pixel_clock.first %}~{% end %}{{own.clk}};
{% end %}
