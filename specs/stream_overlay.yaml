# Text over AXI4-Stream video, for a design that has a video path already. No frame is stored.
output: {kind: stream, size: [640, 480], order: rbg}  # the order of AMD's video cores
clock: 100MHz
color_depth: rgb888
inputs:
  recording: {kind: port}
signals:
  frames: {count: frame, width: 16}
layers:
  - type: stream
    name: video
    order: rbg
    file: pictures/landscape.png  # what preview and sim send
  - {type: text, text: "CAMERA 1   frame {frames}", at: [16, 432], scale: 2, background: black}
  - {type: text, text: REC, at: [560, 16], scale: 2, color: red, when: recording and not frames(5)}
