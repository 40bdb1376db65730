# A zoom into the Mandelbrot set. The engine, in mandelbrot_engine.v and .vhd, draws into one buffer
# while the other shows, so a picture may take several frames, and none is seen half done.
#   vgagen sim specs/mandelbrot/mandelbrot.yaml
name: mandelbrot
timing: 640x480@60

logic:
  engine:
    module: mandelbrot_engine
    files: {verilog: mandelbrot_engine.v, vhdl: mandelbrot_engine.vhd}
    inputs: {ready: canvas.ready}
    outputs: {x: 8, y: 7, color: 4, write: 1, done: 1}

layers:
  - type: framebuffer
    name: canvas
    scale: 4
    color_depth: palette4
    palette: [black, "#014", "#027", "#04a", "#26c", "#49d", "#8be", "#cef", "#ffd", "#fe8", "#fb2",
              "#f80", "#c50", "#831", "#422", "#202"]
    write: {x: engine.x, y: engine.y, data: engine.color, enable: engine.write}
    buffers: 2
    swap: engine.done
  - {type: text, text: MANDELBROT, scale: 2, at: [8, 448]}
