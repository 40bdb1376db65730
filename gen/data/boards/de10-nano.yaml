format: 1
title: Terasic DE10-Nano
family: cyclone5
part: 5CSEBA6U23I7
luts: 83820
ram:
  blocks: 553
  note: "The count of RAM blocks is not confirmed by a data sheet."
clock: {pin: V11, frequency: 50MHz}
io_standard: 3.3-V LVTTL
transmitter:
  chip: adv7513
  red: [AE4, AH2, AH4, AH5, AH6, AG6, AF9, AE8]
  green: [AF10, Y4, AE9, AB4, AE7, AF6, AF8, AF5]
  blue: [AD12, AE12, W8, Y8, AD11, AD10, AE11, Y5]
  hsync: T8
  vsync: V13
  de: AD19
  clk: AG5
  scl: U10
  sda: AA4
  note: "The sources disagree on whether red or blue is the transmitter's top byte; here it is red."
uart:
  rx: AG13
  tx: AF13
  note: "The USB serial port belongs to the ARM. Wire a 3.3 V adapter to the Arduino header, whose
      pin 0 is the FPGA's rx and pin 1 its tx. These rest on one source."
buttons:
  pins: [AH17, AH16]
  active_low: true
switches:
  pins: [Y24, W24, W21, W20]
leds:
  pins: [W15, AA24, V16, V15, AF26, AE26, Y16, AA23]
programmer:
  jtag_position: 2
  note: "That the FPGA is second in the JTAG chain, after the ARM, is not confirmed."
notes:
  - The count of LUTs is not confirmed by a data sheet.
sources:
  - github.com/yuri-panchul/basics-graphics-music, boards/de10_nano/DE10_Nano_Default.qsf.for_reference
  - github.com/MiSTer-devel/Template_MiSTer, sys/sys.tcl
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/de10_nano.py
