# A screen for a soft CPU: demo.c draws on it through cpu_display.h. To watch its writes:
#   vgagen sim specs/cpu_display/cpu_display.yaml --bus specs/cpu_display/demo.writes
name: cpu_display
timing: 640x480@60

bus:
  kind: axi4-lite               # or wishbone, or avalon
  status: {pressed: fire}

inputs:
  fire: {kind: button, debounce: 1ms}
  ball_x: {kind: register, width: 10, initial: 64}

layers:
  - {type: console, name: term, cells: [40, 15], scale: 2, text: "Waiting for the CPU."}
  - {type: framebuffer, name: canvas, size: [16, 4], scale: 32, at: [64, 160], color_depth: rgb444}
  - {type: rect, name: ball, size: [32, 32], at: [ball_x, 352], color: gold}
