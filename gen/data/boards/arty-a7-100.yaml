format: 1
base: arty-a7-35
title: Digilent Arty A7-100T with a Pmod VGA
part: xc7a100tcsg324-1
luts: 63400
ram: {blocks: 135}
programmer:
  openfpgaloader: arty_a7_100t
  note: "That the 100T has the 35T's pins rests on one source."
