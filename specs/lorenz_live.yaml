# The Lorenz system, solved in the FPGA as it runs. The four buttons, as a binary number, raise r.
#   vgagen sim specs/lorenz_live.yaml
name: lorenz_live
board: ep4ce6
timing:
  pixel_clock: 50MHz
  h: {active: 1024, front: 10, sync: 26, back: 40}
  v: {active: 700, front: 0, sync: 8, back: 50}
color_depth: rgb111

inputs:
  keys: {kind: button, width: 4}

oscillators:
  lorenz:
    live: true
    equations:
      x: s*(y - x)
      y: x*(r - z) - y
      z: x*y - b*z
    parameters: {s: 10, b: 8/3, r: {signal: keys, offset: 28}}
    initial: {x: 1, y: 1, z: 1}
    step: 2^-10
    duration: 30
    steps_per_frame: 32

layers:
  - {type: text, name: title, text: "Lorenz system, live", font: 8x16, scale: 2, at: [40, 28]}
  - type: text
    name: equations
    at: [560, 16]
    font: 8x16
    color: cyan
    text: |-
      x' = s(y - x)        s = 10
      y' = x(r - z) - y    r = 28 + {keys}
      z' = xy - bz         b = 8/3
  - {type: plot, name: xz, source: lorenz, x: x, y: z, title: z against x, at: [16, 116],
     size: [448, 256], color: yellow, axes_color: white}
  - &series
    {type: plot, name: xt, source: lorenz, y: x, title: x(t), at: [496, 116], size: [512, 256],
     color: lime, axes_color: white}
  - {<<: *series, name: yt, y: y, title: y(t), at: [16, 408], size: [448, 256], color: magenta}
  - {<<: *series, name: zt, y: z, title: z(t), at: [496, 408], color: cyan}
