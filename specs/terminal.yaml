# A VT100 on the UART: 80x30 characters in 16 colours.
#   vgagen sim specs/terminal.yaml        prints the path of its serial port; then, elsewhere:
#   ls --color=always -C /usr > /dev/pts/N
name: terminal
timing: 640x480@60
board: icebreaker

uart: {baud: 115200, protocol: none}

layers:
  - type: console
    name: tty
    font: 8x16
    text: "\n\n  This is a terminal at 115200 baud, 8N1. Whatever you send it shows here."
    put: {data: uart.data, valid: uart.valid}
