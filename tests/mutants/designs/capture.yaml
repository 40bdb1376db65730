# Two modes of a VGA source, on an LED matrix with grey levels.
clock: 50MHz
output: {kind: matrix, size: [13, 6], refresh: 25kHz, levels: 8}
layers:
  - type: capture
    name: vga
    size: [13, 5]
    color_depth: gray3
    input:
      - pixel_clock: 25MHz
        h: {active: 160, front: 8, sync: 12, back: 24}
        v: {active: 12, front: 1, sync: 5, back: 3}
      - pixel_clock: 25MHz
        h: {active: 120, front: 6, sync: 10, back: 20, polarity: "+"}
        v: {active: 9, front: 2, sync: 1, back: 2}
  - {type: rect, name: lamp, size: [4, 1], at: [2, 5], unless: vga.locked}
