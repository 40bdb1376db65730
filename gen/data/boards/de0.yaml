format: 1
title: Terasic DE0
family: cyclone3
part: EP3C16F484C6
luts: 15408
ram:
  blocks: 56
  note: "The count of RAM blocks is not confirmed by a data sheet."
clock: {pin: G21, frequency: 50MHz}
io_standard: 3.3-V LVTTL
vga:
  red: [H19, H17, H20, H21]
  green: [H22, J17, K17, J21]
  blue: [K22, K21, J22, K18]
  hsync: L21
  vsync: L22
uart:
  rx: U22
  tx: U21
  note: "The UART is thought to have RS-232 levels, on solder pads with no socket."
buttons:
  pins: [H2, G3, F1]
  active_low: true
switches:
  pins: [J6, H5, H6, G4, G5, J7, H7, E3, E4, D2]
leds:
  pins: [J1, J2, J3, H1, F2, E1, C1, C2, B2, B1]
seven_segment:
  segments:
    - [E11, F11, H12, H13, G12, F12, F13]
    - [A13, B13, C13, A14, B14, E14, A15]
    - [D15, A16, B16, E15, A17, B17, F14]
    - [B18, F15, A19, B19, C19, D19, G15]
  dp: [D13, B15, A18, G16]
  active_low: true
programmer:
  note: "Quartus II 13.1 is thought to be the last version that knows the Cyclone III."
notes:
  - A VGA pin doubles as nCEO, which the project frees for I/O.
sources:
  - github.com/yuri-panchul/basics-graphics-music, boards/de0/DE0_Default.qsf.for_reference
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/de0.py
