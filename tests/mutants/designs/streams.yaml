# One stream passes through a filter, and a smaller one is stored.
output: {kind: stream, size: [14, 8], order: rbg}
color_depth: rgb565
layers:
  - {type: stream, name: video, pipeline: [erode]}
  - {type: stream, name: inset, size: [5, 3], at: [2, 1], color_depth: gray4}
