format: 1
title: Sipeed Tang Nano 20K
family: gw2a
part: GW2AR-LV18QN88C8/I7
device: GW2AR-18C
luts: 20736
ram: {blocks: 46}
clock: {pin: 4, frequency: 27MHz}
io_standard: LVCMOS33
dvi:
  clock: [33, 34]
  blue: [35, 36]
  green: [37, 38]
  red: [39, 40]
uart:
  rx: 70
  tx: 69
buttons:
  pins: [88, 87]
leds:
  pins: [15, 16, 17, 18, 19, 20]
  active_low: true
headers:
  J5:
    pins: [-, -, 75, 80, 42, 41, 56, 54, 51, 48, 55, 49, 86, 79, -, -, 72, 71, 53, 52]
    note: "The numbering of J5 rests on one source, whose first entry we take for a filler. Check it
        against the board."
  J6:
    pins: [73, 74, 76, 85, 77, 15, 16, 27, 28, 26, 25, 29, 30, 31, 17, 20, 19, 18, -, -]
    note: "The numbering of J6 rests on one source, whose first entry we take for a filler. Check it
        against the board."
programmer: {openfpgaloader: tangnano20k}
notes:
  - The LCD socket shares FPGA pins 33 to 39 with HDMI.
  - One project has the UART's pins the other way round; Sipeed, LiteX and Apicula agree on these.
  - The SDRAM inside the package is not used.
sources:
  - github.com/litex-hub/litex-boards, litex_boards/platforms/sipeed_tang_nano_20k.py
  - github.com/YosysHQ/apicula, examples/tangnano20k.cst
  - github.com/sipeed/TangNano-20K-example, hdmi/src/hdmi.cst
  - github.com/sipeed/TangNano-20K-example, uart/src/top.cst
  - github.com/yuri-panchul/basics-graphics-music, boards/tang_nano_20k_hdmi_tm1638/board_specific.cst
  - github.com/sipeed/sipeed_wiki, docs/hardware/en/tang/tang-nano-20k/nano-20k.md
