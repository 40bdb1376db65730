# Two plots of a CSV file: the computed step response of an RLC circuit.
name: ringing
timing: 640x480@60

layers:
  - type: plot
    data: ringing.csv
    y: volts
    range: {x: [0, 4], y: [0, 10]}    # on a series, x only numbers the axis
    title: Capacitor voltage (V) over time (ms)
    at: [16, 12]
    size: [608, 220]
    grid: true
    color: yellow
    axes_color: gray
  - type: plot
    data: ringing.csv
    x: volts
    y: milliamps
    title: Current (mA) against voltage (V)
    at: [160, 248]
    size: [320, 220]
    color: cyan
    axes_color: gray
