# A tile map that scrolls, under a terminal.
timing:
  pixel_clock: 25MHz
  h: {active: 60, front: 3, sync: 6, back: 14}
  v: {active: 48, front: 1, sync: 2, back: 6}
color_depth: rgb332
inputs:
  across: {kind: port, width: 7}
  down: {kind: port, width: 5}
  letter: {kind: port, width: 8}
  go: port
layers:
  - {type: tilemap, file: ../../../specs/pictures/snake_tiles.png, tile: [8, 6], size: [60, 12],
     map: [[0, 9, 2], [13, -1, 7]], scroll: [across, down]}
  - {type: console, cells: [10, 3], at: [0, 12], put: {data: letter, valid: go}}
