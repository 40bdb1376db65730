# Run `vgagen {{file}} -o build`, then look at build/preview.png.
timing: 640x480@60        # `vgagen modes` lists the others
# clock: 50MHz            # default: the pixel clock
color_depth: rgb444
background: navy
layers:                   # the last is on top
  - type: pattern
    pattern: bars
    size: [512, 256]
    at: center
  - type: pattern
    pattern: border
# - type: image
#   file: photo.jpg
#   size: [160, 120]
#   scale: 2
#   at: center
