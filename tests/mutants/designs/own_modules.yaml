# What is generated around a user's logic, custom layer and custom filter, and an external layer.
timing:
  pixel_clock: 25MHz
  h: {active: 40, front: 3, sync: 6, back: 14}
  v: {active: 20, front: 1, sync: 2, back: 6}
color_depth: rgb888
inputs: {still: switch, left: port, right: port, start: port}
logic:
  game:
    module: pong_rules
    files: {verilog: ../../../specs/pong/pong_rules.v, vhdl: ../../../specs/pong/pong_rules.vhd}
    inputs: {left_up: left, left_down: right, right_up: right, right_down: left, start: start}
    outputs: {ball_x: 10, ball_y: 9, left_y: 9, right_y: 9, scores: 8, playing: 1}
layers:
  - type: custom
    name: waves
    module: plasma_waves
    files: {verilog: ../../../specs/plasma/plasma_waves.v, vhdl: ../../../specs/plasma/plasma_waves.vhd}
    latency: 3
    size: [11, 7]
    scale: 2
    at: [3, 2]
    inputs: {still: still}
  - {type: rect, name: paddle, size: [3, 4], at: [30, game.left_y(6:3)], when: game.playing}
  - type: external
    name: outside
    latency: 1
    size: [9, 6]
    at: [27, 12]
    pipeline:
      - custom:
          module: emboss_relief
          files: {verilog: ../../../specs/emboss/emboss_relief.v, vhdl: ../../../specs/emboss/emboss_relief.vhd}
          window: 3
          latency: 2
