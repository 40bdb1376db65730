# Eight switches are the screen's colour, as rrrgggbb. Try `vgagen sim` or `preview --input sw=0xE3`.
timing: 640x480@60
clock: 50MHz
color_depth: rgb332
inputs:
  sw: {kind: switch, width: 8}
background: sw
leds: sw
layers:
  - {type: text, text: "colour {sw:x}", font: 8x16, scale: 4, at: center, background: black}
