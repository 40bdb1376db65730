format: 1
title: Terasic/Altera DE1
family: cyclone2
part: EP2C20F484C7
luts: 18752
ram: {blocks: 52}
clock: {pin: L1, frequency: 50MHz}
io_standard: 3.3-V LVTTL
vga:
  red: [D9, C9, A7, B7]
  green: [B8, C10, B9, A8]
  blue: [A9, D11, A10, B10]
  hsync: A11
  vsync: B11
uart:
  rx: F14
  tx: G12
  note: "The socket has RS-232 levels, so a PC needs a USB adapter for those."
buttons:
  pins: [R22, R21, T22, T21]
  active_low: true
switches:
  pins: [L22, L21, M22, V12, W12, U12, U11, M2, M1, L2]
leds:
  pins: [R20, R19, U19, Y19, T18, V19, Y18, U18, R18, R17]
seven_segment:
  segments:
    - [J2, J1, H2, H1, F2, F1, E2]
    - [E1, H6, H5, H4, G3, D2, D1]
    - [G5, G6, C2, C1, E3, E4, D3]
    - [F4, D5, D6, J4, L8, F3, D4]
  active_low: true
sram:
  address: [AA3, AB3, AA4, AB4, AA5, AB10, AA11, AB11, V11, W11, R11, T11, Y10, U10, R10, T7, Y6,
      Y5]
  data: [AA6, AB6, AA7, AB7, AA8, AB8, AA9, AB9, Y9, W9, V9, U9, R9, W8, V8, U8]
  oe_n: T8
  we_n: AA10
  access: 10ns
  low: {ce_n: AB5, lb_n: Y7, ub_n: W7}
  note: "The SRAM's access time of 10 ns is not confirmed, and the chip varies with the board's
      age."
headers:
  LEDG:
    first: 0
    pins: [U22, U21, V22, V21, W22, W21, Y22, Y21]
programmer:
  note: "Quartus II 13.0 SP1 is thought to be the last version that knows the Cyclone II."
notes:
  - The LEDs are the red ones; LEDG names the green ones.
  - Both sources descend from Terasic's table.
sources:
  - github.com/yuri-panchul/basics-graphics-music, boards/de1/DE1_Default.qsf.for_reference
  - github.com/noureddine-as/VGA_Driver_FPGA_Altera_DE1, DE1_pin_assignments.csv
