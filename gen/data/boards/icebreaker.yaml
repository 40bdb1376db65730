format: 1
title: 1BitSquared iCEBreaker with a Digilent Pmod VGA
family: ice40
part: up5k-sg48
luts: 5280
ram: {blocks: 30}
clock: {pin: 35, frequency: 12MHz, pll: pad}
vga:
  red: [4, 2, 47, 45]
  green: [43, 38, 34, 31]
  blue: [3, 48, 46, 44]
  hsync: 42
  vsync: 36
uart:
  rx: 6
  tx: 9
buttons:
  pins: [10]
  active_low: true
leds:
  pins: [11, 37]
  active_low: true
pmods:
  PMOD1A: [4, 2, 47, 45, 3, 48, 46, 44]
  PMOD1B: [43, 38, 34, 31, 42, 36, 32, 28]
  PMOD2: [27, 25, 21, 19, 26, 23, 20, 18]
notes:
  - The Pmod VGA goes on PMOD1A and PMOD1B. For the DVI Pmod, use icebreaker-dvi.
  - For the buttons and LEDs of the snap-off part, use icebreaker-snapoff.
  - The four single-port RAMs are not used.
sources:
  - github.com/icebreaker-fpga/icebreaker-verilog-examples, icebreaker/icebreaker.pcf
  - github.com/projf/projf-explore, fpga-graphics/ice40/icebreaker_vga.pcf
  - github.com/stgloorious/fpga-vga, src/main.pcf
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/icebreaker.py
