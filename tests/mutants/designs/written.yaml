# Two buffers that a port writes, reads and clears, beside an upload.
timing:
  pixel_clock: 25MHz
  h: {active: 40, front: 3, sync: 6, back: 14}
  v: {active: 20, front: 1, sync: 2, back: 6}
color_depth: rgb332
inputs:
  {x: {kind: port, width: 5}, y: {kind: port, width: 4}, word: {kind: port, width: 8},
   put: port, get: port, wipe: port, flip: port}
uart: {baud: 1843200, idle: 40us}
layers:
  - type: framebuffer
    name: canvas
    size: [13, 7]
    scale: 2
    at: [3, 2]
    write: {x: x, y: y, data: word, enable: put}
    read: {x: x, y: y, enable: get}
    clear: wipe
    buffers: 2
    swap: flip
