format: 1
title: TUL PYNQ-Z2
family: zynq
part: xc7z020clg400-1
luts: 53200
ram: {blocks: 140}
clock:
  pin: H16
  frequency: 125MHz
  note: "The 125 MHz clock is thought to come from the Ethernet chip, and to stop while the ARM
      holds that in reset. This is not confirmed."
io_standard: LVCMOS33
dvi:
  clock: [L16, L17]
  blue: [K17, K18]
  green: [K19, J19]
  red: [J18, H18]
  note: "The HDMI and clock pins rest on one source each, though they equal the Arty Z7-20's."
buttons:
  pins: [D19, D20, L20, L19]
switches:
  pins: [M20, M19]
leds:
  pins: [R14, P14, N16, M14]
pmods:
  JA: [Y18, Y19, Y16, Y17, U18, U19, W18, W19]
  JB: [W14, Y14, T11, T10, V16, W16, V12, W13]
programmer: {jtag_position: 2, openfpgaloader: pynq_z2}
notes:
  - The USB serial port belongs to the ARM. For a UART, put a 3.3 V adapter on a Pmod, and place
    uart_rx and uart_tx with 'pins'.
  - JA shares its pins with the Raspberry Pi header.
sources:
  - github.com/Xilinx/PYNQ, boards/Pynq-Z2/base/vivado/constraints/base.xdc
  - github.com/litex-hub/litex-boards, litex_boards/platforms/tul_pynq_z2.py
