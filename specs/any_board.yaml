# A picture, a caption and a button: small enough for any board.
timing: 640x480@60
background: navy
inputs:
  press: button
layers:
  - type: image
    file: pictures/landscape.png
    size: [128, 96]        # as it is stored
    scale: 4
    color_depth: palette4  # 16 colours
    at: center
    pipeline:
      - invert: {when: press}
  - type: text
    text: Hello, FPGA
    scale: 2
    at: [64, 12]
