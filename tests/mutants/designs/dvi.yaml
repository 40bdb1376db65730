timing:
output: dvi
layers:
  - {type: pattern, pattern: gradient}
