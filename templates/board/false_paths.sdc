{% for pad in pads %}
{% if pad.untimed %}
set_false_path -{% if pad.input %}from{% else %}to{% end %} [get_ports {{brace}}{{pad.name}}{% if pad.vector %}[*]{% end %}}]
{% end %}
{% end %}
