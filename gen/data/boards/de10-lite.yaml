format: 1
title: Terasic DE10-Lite
family: max10
part: 10M50DAF484C7G
luts: 49760
ram: {blocks: 182}
clock: {pin: P11, frequency: 50MHz}
io_standard: 3.3-V LVTTL
io_standards:
  3.3 V SCHMITT TRIGGER: [B8, A7]
vga:
  red: [AA1, V1, Y2, Y1]
  green: [W1, T2, R2, R1]
  blue: [P1, T1, P4, N2]
  hsync: N3
  vsync: N1
uart:
  rx: W10
  tx: V10
  note: "The board has no serial port. Wire a 3.3 V adapter to header JP1: pin 1 is the FPGA's tx,
      pin 2 its rx."
buttons:
  pins: [B8, A7]
  active_low: true
switches:
  pins: [C10, C11, D12, C12, A12, B12, A13, A14, B14, F15]
leds:
  pins: [A8, A9, A10, B10, D13, C13, E14, D14, A11, B11]
seven_segment:
  segments:
    - [C14, E15, C15, C16, E16, D17, C17]
    - [C18, D18, E18, B16, A17, A18, B17]
    - [B20, A20, B19, A21, B21, C22, B22]
    - [F21, E22, E21, C19, C20, D19, E17]
    - [F18, E20, E19, J18, H19, F19, F20]
    - [J20, K20, L18, N18, M20, N19, N20]
  dp: [D15, A16, A19, D22, F17, L19]
  active_low: true
notes:
  - Amaranth uses the same serial pins with rx and tx exchanged.
sources:
  - github.com/janaite/fpga-de10lite-golden-top, DE10_LITE_Golden_Top.qsf
  - github.com/litex-hub/litex-boards, litex_boards/platforms/terasic_de10lite.py
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/de10_lite.py
