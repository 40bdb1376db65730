# A sprite sheet that moves, a picture with a palette in logic, and one stored as tiles.
timing:
  pixel_clock: 25MHz
  h: {active: 40, front: 3, sync: 6, back: 14}
  v: {active: 20, front: 1, sync: 2, back: 6}
color_depth: rgb565
background: "#804020"
inputs:
  px: {kind: port, width: 7}
  py: {kind: port, width: 6}
  pose: {kind: port, width: 3}
collisions: {hit: [sprite, view]}
layers:
  - {type: image, name: wall, file: ../../../specs/pictures/street.png, size: [40, 20], fit: stretch,
     resample: nearest, memory: {layout: tiles}}
  - {type: rect, name: bar, size: [px, pose], at: [-3, 12], scale: 2, color: "hit ? 0xF800 : 0x07E0"}
  - {type: image, name: view, file: ../../../specs/pictures/landscape.png, size: [11, 7], fit: stretch,
     at: [27, 2], color_depth: palette3, memory: {kind: lut, layout: aligned}}
  - {type: image, name: sprite, file: ../../../specs/pictures/landscape.png, frames: 5, frame: pose,
     size: [5, 3], fit: stretch, scale: 3,
     at: [{signal: px, offset: -17}, {signal: py, offset: -10}]}
