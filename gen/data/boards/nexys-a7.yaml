format: 1
title: Digilent Nexys A7-100T (Nexys 4 DDR)
family: artix7
part: xc7a100tcsg324-1
luts: 63400
ram:
  blocks: 135
  note: "The count of RAM blocks is not confirmed by a data sheet."
clock: {pin: E3, frequency: 100MHz}
io_standard: LVCMOS33
io_standards:
  LVCMOS18: [T8, U8]
vga:
  red: [A3, B4, C5, A4]
  green: [C6, A5, B6, A6]
  blue: [B7, C7, D7, D8]
  hsync: B11
  vsync: B12
uart:
  rx: C4
  tx: D4
reset: {pins: [C12], active_low: true}
buttons:
  pins: [N17, M18, P17, M17, P18]
  names: [centre, up, left, right, down]
switches:
  pins: [J15, L16, M13, R15, R17, T18, U18, R13, T8, U8, R16, T13, H6, U12, U11, V10]
leds:
  pins: [H17, K15, J13, N14, R18, V17, U17, U16, V16, T15, U14, T16, V15, V14, V12, V11]
seven_segment:
  segments: [T10, R10, K16, K13, P15, T11, L18]
  digits: [J17, J18, T9, J14, P14, T14, K2, U13]
  dp: H15
  active_low: true
  digits_active_low: true
pmods:
  JA: [C17, D18, E18, G17, D17, E17, F18, G18]
  JB: [D14, F16, G16, H14, E16, F13, G13, H16]
  JC: [K1, F6, J2, G6, E7, J3, J4, E6]
  JD: [H4, H1, G1, G3, H2, G4, G2, F3]
programmer: {openfpgaloader: nexys_a7_100}
notes:
  - The older Nexys 4, without DDR, has other pins.
  - LiteX orders the colour bits differently; this is Digilent's order.
sources:
  - github.com/Digilent/digilent-xdc, Nexys-A7-100T-Master.xdc
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/nexys4ddr.py
  - github.com/litex-hub/litex-boards, litex_boards/platforms/digilent_nexys4ddr.py
