format: 1
title: Digilent Basys 3
family: artix7
part: xc7a35tcpg236-1
luts: 20800
ram:
  blocks: 50
  note: "The count of RAM blocks is not confirmed by a data sheet."
clock: {pin: W5, frequency: 100MHz}
io_standard: LVCMOS33
vga:
  red: [G19, H19, J19, N19]
  green: [J17, H17, G17, D17]
  blue: [N18, L18, K18, J18]
  hsync: P19
  vsync: R19
uart:
  rx: B18
  tx: A18
buttons:
  pins: [U18, T18, W19, T17, U17]
  names: [centre, up, left, right, down]
switches:
  pins: [V17, V16, W16, W17, W15, V15, W14, W13, V2, T3, T2, R3, W2, U1, T1, R2]
leds:
  pins: [U16, E19, U19, V19, W18, U15, U14, V14, V13, V3, W3, U3, P3, N3, P1, L1]
seven_segment:
  segments: [W7, W6, U8, V8, U5, V5, U7]
  digits: [U2, U4, V4, W4]
  dp: V7
  active_low: true
  digits_active_low: true
pmods:
  JA: [J1, L2, J2, G2, H1, K2, H2, G3]
  JB: [A14, A16, B15, B16, A15, A17, C15, C16]
  JC: [K17, M18, N17, P18, L17, M19, P17, R18]
  JXADC: [J3, L3, M2, N2, K3, M3, M1, N1]
programmer: {openfpgaloader: basys3}
sources:
  - github.com/Digilent/digilent-xdc, Basys-3-Master.xdc
  - github.com/litex-hub/litex-boards, litex_boards/platforms/digilent_basys3.py
