# A scope of two signed signals, with all its controls on inputs.
timing:
  pixel_clock: 25MHz
  h: {active: 40, front: 3, sync: 6, back: 14}
  v: {active: 20, front: 1, sync: 2, back: 6}
inputs:
  adc: {kind: port, width: 7}
  level: {kind: port, width: 7}
  pace: {kind: port, width: 2}
  ready: {kind: port}
  freeze: {kind: port}
layers:
  - {type: scope, signal: [adc, "adc[3:0] - 9"], signed: true, valid: ready, every: pace, hold: freeze,
     trigger: {level: level, edge: falling}, range: [-50, 41], size: [27, 17], at: [5, 2], axes: false}
