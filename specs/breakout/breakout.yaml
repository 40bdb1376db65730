# Breakout. The forty bricks are copies from one ROM, and vgagen finds what the ball touches, so
# breakout_rules.v and .vhd hold only the rules.
#   vgagen sim specs/breakout/breakout.yaml
# The arrows move the paddle, and Space serves. For a board, add `--set board=basys3`, say.
name: breakout
timing: 640x480@60
background: "#111122"

inputs:
  left: {kind: button, debounce: 1ms}
  right: {kind: button, debounce: 1ms}
  serve: {kind: button, debounce: 1ms}

collisions:
  on_brick: [ball, bricks]
  on_paddle: [ball, paddle]

logic:
  game:
    module: breakout_rules
    files: {verilog: breakout_rules.v, vhdl: breakout_rules.vhd}
    inputs: {go_left: left, go_right: right, serve: serve, on_brick: on_brick, on_paddle: on_paddle}

layers:
  - {type: text, name: score, text: "SCORE {game.score}", scale: 2, at: [8, 4]}
  - {type: text, name: prompt, text: GAME OVER, scale: 3, at: center, when: game.lives == 0}
  - {type: rect, name: lives, size: [game.lives * 16, 8], at: [584, 12], color: gold}
  - {type: rect, name: ceiling, size: [640, 2], at: [0, 30], color: slategray}
  - {type: image, name: paddle, file: paddle.png, transparent: magenta, color_depth: palette3,
     scale: 2, at: [game.paddle_x, 448]}
  - type: image
    name: bricks
    file: bricks.png
    frames: [1, 4]
    color_depth: palette4
    scale: 2
    copies:
      - {at: [0, 64], frame: 0, when: "game.row0[0]"}
      - {at: [64, 64], frame: 0, when: "game.row0[1]"}
      - {at: [128, 64], frame: 0, when: "game.row0[2]"}
      - {at: [192, 64], frame: 0, when: "game.row0[3]"}
      - {at: [256, 64], frame: 0, when: "game.row0[4]"}
      - {at: [320, 64], frame: 0, when: "game.row0[5]"}
      - {at: [384, 64], frame: 0, when: "game.row0[6]"}
      - {at: [448, 64], frame: 0, when: "game.row0[7]"}
      - {at: [512, 64], frame: 0, when: "game.row0[8]"}
      - {at: [576, 64], frame: 0, when: "game.row0[9]"}
      - {at: [0, 80], frame: 1, when: "game.row1[0]"}
      - {at: [64, 80], frame: 1, when: "game.row1[1]"}
      - {at: [128, 80], frame: 1, when: "game.row1[2]"}
      - {at: [192, 80], frame: 1, when: "game.row1[3]"}
      - {at: [256, 80], frame: 1, when: "game.row1[4]"}
      - {at: [320, 80], frame: 1, when: "game.row1[5]"}
      - {at: [384, 80], frame: 1, when: "game.row1[6]"}
      - {at: [448, 80], frame: 1, when: "game.row1[7]"}
      - {at: [512, 80], frame: 1, when: "game.row1[8]"}
      - {at: [576, 80], frame: 1, when: "game.row1[9]"}
      - {at: [0, 96], frame: 2, when: "game.row2[0]"}
      - {at: [64, 96], frame: 2, when: "game.row2[1]"}
      - {at: [128, 96], frame: 2, when: "game.row2[2]"}
      - {at: [192, 96], frame: 2, when: "game.row2[3]"}
      - {at: [256, 96], frame: 2, when: "game.row2[4]"}
      - {at: [320, 96], frame: 2, when: "game.row2[5]"}
      - {at: [384, 96], frame: 2, when: "game.row2[6]"}
      - {at: [448, 96], frame: 2, when: "game.row2[7]"}
      - {at: [512, 96], frame: 2, when: "game.row2[8]"}
      - {at: [576, 96], frame: 2, when: "game.row2[9]"}
      - {at: [0, 112], frame: 3, when: "game.row3[0]"}
      - {at: [64, 112], frame: 3, when: "game.row3[1]"}
      - {at: [128, 112], frame: 3, when: "game.row3[2]"}
      - {at: [192, 112], frame: 3, when: "game.row3[3]"}
      - {at: [256, 112], frame: 3, when: "game.row3[4]"}
      - {at: [320, 112], frame: 3, when: "game.row3[5]"}
      - {at: [384, 112], frame: 3, when: "game.row3[6]"}
      - {at: [448, 112], frame: 3, when: "game.row3[7]"}
      - {at: [512, 112], frame: 3, when: "game.row3[8]"}
      - {at: [576, 112], frame: 3, when: "game.row3[9]"}
  - {type: image, name: ball, file: ball.gif, frames: all, animate: 4, color_depth: palette1,
     at: [game.ball_x, game.ball_y], unless: game.lives == 0}
