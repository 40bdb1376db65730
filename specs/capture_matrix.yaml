# A PC's VGA output on a 64x48 LED matrix, through an ADC08100 at 25 MHz.
# See it with a source: vgagen preview specs/capture_matrix.yaml --input vga.locked=1
clock: 50MHz
output: {kind: matrix, size: [64, 48], refresh: 100Hz}
layers:
  - type: capture
    name: vga
    input: 640x480@60
    size: [64, 48]
    adc: {bits: 8, latency: 3}
    hysteresis: 8                 # a grey near the threshold does not flicker
  - {type: text, text: "NO SIGNAL", at: center, background: black, unless: vga.locked}
