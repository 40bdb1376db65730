format: 1
title: Digilent Arty Z7-20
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
buttons:
  pins: [D19, D20, L20, L19]
switches:
  pins: [M20, M19]
leds:
  pins: [R14, P14, N16, M14]
pmods:
  JA: [Y18, Y19, Y16, Y17, U18, U19, W18, W19]
  JB: [W14, Y14, T11, T10, V16, W16, V12, W13]
programmer: {jtag_position: 2, openfpgaloader: arty_z7_20}
notes:
  - The USB serial port belongs to the ARM. For a UART, put a 3.3 V adapter on a Pmod, and place
    uart_rx and uart_tx with 'pins'.
sources:
  - github.com/Digilent/digilent-xdc, Arty-Z7-20-Master.xdc
  - github.com/litex-hub/litex-boards, litex_boards/platforms/digilent_arty_z7.py
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/arty_z7.py
