format: 1
title: Xilinx Spartan-3AN Starter Kit
family: spartan3a
part: xc3s700an-fgg484-4
luts: 11776
ram:
  blocks: 20
  note: "The count of RAM blocks is not confirmed by a data sheet."
clock: {pin: E12, frequency: 50MHz}
io_standard: LVCMOS33
pull_down: [T14, T16, T15, U15]
vga:
  red: [A3, B3, B8, C8]
  green: [C5, D5, C6, D6]
  blue: [C7, D7, B9, C9]
  hsync: C11
  vsync: B11
uart:
  rx: E16
  tx: F15
  note: "Use the female (DCE) socket, which has RS-232 levels."
buttons:
  pins: [T14, T16, T15, U15]
  names: [north, east, south, west]
switches:
  pins: [V8, U10, U8, T9]
  note: "The switch pins come from one source only."
leds:
  pins: [R20, T19, U20, U19, V19, V20, Y22, W21]
notes:
  - The male (DTE) serial socket is rx F16, tx E15.
  - One source swaps the names of the east and west buttons.
sources:
  - github.com/krystian-wojtas/Spartan3sim, projects/vga/Top.ucf
  - github.com/miyukki/spartan-3an-vga, program.ucf
  - github.com/EmbeddedANT/XILINX_Spartan3AN-StarterKit, Spartan3AN_PicoBlaze_Leds/s3astarter.ucf
