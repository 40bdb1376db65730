format: 1
title: RealDigital Urbana
family: spartan7
part: xc7s50csga324-1
luts: 32600
ram: {blocks: 75}
clock: {pin: N15, frequency: 100MHz}
io_standard: LVCMOS33
dvi:
  clock: [U16, V17]
  blue: [U17, U18]
  green: [R16, R17]
  red: [R14, T14]
uart:
  rx: B16
  tx: A16
buttons:
  pins: [J2, J1, G2, H2]
  io_standard: LVCMOS25
switches:
  pins: [G1, F2, F1, E2, E1, D2, D1, C2, B2, A4, A5, A6, C7, A7, B7, A8]
  io_standard: LVCMOS25
leds:
  pins: [C13, C14, D14, D15, D16, F18, E17, D17, C17, B18, A17, B17, C18, D18, E18, G17]
seven_segment:
  segments: [E6, B4, D5, C5, D7, D6, C4]
  digits: [G6, H6, C3, B3]
  dp: B5
  active_low: true
  digits_active_low: true
  io_standard: LVCMOS25
  note: "Which digit is the leftmost is not confirmed."
pmods:
  PMODA:
    pins: [F14, F15, H13, H14, J13, J14, E14, E15]
    note: "That PMODA's pins are in the socket's order is not confirmed."
  PMODB:
    pins: [H18, G18, K14, J15, H16, H17, K16, J16]
    note: "That PMODB's pins are in the socket's order is not confirmed."
programmer: {openfpgaloader: arty_s7_50}
notes:
  - The second display of four digits is not used.
  - The sources are a course's file and users' copies of the maker's.
  - openFPGALoader has no name for this board; a course loads it as an Arty S7-50.
sources:
  - github.com/kiran-vuksanaj/ov5640-probe, xdc/top_level.xdc
  - github.com/LavaWaffle/fpga_3d_renderer, constrs_1/new/urbana.xdc
