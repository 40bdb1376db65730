# A test card for a television, over DVI or HDMI. A set that crops the picture hides its border.
timing: 640x480@60
output: dvi
background: navy
layers:
  - {type: pattern, pattern: bars, size: [640, 160], at: [0, 320]}
  - {type: text, text: "Hello, television", font: 8x16, scale: 4, at: [48, 128]}
  - {type: pattern, pattern: border}
