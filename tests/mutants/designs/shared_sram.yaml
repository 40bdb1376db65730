# Pixels that share a word of a slow SRAM, and wait for it in a queue.
timing:
  pixel_clock: 25MHz
  h: {active: 40, front: 3, sync: 6, back: 14}
  v: {active: 20, front: 1, sync: 2, back: 6}
clock: 50MHz
color_depth: rgb232
uart: {baud: 6000000, idle: 20us}
layers:
  - {type: framebuffer, name: canvas, size: [38, 7], at: [1, 2], memory: {kind: sram, access: 70ns}}
