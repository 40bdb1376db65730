# A picture from ROM, at 640x480 from a 50 MHz clock.
timing: 640x480@60
clock: 50MHz
color_depth: rgb444
layers:
  - type: image
    name: lake
    file: pictures/landscape.png
    size: [160, 120]
    scale: 4
    color_depth: palette6
