# A photo on the iCEBreaker. `make -C build/board` gives a bitstream with open tools.
timing: 640x480@60
board: icebreaker
inputs:
  press: button
leds: press
layers:
  - type: image
    file: pictures/landscape.png
    size: [160, 120]
    scale: 4
    color_depth: palette4   # 16 colours take 19 of the 30 RAM blocks
    pipeline:
      - invert: {when: press}
