# A game's menu with blinking text, and no HDL: toggles, counts and expressions hold all its state.
timing: 640x480@60
background: "#102"
inputs: {up: button, down: button, left: button, right: button}
signals:
  row: {count: down, down: up, max: 2}
  more: right and row == 1
  less: left and row == 1
  players: {toggle: (left or right) and row == 0}
  speed: {count: more, down: less, max: 8}
  muted: {toggle: (left or right) and row == 2}
  ticks: {count: frame, width: 6}
  player_count: players + 1
  level: speed + 1
outputs:
  sound_on: not muted
layers:
  - {type: rect, name: border, color: "#46c", size: [496, 248], at: [72, 140]}
  - {type: rect, name: panel, color: "#114", size: [488, 240], at: [76, 144]}
  - {type: rect, name: highlight, color: "#35b", size: [464, 56], at: [88, row * 72 + 164]}
  - {type: text, name: shadow, text: STAR PILOT, font: 8x16, scale: 5, color: "#a15", at: [125, 45]}
  - {type: text, name: title, text: STAR PILOT, font: 8x16, scale: 5, color: gold, at: [120, 40]}
  - type: text
    name: items
    text: |
      Players {player_count}

      Speed   {level}

      Sound
    scale: 3
    at: [112, 174]
  - {type: text, name: sound, text: "on", scale: 3, color: lime, at: [256, 318], unless: muted}
  - {type: text, name: silence, text: "off", scale: 3, color: tomato, at: [256, 318], when: muted}
  - {type: rect, name: track, color: "#89c", size: [208, 4], at: [316, 262]}
  - {type: rect, name: knob, color: gold, size: [16, 28], at: [speed * 24 + 316, 250]}
  - type: text
    name: prompt
    text: INSERT COIN
    font: 8x16
    scale: 2
    color: cyan
    at: [232, 416]
    when: ticks < 40  # lit for 40 frames in 64
