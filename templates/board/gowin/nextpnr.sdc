{% for own_clock in own_clocks %}
{% if loop.first %}
{% include board/heading.txt %}
# nextpnr holds every clock that is not named here to its --freq.
{% end %}
create_clock -period {{own_clock.period_ns}} [get_ports {{own_clock.name}}]
{% end %}
