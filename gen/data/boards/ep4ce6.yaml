format: 1
title: RZ-EasyFPGA A2.2 / OMDAZZ Cyclone IV
family: cyclone4e
part: EP4CE6E22C8
luts: 6272
ram:
  blocks: 30
  note: "The count of RAM blocks is not confirmed by a data sheet."
clock: {pin: 23, frequency: 50MHz}
io_standard: 3.3-V LVTTL
vga:
  red: [106]
  green: [105]
  blue: [104]
  hsync: 101
  vsync: 103
uart:
  rx: 115
  tx: 114
  note: "The serial socket has RS-232 levels, not 3.3 V."
reset: {pins: [25], active_low: true}
buttons:
  pins: [88, 89, 90, 91]
  active_low: true
  note: "Sources differ on which end of the row is the first button. The DIP switches share these
      pins, so leave them off."
leds:
  pins: [87, 86, 85, 84]
  active_low: true
  note: "The RZRD and OMDAZZ boards number their LEDs in opposite orders."
seven_segment:
  segments: [128, 121, 125, 129, 132, 126, 124]
  digits: [133, 135, 136, 137]
  dp: 127
  active_low: true
  digits_active_low: true
notes:
  - Other boards with this FPGA have other pins.
  - hsync is on the nCEO pin, which the project frees for I/O.
sources:
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/rz_easyfpga_a2_2.py
  - github.com/yuri-panchul/basics-graphics-music, boards/omdazz/board_specific.qsf
  - github.com/litex-hub/litex-boards, litex_boards/platforms/rz_easyfpga.py
  - github.com/fsmiamoto/EasyFPGA-VGA, EasyFPGA-VGA.qsf
