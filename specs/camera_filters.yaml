# An OV7670 camera on two Pmods of a Basys 3, with grey, negative and Sobel on three switches.
# docs/camera.md has the wiring.
board: basys3
timing: 640x480@60
clock: 25MHz                      # the camera gets half; 50MHz gives 30 frames a second
inputs:
  sw: {kind: switch, width: 3}
leds: cam.locked
layers:
  - type: camera
    name: cam
    sensor: ov7670
    file: pictures/landscape.png  # what preview, sim and check play as the camera
    size: [320, 240]
    scale: 2
    color_depth: rgb444
    pipeline:
      - grayscale: {when: sw(0)}
      - sobel: {when: sw(1)}
      - negative: {when: sw(2)}
  - {type: text, text: "NO CAMERA", at: center, scale: 4, background: black, unless: cam.locked}
pins:
  cam_scl: JB.1
  cam_sda: JB.7
  cam_vsync: JB.2
  cam_href: JB.8
  cam_pclk: JB.3
  cam_xclk: JB.9
  cam_reset_n: JB.4
  cam_power_down: JB.10
  cam_data: [JC.1, JC.2, JC.3, JC.4, JC.7, JC.8, JC.9, JC.10]
