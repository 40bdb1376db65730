format: 1
title: Radiona ULX3S (85F)
family: ecp5
part: LFE5U-85F-6BG381C
luts: 83640
ram: {blocks: 208}
clock: {pin: G2, frequency: 25MHz}
io_standard: LVCMOS33
pull_up: [D6]
pull_down: [R1, T1, R18, V1, U1, H16, E8, D8, D7, E7]
dvi:
  clock: [A17, B18]
  blue: [A16, B16]
  green: [A14, C14]
  red: [A12, A13]
uart:
  rx: M1
  tx: L4
reset:
  pins: [D6]
  active_low: true
buttons:
  pins: [R1, T1, R18, V1, U1, H16]
  names: [fire1, fire2, up, down, left, right]
switches:
  pins: [E8, D8, D7, E7]
leds:
  pins: [B2, C2, C1, D2, D1, E2, E1, H3]
headers:
  gp:
    first: 0
    pins: [B11, A10, A9, B9, A7, C8, C6, A6, A4, A2, C4, F4, G3, H4, U18, N17, N16, L16, H18, F17,
        D18, C18, B15, B17, C16, D14, B13, D13]
    note: "gp.11 to gp.13 also reach the ESP32, and gp.14 to gp.17 the ADC."
  gn:
    first: 0
    pins: [C11, A11, B10, C10, A8, B8, C7, B6, A5, B1, B4, E3, F3, G5, U17, P16, M17, L17, H17, G18,
        E17, D17, C15, C17, D16, E14, C13, E13]
    note: "gn.11 to gn.13 also reach the ESP32, and gn.14 to gn.17 the ADC."
programmer: {openfpgaloader: ulx3s}
notes:
  - The power button is the reset.
  - PCB 1.7 has the red and blue pairs swapped.
  - gp and gn count from 0, as the board prints them. No source numbers them as Pmods.
  - The count of LUTs is not confirmed by a data sheet.
sources:
  - github.com/emard/ulx3s, doc/constraints/ulx3s_v20.lpf
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/ulx3s.py
  - github.com/litex-hub/litex-boards, litex_boards/platforms/radiona_ulx3s.py
  - github.com/projf/projf-explore, graphics/fpga-graphics/ecp5/ulx3s.lpf
