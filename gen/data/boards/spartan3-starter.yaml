format: 1
title: Xilinx/Digilent Spartan-3 Starter Kit
family: spartan3
part: xc3s200-ft256-4
luts: 3840
ram: {blocks: 12}
clock: {pin: T9, frequency: 50MHz}
io_standard: LVCMOS33
vga:
  red: [R12]
  green: [T12]
  blue: [R11]
  hsync: R9
  vsync: T10
uart:
  rx: T13
  tx: R13
  note: "The serial socket has RS-232 levels, not 3.3 V."
buttons:
  pins: [M13, M14, L13, L14]
switches:
  pins: [F12, G12, H14, H13, J14, J13, K14, K13]
leds:
  pins: [K12, P14, L12, N14, P13, N12, P12, P11]
seven_segment:
  segments: [E14, G13, N15, P15, R16, F13, N16]
  digits: [D14, G14, F14, E13]
  dp: P16
  active_low: true
  digits_active_low: true
sram:  # two ISSI IS61LV25616AL-10
  access: 10ns
  address: [L5, N3, M4, M3, L4, G4, F3, F4, E3, E4, G5, H3, H4, J4, J3, K3, K5, L3]
  data: [N7, T8, R6, T5, R5, C2, C1, B1, D3, P8, F2, H1, J2, L2, P1, R1]
  oe_n: K4
  we_n: G3
  low: {ce_n: P7, lb_n: P6, ub_n: T4}
  high: {second_ce_n: N5}
notes:
  - For the board with an XC3S1000, use spartan3-starter-1000.
  - Only the first of the two SRAM chips is used; the wrapper keeps the second off.
sources:
  - github.com/AakaFosfor/S3StarterKit, constraints/S3StarterKit.ucf
  - github.com/ibm2030/IBM2030, digilentSP3.ucf
  - github.com/wfjm/w11, rtl/bplib/s3board/s3board_pins.ucf
