# A filter of your own: emboss_relief turns a 3x3 window into a pixel, and vgagen does the rest.
#   vgagen sim specs/emboss/emboss.yaml
name: emboss
timing: 640x480@60
layers:
  - type: image
    file: ../pictures/landscape.png
    size: [160, 120]
    scale: 4
    color_depth: rgb888
    pipeline:
      - custom:
          module: emboss_relief
          files: {verilog: emboss_relief.v, vhdl: emboss_relief.vhd}
          parameters: {GAIN: 2}
          window: 3
          latency: 2
