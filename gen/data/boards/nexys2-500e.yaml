format: 1
base: nexys2
title: Digilent Nexys 2 (500K die)
part: xc3s500e-fg320-4
luts: 9312
ram: {blocks: 20}
leds:
  pins: [J14, J15, K15, K14, E17, P15, F4, R4]
notes:
  - SRAM address bit 0 is Digilent's MemAdr<1>.
