# A scope of the live Lorenz system: each sweep starts as x rises through 0. The button holds
# the picture.
#   vgagen sim specs/lorenz_scope.yaml
name: lorenz_scope
timing: 640x480@60

inputs:
  freeze: {kind: button, debounce: 0}

oscillators:
  lorenz:
    live: true
    equations: {x: 10*(y - x), y: x*(28 - z) - y, z: x*y - 8/3*z}
    initial: {x: 1, y: 1, z: 1}
    step: 2^-8
    duration: 60
    steps_per_frame: 2048

layers:
  - type: scope
    signal: [lorenz.x, lorenz.z]
    signed: true            # in the oscillator's own units
    valid: lorenz.valid
    every: 3
    trigger: {level: 0, edge: rising}
    hold: freeze
    range: [-24, 56]
    at: [20, 40]
    size: [600, 400]
    title: The Lorenz system
    x_label: steps from the trigger
    y_label: state
    legend: [x, z]
    grid: true
    axes_color: gray
