# Snake on a tile map. The rules are in snake_rules.v and .vhd, and keep the snake in the map.
#   vgagen sim specs/snake/snake.yaml
# Any arrow starts a game. level.csv is as Tiled exports it: draw walls wherever you like.
name: snake
timing: 640x480@60
board: go-board

inputs: {up: button, down: button, left: button, right: button}

logic:
  game:
    module: snake_rules
    files: {verilog: snake_rules.v, vhdl: snake_rules.vhd}
    inputs:
      go_up: up
      go_down: down
      go_left: left
      go_right: right
      ready: field.ready
      answered: field.valid
      answer: field.data

layers:
  - type: tilemap
    name: field
    file: ../pictures/snake_tiles.png
    tile: [8, 8]
    color_depth: palette3
    map: level.csv
    scale: 2
    at: [0, 32]
    write: {x: game.x, y: game.y, data: game.tile, enable: game.writing}
    read: {x: game.x, y: game.y, enable: game.reading}
  - {type: text, name: score, text: "APPLES {game.score:x}", scale: 2, at: [8, 4]}
  - {type: text, name: prompt, text: PRESS A BUTTON, scale: 2, at: center, background: black,
     unless: game.playing}

seven_segment: {value: game.score, digits: 2}
