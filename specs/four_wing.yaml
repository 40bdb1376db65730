# A four-wing chaotic attractor. vgagen solves it, and the FPGA shows the result from ROM.
name: four_wing
board: ep4ce6
timing:
  pixel_clock: 50MHz
  h: {active: 1024, front: 10, sync: 26, back: 40}
  v: {active: 700, front: 0, sync: 8, back: 50}
color_depth: rgb111

oscillators:
  wing:
    equations:
      x: a*(y - x) + e*y*z
      y: c*x + d*y - x*z
      z: x*y - b*z
    parameters: {a: 14, b: 43, c: -1, d: 16, e: 4}
    initial: {x: 1, y: 1, z: 1}
    step: 0.0005
    duration: 8

layers:
  - {type: text, name: title, text: Four-wing attractor, font: 8x16, scale: 2, at: [40, 28]}
  - type: text
    name: equations
    at: [560, 16]
    font: 8x16
    color: cyan
    text: |-
      x' = a(y - x) + eyz    a = 14, e = 4
      y' = cx + dy - xz      c = -1, d = 16
      z' = xy - bz           b = 43
  - &portrait
    {type: plot, name: xz, source: wing, x: x, y: z, title: z against x, at: [16, 116],
     size: [448, 256], color: yellow, axes_color: white}
  - {<<: *portrait, name: yz, x: y, title: z against y, at: [16, 408], color: magenta}
  - &series
    {type: plot, name: xt, source: wing, y: x, title: x(t), at: [496, 116], size: [512, 256],
     color: lime, axes_color: white, grid: true}
  - {<<: *series, name: zt, y: z, title: z(t), at: [496, 408], color: cyan}
