format: 1
title: Terasic DE2-115
family: cyclone4e
part: EP4CE115F29C7
luts: 114480
ram: {blocks: 432}
clock: {pin: Y2, frequency: 50MHz}
io_standard: 3.3-V LVTTL
io_standards:
  2.5 V: [M23, M21, N21, R24, AB28, AC28, AC27, AD27, AB27, AC26, AD26, AB26, AC25, AB25, AC24,
      AB24, AB23, AA24, AA23, AA22, Y24, Y23, G19, F19, E19, F21, F18, E18, J19, H19, J17, G17,
      J15, H16, J16, H17, F15, G15, G16, H15, G18, F22, E17, L26, L25, J22, H22, M24, Y22, W21,
      W22, W25, U23, U24, AA25, AA26, Y25, W26, Y26, W27, W28, V21, U21]
vga:
  red: [E12, E11, D10, F12, G10, J12, H8, H10]
  green: [G8, G11, F8, H12, C8, B8, F10, C9]
  blue: [B10, A10, C11, B11, A11, C12, D11, D12]
  hsync: G13
  vsync: C13
  clk: A12
  blank_n: F11
  sync_n: C10
uart:
  rx: G12
  tx: G9
  note: "The serial socket has RS-232 levels, not 3.3 V."
buttons:
  pins: [M23, M21, N21, R24]
  active_low: true
switches:
  pins: [AB28, AC28, AC27, AD27, AB27, AC26, AD26, AB26, AC25, AB25, AC24, AB24, AB23, AA24, AA23,
      AA22, Y24, Y23]
leds:
  pins: [G19, F19, E19, F21, F18, E18, J19, H19, J17, G17, J15, H16, J16, H17, F15, G15, G16, H15]
seven_segment:
  segments:
    - [G18, F22, E17, L26, L25, J22, H22]
    - [M24, Y22, W21, W22, W25, U23, U24]
    - [AA25, AA26, Y25, W26, Y26, W27, W28]
    - [V21, U21, AB20, AA21, AD24, AF23, Y19]
    - [AB19, AA19, AG21, AH21, AE19, AF19, AE18]
    - [AD18, AC18, AB18, AH19, AG19, AF18, AH18]
    - [AA17, AB16, AA16, AB17, AB15, AA15, AC17]
    - [AD17, AE17, AG17, AH17, AF17, AG18, AA14]
  active_low: true
sram:  # ISSI IS61WV102416BLL-10
  access: 10ns
  address: [AB7, AD7, AE7, AC7, AB6, AE6, AB5, AC5, AF5, T7, AF2, AD3, AB4, AC3, AA4, AB11, AC11,
      AB9, AB8, T8]
  data: [AH3, AF4, AG4, AH4, AF6, AG6, AH6, AF7, AD1, AD2, AE2, AE1, AE3, AE4, AF3, AG3]
  oe_n: AD5
  we_n: AE8
  low: {ce_n: AF8, lb_n: AD4, ub_n: AC4}
  note: "The SRAM's type and its 10 ns access time are not confirmed; read the chip's marking."
notes:
  - The 2.5 V pins assume the jumpers as shipped.
  - The LEDs are the 18 red ones.
sources:
  - github.com/yuri-panchul/basics-graphics-music, boards/de2_115/DE2_115_GOLDEN_TOP.qsf.for_reference
  - github.com/gg520008/de2-115_uart, DE2_115.qsf
  - github.com/litex-hub/litex-boards, litex_boards/platforms/terasic_de2_115.py
  - github.com/marmolejo/zet, boards/altera-de2-115/syn/kotku.qsf
