format: 1
title: Terasic DE1-SoC
family: cyclone5
part: 5CSEMA5F31C6
luts: 64140
ram: {blocks: 397}
clock: {pin: AF14, frequency: 50MHz}
io_standard: 3.3-V LVTTL
vga:
  red: [A13, C13, E13, B12, C12, D12, E12, F13]
  green: [J9, J10, H12, G10, G11, G12, F11, E11]
  blue: [B13, G13, H13, F14, H14, F15, G15, J14]
  hsync: B11
  vsync: D11
  clk: A11
  blank_n: F10
  sync_n: C10
uart:
  rx: Y17
  tx: AC18
  note: "The USB serial port belongs to the ARM. Wire a 3.3 V adapter to header JP1: pin 1 is the
      FPGA's tx, pin 2 its rx."
buttons:
  pins: [AA14, AA15, W15, Y16]
  active_low: true
switches:
  pins: [AB12, AC12, AF9, AF10, AD11, AD12, AE11, AC9, AD10, AE12]
leds:
  pins: [V16, W16, V17, V18, W17, W19, Y19, W20, W21, Y21]
seven_segment:
  segments:
    - [AE26, AE27, AE28, AG27, AF28, AG28, AH28]
    - [AJ29, AH29, AH30, AG30, AF29, AF30, AD27]
    - [AB23, AE29, AD29, AC28, AD30, AC29, AC30]
    - [AD26, AC27, AD25, AC25, AB28, AB25, AB22]
    - [AA24, Y23, Y24, W22, W24, V23, W25]
    - [V25, AA28, Y27, AB27, AB26, AA26, AA25]
  active_low: true
programmer: {jtag_position: 2}
notes:
  - The ARM is first in the JTAG chain, and the FPGA second.
  - LiteX gives F1 for red bit 7; the other sources agree on F13.
sources:
  - github.com/yuri-panchul/basics-graphics-music, boards/de1_soc/DE1_SoC_Default.qsf.for_reference
  - github.com/billythedummy/zhoot, DE1_SoC.qsf
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/de1_soc.py
  - github.com/litex-hub/litex-boards, litex_boards/platforms/terasic_de1soc.py
