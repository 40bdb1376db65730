{% if schema %}
# yaml-language-server: $schema={{schema}}
{% end %}
# Run `vgagen {{file}} -o build`, then look at build/preview.png.
timing: 640x480@60        # `vgagen modes` lists the others
{% if board %}
# {{board.title}}. `{{board.command}}` builds the bitstream.
board: {{board.name}}
{% if board.has_button %}
inputs:
  press: button           # the board's first
{% if board.has_leds %}
leds: press
{% end %}
{% end %}
{% else %}
# board: basys3           # `vgagen boards` lists the others
# clock: 50MHz            # default: the pixel clock
color_depth: rgb444
{% end %}
background: navy
layers:                   # the last is on top
  - type: pattern
    pattern: bars
    size: [512, 256]
    at: center
{% if board %}
{% if board.has_button %}
    pipeline:
      - invert: {when: press}
{% end %}
{% end %}
  - type: pattern
    pattern: border
# - type: image
#   file: photo.jpg
#   size: [160, 120]
#   scale: 2
#   at: center
