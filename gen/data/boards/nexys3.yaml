format: 1
title: Digilent Nexys 3
family: spartan6
part: xc6slx16-csg324-3
luts: 9112
ram:
  blocks: 32
  note: "The count of RAM blocks is not confirmed by a data sheet."
clock: {pin: V10, frequency: 100MHz}
io_standard: LVCMOS33
vga:
  red: [U7, V7, N7]
  green: [P8, T6, V6]
  blue: [R7, T7]
  hsync: N6
  vsync: P7
uart:
  rx: N17
  tx: N18
buttons:
  pins: [B8, A8, C4, C9, D9]
  names: [centre, up, left, down, right]
  note: "That the buttons are active high is not confirmed."
switches:
  pins: [T10, T9, V9, M8, N8, U8, V8, T5]
leds:
  pins: [U16, V16, U15, V15, M11, N11, R11, T11]
  note: "That the LEDs are active high is not confirmed."
seven_segment:
  segments: [T17, T18, U17, U18, M14, N14, L14]
  digits: [N16, N15, P18, P17]
  dp: M13
  active_low: true
  digits_active_low: true
pmods:
  JA: [T12, V12, N10, P11, M10, N9, U11, V11]
  JB: [K2, K1, L4, L3, J3, J1, K3, K5]
  JC: [H3, L7, K6, G3, G1, J7, J6, F2]
  JD: [G11, F10, F11, E11, D12, C12, F12, E12]
programmer:
  adept: Nexys3
  note: "Boards come with speed grade -2 or -3; this is for -3. The board's name for djtgcfg is not
      confirmed."
notes:
  - The VGA and Pmod pins rest on copies of Digilent's file.
sources:
  - github.com/dgrnbrg/nexys6-sample, Nexys3_Master.ucf
  - github.com/bonben/vga_controller, Nexys3_Master.ucf
  - github.com/wfjm/w11, rtl/bplib/nexys3/nexys3_pins.ucf
