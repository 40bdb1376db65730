{% define port %}[get_ports {{brace}}{{pad.name}}{% if pad.vector %}[{{bit.index}}]{% end %}}]{% end %}
{% define clock_source %}{% if pll %}[get_pins {{brace}}{{own.u_buffer}}/O}]{% else %}[get_ports {clk}]{% end %}{% end %}
{% define to_pins %}-datapath_only -from [all_registers] -to{% end %}
{% define from_pins %}-datapath_only -from{% end %}
{% include board/heading.txt %}
set_property CFGBVS {% if board.config_is_high %}VCCO{% else %}GND{% end %} [current_design]
set_property CONFIG_VOLTAGE {{board.config_voltage}} [current_design]

create_clock -name clk -period {{period_ns}} [get_ports {clk}]
{% include board/own_clocks.sdc %}
{% for own_clock in own_clocks %}
# A header's pin may have no dedicated route to a clock buffer.
set_property CLOCK_DEDICATED_ROUTE FALSE [get_nets {{brace}}{{own_clock.name}}_IBUF}]
{% end %}
{% include board/false_paths.sdc %}
{% include board/pin_timing.sdc %}
{% for pad in pads %}

{% for bit in pad.bits %}
set_property -dict {PACKAGE_PIN {{bit.pin}} {{|}}IOSTANDARD {% if pad.tmds %}{{board.tmds_standard}}{% else %}{{bit.standard}}{% end %}} {% use port %}
{% if bit.pull_up %}
set_property PULLUP true {% use port %}
{% elif bit.pull_down %}
set_property PULLDOWN true {% use port %}
{% end %}
{% end %}
{% end %}
