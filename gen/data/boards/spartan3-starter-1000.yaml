format: 1
base: spartan3-starter
title: Xilinx/Digilent Spartan-3 Starter Kit (XC3S1000)
part: xc3s1000-ft256-4
luts: 15360
ram: {blocks: 24}
notes:
  - Only the first of the two SRAM chips is used; the wrapper keeps the second off.
