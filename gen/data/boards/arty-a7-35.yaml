format: 1
title: Digilent Arty A7-35T with a Pmod VGA
family: artix7
part: xc7a35ticsg324-1L
luts: 20800
ram: {blocks: 50}
clock: {pin: E3, frequency: 100MHz}
io_standard: LVCMOS33
vga:
  red: [E15, E16, D15, C15]
  green: [U12, V12, V10, V11]
  blue: [J17, J18, K15, J15]
  hsync: U14
  vsync: V14
uart:
  rx: A9
  tx: D10
reset:
  pins: [C2]
  active_low: true
buttons:
  pins: [D9, C9, B9, B8]
switches:
  pins: [A8, C11, C10, A10]
leds:
  pins: [H5, J5, T9, T10]
pmods:
  JA: [G13, B11, A11, D12, D13, B18, A18, K16]
  JB: [E15, E16, D15, C15, J17, J18, K15, J15]
  JC: [U12, V12, V10, V11, U14, V14, T13, U13]
  JD: [D4, D3, F4, F3, E2, D2, H2, G2]
programmer: {openfpgaloader: arty_a7_35t}
notes:
  - The Pmod VGA goes on JB and JC.
sources:
  - github.com/Digilent/digilent-xdc, Arty-A7-35-Master.xdc
  - github.com/litex-hub/litex-boards, litex_boards/platforms/digilent_arty.py
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/arty_a7.py
  - github.com/projf/projf-explore, graphics/fpga-graphics/xc7/arty.xdc
  - github.com/Digilent/Arty-A7-35-Pmod-VGA, src/constraints/Arty_Master.xdc
