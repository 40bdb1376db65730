# Pixels of several characters, and a cursor that paints.
timing:
  pixel_clock: 25MHz
  h: {active: 40, front: 3, sync: 6, back: 14}
  v: {active: 20, front: 1, sync: 2, back: 6}
color_depth: rgb343
inputs: {up: port, down: port, left: port, right: port, paint: port, ink: {kind: port, width: 10}}
uart: {baud: 1843200, bits: 7, parity: even, idle: 40us}
cursor: {up: up, down: down, left: left, right: right, paint: paint, color: ink, size: 3, every: 3}
layers:
  - {type: framebuffer, name: canvas, size: [13, 7], scale: 2, at: [3, 2]}
