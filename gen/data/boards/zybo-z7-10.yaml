format: 1
base: zybo-z7
title: Digilent Zybo Z7-10
part: xc7z010clg400-1
luts: 17600
ram:
  blocks: 60
  note: "The count of RAM blocks is not confirmed by a data sheet."
programmer: {jtag_position: 2, openfpgaloader: zybo_z7_10}
pmods:
  JA:
    pins: [N15, L14, K16, K14, N16, L15, J16, J14]
    note: "JA is the header of the analogue inputs."
  JC: [V15, W15, T11, T10, W14, Y14, T12, U12]
  JD: [T14, T15, P14, R14, U14, U15, V17, V18]
  JE: [V12, W16, J15, H15, V13, U17, T17, Y17]
notes:
  - The USB serial port belongs to the ARM. For a UART, put a 3.3 V adapter on a Pmod, and place
    uart_rx and uart_tx with 'pins'.
  - This board is thought to have no JB.
