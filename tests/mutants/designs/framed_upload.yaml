# Packets into rows that are padded.
timing:
  pixel_clock: 25MHz
  h: {active: 40, front: 3, sync: 6, back: 14}
  v: {active: 20, front: 1, sync: 2, back: 6}
color_depth: rgb222
uart: {baud: 2400000, protocol: framed}
layers:
  - {type: framebuffer, name: canvas, size: [21, 13], at: [3, 2], memory: {layout: aligned}}
