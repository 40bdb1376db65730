{% define clock_source %}{% if not pll %}[get_ports {clk}]{% else %}[get_pins -compatibility_mode {{brace}}{{own.u_pll}}|*|{% if family.cyclone5 %}divclk{% else %}clk[0]{% end %}}]{% end %}{% end %}
{% define to_pins %}-to{% end %}
{% define from_pins %}-from{% end %}
{% include board/heading.txt %}
create_clock -name clk -period {{period_ns}} [get_ports {clk}]
{% if pll %}
derive_pll_clocks
{% end %}
{% include board/own_clocks.sdc %}
derive_clock_uncertainty
{% include board/false_paths.sdc %}
{% include board/pin_timing.sdc %}
