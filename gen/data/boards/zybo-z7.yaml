format: 1
title: Digilent Zybo Z7-20
family: zynq
part: xc7z020clg400-1
luts: 53200
ram: {blocks: 140}
clock:
  pin: K17
  frequency: 125MHz
  note: "The 125 MHz clock is thought to come from the Ethernet chip, and to stop while the ARM
      holds that in reset. This is not confirmed."
io_standard: LVCMOS33
dvi:
  clock: [H16, H17]
  blue: [D19, D20]
  green: [C20, B20]
  red: [B19, A20]
buttons:
  pins: [K18, P16, K19, Y16]
switches:
  pins: [G15, P15, W13, T16]
leds:
  pins: [M14, M15, G14, D18]
pmods:
  JA:
    pins: [N15, L14, K16, K14, N16, L15, J16, J14]
    note: "JA is the header of the analogue inputs."
  JB: [V8, W8, U7, V7, Y7, Y6, V6, W6]
  JC: [V15, W15, T11, T10, W14, Y14, T12, U12]
  JD: [T14, T15, P14, R14, U14, U15, V17, V18]
  JE: [V12, W16, J15, H15, V13, U17, T17, Y17]
programmer: {jtag_position: 2, openfpgaloader: zybo_z7_20}
notes:
  - The USB serial port belongs to the ARM. For a UART, put a 3.3 V adapter on a Pmod, and place
    uart_rx and uart_tx with 'pins'.
  - The first Zybo, without Z7 in its name, has other pins.
sources:
  - github.com/Digilent/digilent-xdc, Zybo-Z7-Master.xdc
  - github.com/litex-hub/litex-boards, litex_boards/platforms/digilent_zybo_z7.py
