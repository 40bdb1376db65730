# A solver in the design, with a series and a portrait.
timing:
  pixel_clock: 25MHz
  h: {active: 40, front: 12, sync: 16, back: 33}
  v: {active: 20, front: 2, sync: 2, back: 9}
inputs: {knob: {kind: switch, width: 3}}
oscillators:
  swing:
    live: true
    equations: {p: q, q: -k*p - p^3/4 - sign(q)/16}
    parameters: {k: {signal: knob, scale: 0.25, offset: 1}}
    initial: {p: 2}
    step: 0.125
    duration: 5
    steps_per_frame: 5
layers:
  - {type: plot, name: series, source: swing, y: p, size: [19, 20], axes: false, color: lime}
  - {type: plot, name: portrait, source: swing, x: p, y: q, size: [19, 18], at: [20, 1],
     axes: false, range: {x: [-2.5, 2.5], y: [-2, 2]}}
