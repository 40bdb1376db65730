format: 1
base: ulx3s
title: Radiona ULX3S (12F)
part: LFE5U-12F-6BG381C
luts: 12096
ram:
  blocks: 32
  note: "The count of RAM blocks is not confirmed by a data sheet. The open tools offer all 56 of
      its die: a board file with 'base: ulx3s-12f' and 'ram: 56' uses them."
