# A picture in the board's SRAM, with a switch for each filter. The SRAM shows noise until:
#   vgagen send specs/pictures/landscape.png --spec specs/sram_filters.yaml --port /dev/ttyUSB0
name: sram_filters
board: nexys2
timing: 640x480@60
background: navy

inputs:
  sw: {kind: switch, width: 5}

uart: {baud: 115200, protocol: raw}

layers:
  - type: framebuffer
    name: photo
    size: [256, 256]
    at: center
    color_depth: rgb332
    memory: sram
    fit: cover
    pipeline:
      - grayscale:
          when: sw[0]
      - blur:
          when: sw[1]
      - sobel:
          when: sw[2]
      - threshold:
          when: sw[3]
      - invert:
          when: sw[4]
