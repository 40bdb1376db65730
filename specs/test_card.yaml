# Every pattern, in a mode of explicit figures with no vertical front porch.
timing:
  pixel_clock: 50MHz
  h: {active: 1024, front: 10, sync: 26, back: 40}
  v: {active: 700, front: 0, sync: 8, back: 50}
color_depth: rgb565
background: "#304050"
layers:
  - {type: pattern, pattern: grid, cell: 50}
  - {type: rect, color: black, size: [832, 512], at: center}
  - {type: pattern, pattern: bars, size: [800, 208], at: [112, 110]}
  - {type: pattern, pattern: gradient, size: [256, 256], at: [112, 334]}
  - {type: pattern, pattern: checker, cell: 4, size: [64, 64], scale: 4, at: [384, 334]}
  - {type: pattern, pattern: checker, cell: 1, size: [256, 256], at: [656, 334]}
  - {type: pattern, pattern: border}
