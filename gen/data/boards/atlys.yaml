format: 1
title: Digilent Atlys
family: spartan6
part: xc6slx45-csg324-3
luts: 27288
ram:
  blocks: 116
  note: "The count of RAM blocks is not confirmed by a data sheet."
clock: {pin: L15, frequency: 100MHz}
io_standard: LVCMOS33
io_standards:
  LVCMOS18: [E4]
dvi:
  clock: [B6, A6]
  blue: [D8, C8]
  green: [C7, A7]
  red: [B8, A8]
uart:
  rx: A16
  tx: B16
reset:
  pins: [T15]
  active_low: true
  note: "Set jumper JP12 to 3.3 V, for the reset, three switches and the last LED."
buttons:
  pins: [N4, P4, P3, F6, F5]
  names: [up, left, down, right, centre]
  io_standard: LVCMOS18
  note: "The sources disagree on which button is left and which is right."
switches:
  pins: [A10, D14, C14, P15, P12, R5, T5, E4]
leds:
  pins: [U18, M14, N14, L14, M13, D4, P16, N12]
pmods:
  JB: [T3, R3, P6, N5, V9, T9, V4, T4]
notes:
  - The picture is on the buffered HDMI output, J2.
sources:
  - github.com/litex-hub/litex-boards, litex_boards/platforms/digilent_atlys.py
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/atlys.py
