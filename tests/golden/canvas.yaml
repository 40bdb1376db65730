timing: 640x480@60
board: icebreaker-snapoff
inputs:
  left: button
  paint: button
uart: {}
cursor: {left: left, paint: paint}
layers:
  - {type: framebuffer, size: [40, 30], scale: 16, color_depth: rgb111}
