{% if schema %}
# yaml-language-server: $schema={{schema}}
{% end %}
{% if in_page %}
# Drop a picture on the page, and press its "Add layer".
name: display             # of the top module
timing: 640x480@60        # Ctrl+Space lists the others
{% else %}
# Run `vgagen {{file}} -o build`, then look at build/preview.png.
timing: 640x480@60        # `vgagen modes` lists the others
{% end %}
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
{% if not in_page %}
# board: basys3           # `vgagen boards` lists the others
{% end %}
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
