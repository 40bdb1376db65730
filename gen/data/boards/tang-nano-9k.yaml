format: 1
title: Sipeed Tang Nano 9K
family: gw1n
part: GW1NR-LV9QN88PC6/I5
device: GW1NR-9C
luts: 8640
ram: {blocks: 26}
clock: {pin: 52, frequency: 27MHz}
io_standard: LVCMOS33
io_standards:
  LVCMOS18: [79, 80, 81, 82, 83, 84, 85, 86]
pull_up: [3, 4]
dvi:
  clock: [69, 68]
  blue: [71, 70]
  green: [73, 72]
  red: [75, 74]
  note: "Some televisions and capture sticks stay dark with this board where a monitor works. Its
      users trace that to the board's output, so try a monitor first."
uart:
  rx: 18
  tx: 17
buttons:
  pins: [3, 4]
  active_low: true
  io_standard: LVCMOS18
  note: "The sources disagree on which of the two buttons is S1."
leds:
  pins: [10, 11, 13, 14, 15, 16]
  active_low: true
  io_standard: LVCMOS18
headers:
  J6:
    pins: [38, 37, 36, 39, 25, 26, 27, 28, 29, 30, 33, 34, 40, 35, 41, 42, 51, 53, 54, 55, 56, 57,
        68, 69]
    note: "The order of J6 rests on one source."
  J7:
    pins: [63, 86, 85, 84, 83, 82, 81, 80, 79, 77, 76, 75, 74, 73, 72, 71, 70, -, 48, 49, 31, 32, -,
        -]
    note: "The order of J7 rests on one source. Its pins 2 to 9 are at 1.8 V."
programmer: {openfpgaloader: tangnano9k}
notes:
  - The LEDs, the buttons and FPGA pins 79 to 86 are at 1.8 V.
  - The LCD socket shares FPGA pins 68 to 75 with HDMI.
  - The PSRAM inside the package is not used.
sources:
  - github.com/litex-hub/litex-boards, litex_boards/platforms/sipeed_tang_nano_9k.py
  - github.com/amaranth-lang/amaranth-boards, amaranth_boards/tang_nano_9k.py
  - github.com/YosysHQ/apicula, examples/tangnano9k.cst
  - github.com/sipeed/TangNano-9K-example, hdmi/src/hdmi.cst
  - github.com/sipeed/sipeed_wiki, docs/hardware/en/tang/Tang-Nano-9K/Nano-9K.md
