format: 1
title: RealDigital Boolean
family: spartan7
part: xc7s50csga324-1
luts: 32600
ram: {blocks: 75}
clock: {pin: F14, frequency: 100MHz}
io_standard: LVCMOS33
dvi:
  clock: [R14, T14]
  blue: [R15, T15]
  green: [R16, R17]
  red: [N15, P16]
uart:
  rx: V12
  tx: U11
buttons:
  pins: [J2, J5, H2, J1]
  note: "That the buttons are active high is not confirmed."
switches:
  pins: [V2, U2, U1, T2, T1, R2, R1, P2, P1, N2, N1, M2, M1, L1, K2, K1]
  note: "That the switches are active high is not confirmed."
leds:
  pins: [G1, G2, F1, F2, E1, E2, E3, E5, E6, C3, B2, A2, B3, A3, B4, A4]
  note: "That the LEDs are active high is not confirmed."
seven_segment:
  segments: [D7, C5, A5, B7, A7, D6, B5]
  digits: [D5, C4, C7, A8]
  dp: A6
  active_low: true
  digits_active_low: true
  note: "The display's polarity is not confirmed, and its decimal point rests on one source."
programmer:
  openfpgaloader: arty_s7_50
  note: "The FPGA's speed grade is not confirmed, nor that openFPGALoader loads this board as an
      Arty S7-50."
notes:
  - The second display of four digits is not used.
  - Both sources are copies of the maker's file, and neither has the Pmods.
sources:
  - github.com/archi-max/ieee_fpga_workshop, boolean.xdc
  - github.com/Robertwilcox/540_final_project, src/rtl/servo_controller/rvfpgaboolean.xdc
