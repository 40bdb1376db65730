{% define clock_source %}{% if not pll %}[get_ports {clk}]{% else %}[get_pins -compatibility_mode {{brace}}{{own.u_pll}}|*|{% if family.cyclone5 %}divclk{% else %}clk[0]{% end %}}]{% end %}{% end %}
{% define to_pins %}-to{% end %}
{% define from_pins %}-from{% end %}
{% if times_pins %}
{% include board/heading.txt %}
# These limits are partly estimates, so a miss is only a warning. {{name}}.sdc has the clocks.
{% include board/pin_timing.sdc %}
{% end %}
