# 1280x720 with a scaled picture, text and Sobel, small enough for an iCE40 HX8K.
timing: 1280x720@60
inputs:
  plain: {kind: switch}
layers:
  - {type: image, file: pictures/landscape.png, size: [80, 45], fit: cover, scale: 16, color_depth: rgb332}
  - {type: text, text: "720p, live", font: 8x16, scale: 4, at: [32, 32]}
pipeline:
  - sobel: {unless: plain}
