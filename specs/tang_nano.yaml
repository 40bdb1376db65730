# A Tang Nano 9K on a television. One button inverts the bars, and both light an LED.
timing: 640x480@60
board: tang-nano-9k
inputs:
  keys: {kind: button, width: 2}
leds: keys
layers:
  - type: pattern
    pattern: bars
    pipeline:
      - invert: {when: keys(0)}
  - {type: rect, size: [640, 96], at: [0, 192], color: black}
  - {type: text, text: Tang Nano 9K, font: 8x16, scale: 4, at: center}
