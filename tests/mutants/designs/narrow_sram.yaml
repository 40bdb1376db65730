# Pixels of three SRAM words, from packets and from the cursor.
timing:
  pixel_clock: 25MHz
  h: {active: 40, front: 3, sync: 6, back: 14}
  v: {active: 20, front: 1, sync: 2, back: 6}
clock: 75MHz
color_depth: rgb888
inputs: {left: port, right: port, paint: port}
uart: {baud: 7000000, protocol: framed}
cursor: {left: left, right: right, paint: paint, color: orange}
layers:
  - {type: framebuffer, name: canvas, size: [11, 5], scale: 2, at: [5, 3],
     memory: {kind: sram, access: 15ns, width: 8}}
