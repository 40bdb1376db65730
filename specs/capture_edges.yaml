# A live grey picture from a VGA source on a monitor. A switch shows its edges.
timing: 640x480@60
clock: 50MHz
inputs:
  edges: {kind: switch}
layers:
  - type: capture
    name: vga
    input: [640x480@60, 800x600@60]
    file: pictures/landscape.png  # what preview, sim and check play as the source
    size: [160, 120]
    scale: 4
    color_depth: gray4
    pipeline:
      - sobel: {when: edges}
  - {type: text, text: "NO SIGNAL", at: center, scale: 4, background: black, unless: vga.locked}
