format: 1
base: arty-z7-20
title: Digilent Arty Z7-10
part: xc7z010clg400-1
luts: 17600
ram:
  blocks: 60
  note: "The count of RAM blocks is not confirmed by a data sheet."
programmer: {jtag_position: 2, openfpgaloader: arty_z7_10}
