format: 1
title: Nandland Go Board
family: ice40
part: hx1k-vq100
luts: 1280
ram: {blocks: 16}
clock: {pin: 15, frequency: 25MHz, pll: none}
vga:
  red: [36, 37, 40]
  green: [29, 30, 33]
  blue: [28, 41, 42]
  hsync: 26
  vsync: 27
uart:
  rx: 73
  tx: 74
buttons:
  pins: [53, 51, 54, 52]
leds:
  pins: [56, 57, 59, 60]
seven_segment:
  segments:
    - [3, 4, 93, 91, 90, 1, 2]
    - [100, 99, 97, 95, 94, 8, 96]
  active_low: true
notes:
  - The FPGA's package has no PLL, so 25 MHz is the only clock.
  - Nandland calls the four buttons switches.
sources:
  - github.com/nandland/getting-started-with-fpgas, Go_Board_Pin_Constraints.pcf
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/nandland_go.py
