# Toggles, counts and expressions, in the picture and on ports.
timing:
  pixel_clock: 25MHz
  h: {active: 50, front: 0, sync: 7, back: 12, polarity: "+"}
  v: {active: 26, front: 0, sync: 1, back: 5, polarity: "+"}
inputs:
  more: port
  less: port
  code: {kind: port, width: 6}
signals:
  row: {count: more, down: less, max: 4}
  unlocked: {toggle: code == 37 and row == 2}
  ticks: {count: frame, width: 2}
  gap: {value: row * 5 - code, width: 5}
outputs: {distance: gap, close_by: code - row < 3}
layers:
  - {type: rect, size: [20, 3], at: [2, row * 4 + 1], color: "unlocked ? 0x0F0 : 0xF00"}
  - {type: rect, size: [4, 4], at: [30, 8], when: ticks < 3 and code > 20}
