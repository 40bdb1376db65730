{% for own_clock in own_clocks %}

# {{own_clock.name}} is related to no other clock.
create_clock -name {{own_clock.name}} -period {{own_clock.period_ns}} [get_ports {{brace}}{{own_clock.name}}}]
set_clock_groups -asynchronous -group [get_clocks {{brace}}{{own_clock.name}}}]
{% end %}
