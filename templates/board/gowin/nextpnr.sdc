{% for net in clock_nets %}
{% if loop.first %}
{% include board/heading.txt %}
# nextpnr holds every clock that is not named here to its --freq. It carries no clock from a
# port through its buffer, so these are the nets behind.
{% end %}
create_clock -period {{net.period_ns}} [get_nets {{own.u_core}}.{{net.name}}]
{% end %}
