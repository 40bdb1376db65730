# A four-dimensional chaotic system, solved by vgagen and shown from ROM.
name: four_dimensions
board: ep4ce6
timing:
  pixel_clock: 50MHz
  h: {active: 1024, front: 10, sync: 26, back: 40}
  v: {active: 700, front: 0, sync: 8, back: 50}
color_depth: rgb111

oscillators:
  system:
    equations:
      w: a*w + x*y*z
      x: b*(y - x) + y*z*w
      y: c*(x + y) - x*z*w
      z: -z + y*w*x
    parameters: {a: -10, b: 30, c: 10}
    initial: {w: 1, x: 1, y: 1, z: 1}
    step: 2^-12
    duration: 10

layers:
  - {type: text, name: title, text: Chaos in four dimensions, font: 8x16, scale: 2, at: [40, 28]}
  - type: text
    name: equations
    at: [560, 12]
    font: 8x16
    color: cyan
    text: |-
      w' = aw + xyz           a = -10
      x' = b(y - x) + yzw     b = 30
      y' = c(x + y) - xzw     c = 10
      z' = -z + ywx
  - &portrait
    {type: plot, name: xy, source: system, x: x, y: y, title: y against x, at: [16, 116],
     size: [448, 256], color: yellow, axes_color: white}
  - {<<: *portrait, name: xw, y: w, title: w against x, at: [16, 408], color: magenta}
  - &series
    {type: plot, name: xt, source: system, y: x, title: x(t), at: [496, 116], size: [512, 256],
     color: lime, axes_color: white, grid: true}
  - {<<: *series, name: zt, y: z, title: z(t), at: [496, 408], color: cyan}
