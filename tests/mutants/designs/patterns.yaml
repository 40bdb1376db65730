# Every pattern, and rectangles, with three clocks a pixel.
timing:
  pixel_clock: 25MHz
  h: {active: 40, front: 3, sync: 6, back: 14}
  v: {active: 20, front: 1, sync: 2, back: 6}
clock: 75MHz
color_depth: rgb888
background: navy
inputs:
  key: {kind: button, debounce: 3us}
  sw: {kind: switch, width: 3}
  ink: {kind: port, width: 24}
leds: sw
layers:
  - {type: pattern, name: ramp, pattern: gradient, size: [18, 9], at: [-2, -1]}
  - {type: pattern, name: bars, pattern: bars, size: [21, 4], at: [18, 0], when: key}
  - {type: pattern, name: squares, pattern: checker, cell: 3, size: [10, 8], at: [18, 5]}
  - {type: pattern, name: lines, pattern: grid, cell: 3, size: [7, 5], scale: 2, at: [1, 9]}
  - {type: pattern, name: edge, pattern: border, size: [9, 7], at: [30, 6], unless: sw(0)}
  - {type: rect, name: box, size: [9, 4], at: [20, 15], color: ink, when: sw(1), unless: sw(2)}
