{# The including file defines `clock_source`, a pin of the core's clock, and `to_pins` and `from_pins`, the options for a path. #}
{% define chip_pads %}{% if not loop.first %} {% end %}{{pad.name}}{% if pad.vector %}[*]{% end %}{% end %}
{% define pixel_pins %}-clock {{chip.clock}}{% if chip.on_falling_edge %} -clock_fall{% end %} -add_delay [get_ports {{brace}}{% for pad in chip.pads %}{% use chip_pads %}{% end %}}]{% end %}
{% for chip in receivers %}

# {{chip.name}} takes each pixel on {{chip.clock}}, half a clock after the pins change.
create_generated_clock -name {{chip.clock}} -source {% use clock_source %} -divide_by 1{% if not chip.on_falling_edge %} -invert{% end %} [get_ports {{brace}}{{chip.clock}}}]
set_output_delay -max {{chip.setup_ns}} {% use pixel_pins %}
set_output_delay -min -{{chip.hold_ns}} {% use pixel_pins %}
{% end %}
{% for sram in srams %}

{% include board/sram_timing.txt %}
set_max_delay {% use to_pins %} [get_ports {{brace}}{% for pad in sram.outputs %}{% use chip_pads %}{% end %}}] {{sram.out_ns}}
set_max_delay {% use from_pins %} [get_ports {{brace}}{% for pad in sram.inputs %}{% use chip_pads %}{% end %}}] {{sram.in_ns}}
{% end %}
