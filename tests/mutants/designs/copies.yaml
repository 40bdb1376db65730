# Copies of an animation from one ROM, with no clock of a line to spare; and a sprite that flips.
timing:
  pixel_clock: 25MHz
  h: {active: 30, front: 3, sync: 4, back: 6}
  v: {active: 16, front: 1, sync: 2, back: 3}
color_depth: rgb565
background: "#804020"
inputs:
  px: {kind: port, width: 6}
  py: {kind: port, width: 5}
  qx: {kind: port, width: 6}
  qy: {kind: port, width: 5}
  sw: {kind: port, width: 5}
layers:
  - {type: image, name: single, file: ../../../specs/pictures/landscape.png, size: [5, 3], fit: stretch,
     at: [24, 1], flip_x: "sw[4]", flip_y: "sw[2]"}
  - type: image
    name: crowd
    file: ../../../specs/pictures/landscape.png
    frames: [5, 1]
    animate: 2
    size: [5, 3]
    fit: stretch
    scale: 2
    copies:
      - {at: [{signal: px, offset: -11}, {signal: py, offset: -7}], flip_x: "sw[3]"}
      - {at: [{signal: qx, offset: -11}, {signal: qy, offset: -7}], frame: "sw[2:0]"}
      - {at: [-3, py], flip_y: true}
      - {at: [14, 9], unless: "sw[4]"}
