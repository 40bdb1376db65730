# The Go Board's four buttons colour a square, light the LEDs and show as a number.
timing: 640x480@60
board: go-board
inputs:
  keys: {kind: button, width: 4}
leds: keys
seven_segment: {value: keys, digits: 2, base: 10}
layers:
  - {type: pattern, pattern: bars}
  - {type: rect, size: [128, 128], at: center, color: black}
  - {type: rect, size: [96, 96], at: center, color: orange, when: keys(0)}
  - {type: rect, size: [48, 48], at: center, color: white, when: keys(1)}
