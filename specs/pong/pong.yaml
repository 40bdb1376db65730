# Pong for two. vgagen makes everything but the rules, which are in pong_rules.v and .vhd.
#   vgagen sim specs/pong/pong.yaml
# Any button, or any character on the UART, starts a game. The first to 7 points wins.
name: pong
timing: 640x480@60
board: go-board
background: black

inputs:
  left_up: button
  left_down: button
  right_up: button
  right_down: button
uart: {baud: 115200, protocol: none}

logic:
  game:
    module: pong_rules
    files: {verilog: pong_rules.v, vhdl: pong_rules.vhd}
    inputs:
      left_up: left_up
      left_down: left_down
      right_up: right_up
      right_down: right_down
      start: uart.valid
    outputs:
      ball_x: 10
      ball_y: 9
      left_y: 9
      right_y: 9
      scores: 8      # a digit for each player, the left one in the high bits
      playing: 1

layers:
  - {type: rect, name: net, size: [2, 480], at: [319, 0], color: gray, when: game.playing}
  - {type: text, name: score, text: "{game.scores[6:4]} {game.scores[2:0]}", scale: 8, at: [252, 8]}
  - {type: text, name: prompt, text: PRESS A BUTTON, scale: 2, at: center, unless: game.playing}
  - {type: rect, name: left_paddle, size: [8, 64], at: [24, game.left_y], color: cyan}
  - {type: rect, name: right_paddle, size: [8, 64], at: [608, game.right_y], color: orange}
  - {type: rect, name: ball, size: [8, 8], at: [game.ball_x, game.ball_y], when: game.playing}

seven_segment: {value: game.scores, digits: 2}
