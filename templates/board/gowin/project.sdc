{% include board/heading.txt %}
# For Gowin's own tool, which derives a PLL's clocks from this one.
create_clock -name clk -period {{period_ns}} [get_ports {clk}]
{% include board/own_clocks.sdc %}
