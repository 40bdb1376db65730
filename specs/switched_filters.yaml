# A 256x256 picture with negative, grey, threshold and Sobel on four switches.
timing: 640x480@60
clock: 50MHz
color_depth: rgb332
background: navy
inputs:
  sw: {kind: switch, width: 4}
layers:
  - type: image
    name: lake
    file: pictures/landscape.png
    size: [256, 256]
    fit: cover
    at: center
    pipeline:
      - negative: {when: sw(0)}
      - grayscale: {when: sw(1)}
      - threshold: {level: 110, when: sw(2)}
      - sobel: {when: sw(3)}
