# A sprite that two ports move and a third animates, with its position as text and on seven segments.
# The street behind it is stored as tiles, in a fiftieth of the memory.
timing: 640x480@60
inputs:
  px: {kind: port, width: 10}
  py: {kind: port, width: 9}
  pose: {kind: port, width: 2}
seven_segment: {value: px, digits: 4, base: 10, drive: multiplexed}
layers:
  - type: image
    name: street
    file: pictures/street.png
    scale: 2
    memory: {layout: tiles}  # each different 8x8 tile is stored once
  - type: image
    name: walker
    file: pictures/walker.png
    frames: 4
    frame: pose
    scale: 6
    at: [{signal: px, offset: -48}, py]  # it can walk off the left edge
  - type: text
    name: label
    text: |
      Posición: x = {px}, y = {py}
      θ = π/2 ± 0.5°
    font: 8x16
    color: yellow
    background: black
    scale: 2
    at: [96, 400]
