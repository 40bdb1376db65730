# A register, a status word and a memory on a bus.
timing:
  pixel_clock: 25MHz
  h: {active: 24, front: 2, sync: 4, back: 10}
  v: {active: 12, front: 1, sync: 2, back: 4}
bus: {kind: axi4-lite, status: {dial: knob}}
inputs: {knob: {kind: port, width: 3}, left: {kind: register, width: 10, initial: 7}}
layers:
  - {type: framebuffer, name: canvas, size: [5, 3], at: [left, 2]}
