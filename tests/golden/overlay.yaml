timing: 640x480@60
clock: 50MHz
background: "#304050"
inputs:
  show: button
  score: {kind: port, width: 4}
layers:
  - {type: pattern, pattern: bars, size: [320, 40], at: [96, 16]}
  - {type: rect, color: orange, size: [16, 16], at: [score, 200], when: show}
  - {type: text, text: "Größe {score}", at: [8, 440]}
