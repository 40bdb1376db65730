# One picture at several depths, in each kind of memory.
timing: 640x480@60
color_depth: rgb888
background: "#202020"
layers:
  - &picture
    type: image
    file: pictures/landscape.png
    size: [64, 48]
    scale: 3
    at: [16, 80]
    color_depth: rgb332
    memory: {layout: aligned}
  - {<<: *picture, at: [224, 80], color_depth: palette4, memory: {init: inline}}
  - {<<: *picture, at: [432, 80], color_depth: gray4, memory: block}
  - {<<: *picture, at: [16, 256], color_depth: rgb111, dither: ordered}
  - {<<: *picture, at: [224, 256], color_depth: rgb222, dither: floyd-steinberg}
  - {<<: *picture, at: [432, 256], color_depth: gray1, memory: lut}
