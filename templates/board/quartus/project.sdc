{% include board/heading.txt %}
create_clock -name clk -period {{period_ns}} [get_ports {clk}]
{% if pll %}
derive_pll_clocks
{% end %}
{% include board/own_clocks.sdc %}
derive_clock_uncertainty
{% include board/false_paths.sdc %}
