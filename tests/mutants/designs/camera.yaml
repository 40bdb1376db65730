# A camera in colour and one in grey, each cut down by an odd ratio. The slow clock leaves time for
# SCCB and for a lock to run out, and gets a warning.
timing:
  pixel_clock: 400kHz
  h: {active: 32, front: 4, sync: 8, back: 12}
  v: {active: 16, front: 2, sync: 2, back: 4}
color_depth: rgb565
background: navy
layers:
  - {type: camera, name: cam, input: [13, 9], size: [10, 7], memory: {layout: aligned}}
  - {type: camera, name: eye, input: [9, 6], size: [5, 6], at: [16, 2], color_depth: gray5,
     sensor: ov7670, registers: [[0x1E, 0x37]]}
  - {type: rect, name: lamp, size: [4, 1], at: [2, 12], unless: cam.locked}
  - {type: rect, name: other_lamp, size: [4, 1], at: [16, 12], unless: eye.locked}
