format: 1
base: icebreaker
title: 1BitSquared iCEBreaker with the 12-bit DVI Pmod
vga:
transmitter:
  chip: tfp410
  red: [48, 2, 3, 4]
  green: [44, 45, 46, 47]
  blue: [34, 36, 42, 43]
  hsync: 31
  vsync: 28
  de: 32
  clk: 38
notes:
  - The DVI Pmod goes on PMOD1A and PMOD1B. It needs no set-up.
  - That its chip is a TFP410 is not confirmed.
sources:
  - github.com/projf/projf-explore, graphics/fpga-graphics/ice40/icebreaker.pcf
  - github.com/icebreaker-fpga/icebreaker-verilog-examples, icebreaker/icebreaker.pcf
  - github.com/icebreaker-fpga/icebreaker-verilog-examples, icebreaker/dvi-12bit/dvi-12bit.v
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/icebreaker.py
