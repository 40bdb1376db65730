format: 1
title: Digilent Nexys Video
family: artix7
part: xc7a200tsbg484-1
luts: 134600
ram:
  blocks: 365
  note: "The count of RAM blocks is not confirmed by a data sheet."
clock: {pin: R4, frequency: 100MHz}
io_standard: LVCMOS33
dvi:
  clock: [T1, U1]
  blue: [W1, Y1]
  green: [AA1, AB1]
  red: [AB3, AB2]
uart:
  rx: V18
  tx: AA19
reset:
  pins: [G4]
  active_low: true
  io_standard: LVCMOS15
buttons:
  pins: [B22, D22, C22, D14, F15]
  names: [centre, down, left, right, up]
  io_standard: LVCMOS12
switches:
  pins: [E22, F21, G21, G22, H17, J16, K13, M17]
  io_standard: LVCMOS12
leds:
  pins: [T14, T15, T16, U16, V15, W16, W15, Y13]
  io_standard: LVCMOS25
pmods:
  JA: [AB22, AB21, AB20, AB18, Y21, AA21, AA20, AA18]
  JB: [V9, V8, V7, W7, W9, Y9, Y8, Y7]
  JC: [Y6, AA6, AA8, AB8, R6, T6, AB7, AB6]
programmer: {openfpgaloader: nexysVideo}
notes:
  - The buttons and switches are on the adjustable bank, at the 1.2 V that Digilent gives.
sources:
  - github.com/Digilent/digilent-xdc, Nexys-Video-Master.xdc
  - github.com/litex-hub/litex-boards, litex_boards/platforms/digilent_nexys_video.py
