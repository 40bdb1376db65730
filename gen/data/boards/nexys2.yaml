format: 1
title: Digilent Nexys 2 (1200K die)
family: spartan3e
part: xc3s1200e-fg320-4
luts: 17344
ram: {blocks: 28}
clock: {pin: B8, frequency: 50MHz}
io_standard: LVCMOS33
vga:
  red: [R9, T8, R8]
  green: [N8, P8, P6]
  blue: [U5, U4]
  hsync: T4
  vsync: U3
uart:
  rx: U6
  tx: P9
  note: "The serial socket has RS-232 levels, not 3.3 V."
buttons:
  pins: [B18, D18, E18, H13]
switches:
  pins: [G18, H18, K18, K17, L14, L13, N17, R17]
leds:
  pins: [J14, J15, K15, K14, E16, P16, E4, P4]
  note: "LEDs 4 to 7 are on other pins with the 500K die; for that one use nexys2-500e."
seven_segment:
  segments: [L18, F18, D17, D16, G14, J17, H14]
  digits: [F17, H17, C18, F15]
  dp: C17
  active_low: true
  digits_active_low: true
sram:  # Micron MT45W8MW16 Cellular RAM, asynchronous mode
  access: 70ns
  address: [J1, J2, H4, H1, H2, J5, H3, H6, F1, G3, G6, G5, G4, F2, E1, M5, E2, C2, C1, D2, K3,
      D1, K6]
  data: [L1, L4, L6, M4, N5, P1, P2, R2, L3, L5, M3, M6, L2, N4, R3, T1]
  oe_n: T2
  we_n: N7
  low: {ce_n: R6, lb_n: K5, ub_n: K4, adv_n: J4, clk: H5, cre: P7}
  high: {flash_ce_n: R5}
  note: "This RAM takes 70 ns a word and shares its bus with a flash chip, which the wrapper keeps
      off."
programmer: {adept: Nexys2}
notes:
  - For the 500K die, use nexys2-500e.
  - SRAM address bit 0 is Digilent's MemAdr<1>.
sources:
  - github.com/wfjm/w11, rtl/bplib/nexys2/nexys2_pins.ucf
  - github.com/FPGAHDL/vga_640x480, Nexys2_1200General.ucf
  - github.com/duskwuff/nexys2-term, nexys2-500.ucf
