# Upload a picture, then draw on it:
#   vgagen send specs/pictures/landscape.png --spec specs/paint.yaml --port /dev/ttyUSB0
name: paint
board: de1-soc
timing: 640x480@60
color_depth: rgb111

inputs:
  left: button
  up: button
  down: button
  right: button
  sw: {kind: switch, width: 4}

uart: {baud: 115200, stop_bits: 2, protocol: framed}

layers:
  - type: framebuffer
    name: canvas
    dither: floyd-steinberg     # what `vgagen send` does with a photo

cursor:
  up: up
  down: down
  left: left
  right: right
  paint: sw[0]
  color: sw[3:1]                # red, green, blue
