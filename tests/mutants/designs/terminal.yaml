# Characters as signals, both ways, and seven segments with a pin each.
timing:
  pixel_clock: 25MHz
  h: {active: 40, front: 3, sync: 6, back: 14}
  v: {active: 20, front: 1, sync: 2, back: 6}
color_depth: rgb332
background: uart.data
inputs: {letter: {kind: port, width: 8}, go: switch}
uart: {baud: 921600, protocol: none, parity: odd, stop_bits: 2, send: {data: letter, start: go}}
leds: uart.busy
seven_segment: {value: uart.data, digits: 2}
