# A layer of your own: plasma_waves turns x and y into a colour, and vgagen does the rest.
#   vgagen sim specs/plasma/plasma.yaml
name: plasma
timing: 640x480@60
inputs:
  still: switch
layers:
  - type: custom
    module: plasma_waves
    files: {verilog: plasma_waves.v, vhdl: plasma_waves.vhd}
    latency: 3
    scale: 2
    inputs: {still: still}
  - {type: text, text: plasma, font: 8x16, scale: 4, at: center}
