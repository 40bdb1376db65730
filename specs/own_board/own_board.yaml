# A board of your own, from the file beside this one, and a switch wired to one of its pins.
timing: 640x480@60
board: hx8k_module.yaml
inputs:
  grid: switch
pins:
  grid: [B1]
active_low: [grid]      # the switch goes to ground
layers:
  - {type: pattern, pattern: gradient}
  - {type: pattern, pattern: grid, when: grid}
