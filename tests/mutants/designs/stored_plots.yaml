# Plots that are worked out beforehand, and dither on the whole screen.
timing:
  pixel_clock: 25MHz
  h: {active: 100, front: 3, sync: 6, back: 14}
  v: {active: 48, front: 1, sync: 2, back: 6}
layers:
  - {type: pattern, name: ramp, pattern: gradient, size: [30, 4], at: [69, 44]}
  - {type: plot, name: series, data: ../../../specs/ringing/ringing.csv, y: volts, size: [68, 48],
     color: yellow, axes_color: gray}
  - {type: plot, name: portrait, data: ../../../specs/ringing/ringing.csv, x: volts, y: milliamps,
     size: [30, 40], at: [69, 3], axes: false}
pipeline: [dither]
