# Each filter that looks at a window.
timing:
  pixel_clock: 25MHz
  h: {active: 40, front: 12, sync: 16, back: 33}
  v: {active: 20, front: 2, sync: 2, back: 9}
color_depth: rgb888
inputs:
  sw: switch
layers:
  - &view
    {type: image, name: a, file: ../../../specs/pictures/landscape.png, size: [10, 10], fit: stretch,
     color_depth: rgb565, pipeline: [sobel]}
  - {<<: *view, name: b, at: [10, 0], pipeline: [{blur: {when: sw}}]}
  - {<<: *view, name: c, at: [20, 0], pipeline: [sharpen]}
  - {<<: *view, name: d, at: [30, 0], color_depth: gray5, pipeline: [median]}
  - {<<: *view, name: e, at: [0, 10], size: [5, 5], scale: 2, pipeline: [erode]}
  - {<<: *view, name: f, at: [10, 10], pipeline: [dilate]}
  - <<: *view
    name: g
    at: [20, 10]
    color_depth: gray6
    pipeline:
      - convolve:
          kernel: [[1, 0, 0, 0, -2], [0, 3, 0, 0, 0], [0, -1, 5, 0, 0], [0, 0, 0, 0, 1], [0, 2, 0, 0, 0]]
          shift: 3
          bias: 9
