{% define clock_source %}{% if not pll %}[get_ports {clk}]{% else %}[get_pins {{brace}}{% if serialiser %}{{own.u_divider}}/CLKOUT{% else %}{{own.u_pll}}/CLKOUTD{% end %}}]{% end %}{% end %}
{% define to_pins %}-to{% end %}
{% define from_pins %}-from{% end %}
{% include board/heading.txt %}
# For Gowin's own tool, which derives a PLL's clocks from this one.
create_clock -name clk -period {{period_ns}} [get_ports {clk}]
{% include board/own_clocks.sdc %}
{% include board/pin_timing.sdc %}
