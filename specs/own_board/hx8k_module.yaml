# An example of a board file: an iCE40 with a 12 MHz oscillator and a resistor DAC.
# Put your own pins here. docs/boards.md lists every key.
format: 1
title: HX8K module with a resistor DAC
family: ice40
part: hx8k-ct256
luts: 7680
ram: {blocks: 32}
clock: {pin: J3, frequency: 12MHz}
pull_up: [B1]
vga:
  red: [C16, D16]       # lowest bit first
  green: [E16, F16]
  blue: [G16, H16]
  hsync: J15
  vsync: K16
