timing: 640x480@60
color_depth: rgb332
layers:
  - type: image
    name: walker
    file: ../../specs/pictures/walker.png
    size: [12, 6]
    scale: 4
    at: center
    color_depth: palette2
    pipeline: [erode]
pipeline: [grayscale, {threshold: 90}]
