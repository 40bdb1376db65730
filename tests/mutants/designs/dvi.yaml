# The TMDS encoders, on every byte and on long runs of one.
timing:
  pixel_clock: 25MHz
  h: {active: 64, front: 3, sync: 6, back: 7}
  v: {active: 12, front: 1, sync: 2, back: 4}
output: dvi
inputs:
  ink: {kind: port, width: 24}
background: ink
layers:
  - {type: pattern, name: ramp, pattern: gradient, size: [64, 8]}
