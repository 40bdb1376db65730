format: 1
title: Terasic/Altera DE2
family: cyclone2
part: EP2C35F672C6
luts: 33216
ram: {blocks: 105}
clock: {pin: N2, frequency: 50MHz}
io_standard: 3.3-V LVTTL
vga:
  red: [C8, F10, G10, D9, C9, A8, H11, H12, F11, E10]
  green: [B9, A9, C10, D10, B10, A10, G11, D11, E12, D12]
  blue: [J13, J14, F12, G12, J10, J11, C11, B11, C12, B12]
  hsync: A7
  vsync: D8
  clk: B8
  blank_n: D6
  sync_n: B7
uart:
  rx: C25
  tx: B25
  note: "The socket has RS-232 levels, so a PC needs a USB adapter for those."
buttons:
  pins: [G26, N23, P23, W26]
  active_low: true
switches:
  pins: [N25, N26, P25, AE14, AF14, AD13, AC13, C13, B13, A13, N1, P1, P2, T7, U3, U4, V1, V2]
leds:
  pins: [AE23, AF23, AB21, AC22, AD22, AD23, AD21, AC21, AA14, Y13, AA13, AC14, AD15, AE15, AF13,
      AE13, AE12, AD12]
seven_segment:
  segments:
    - [AF10, AB12, AC12, AD11, AE11, V14, V13]
    - [V20, V21, W21, Y22, AA24, AA23, AB24]
    - [AB23, V22, AC25, AC26, AB26, AB25, Y24]
    - [Y23, AA25, AA26, Y26, Y25, U22, W24]
    - [U9, U1, U2, T4, R7, R6, T3]
    - [T2, P6, P7, T9, R5, R4, R3]
    - [R2, P4, P3, M2, M3, M5, M4]
    - [L3, L2, L9, L6, L7, P9, N9]
  active_low: true
sram:
  address: [AE4, AF4, AC5, AC6, AD4, AD5, AE5, AF5, AD6, AD7, V10, V9, AC7, W8, W10, Y10, AB8, AC8]
  data: [AD8, AE6, AF6, AA9, AA10, AB10, AA11, Y11, AE7, AF7, AE8, AF8, W11, W12, AC9, AC10]
  oe_n: AD10
  we_n: AE10
  access: 10ns
  low: {ce_n: AC11, lb_n: AE9, ub_n: AF9}
  note: "The SRAM's access time of 10 ns is not confirmed, and the chip varies with the board's
      age."
headers:
  LEDG:
    first: 0
    pins: [AE22, AF22, W19, V18, U18, U17, AA20, Y18, Y12]
programmer:
  note: "Quartus II 13.0 SP1 is thought to be the last version that knows the Cyclone II."
notes:
  - The LEDs are the red ones; LEDG names the green ones.
  - Both sources descend from Terasic's table.
sources:
  - github.com/yuri-panchul/basics-graphics-music, boards/de2/DE2_Default.qsf.for_reference
  - github.com/alecain/fpgapong, DE2_pin_assignments.csv
