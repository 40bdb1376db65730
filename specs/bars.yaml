# Colour bars: the first thing to try on a new board.
timing: 640x480@60
layers:
  - type: pattern
    pattern: bars
