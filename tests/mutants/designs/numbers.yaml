# Text with values in it, and multiplexed seven segments.
timing:
  pixel_clock: 25MHz
  h: {active: 50, front: 0, sync: 7, back: 12, polarity: "+"}
  v: {active: 26, front: 0, sync: 1, back: 5, polarity: "+"}
inputs:
  count: {kind: port, width: 10}
  code: {kind: switch, width: 6}
seven_segment: {value: count, digits: 4, base: 10, drive: multiplexed, refresh: 100kHz}
layers:
  - {type: text, name: label, text: "n={count}\n{code:x} é", at: [2, 1], color: yellow, background: blue}
