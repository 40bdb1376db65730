-- IDIV_SEL and FBDIV_SEL are one less than their dividers. ODIV_SEL sets only the oscillator.
{{own.u_pll}} : {% if board.pll_has_regulator %}PLLVR{% else %}rPLL{% end %}
  generic map (
    DEVICE {{|}}=> "{{board.device}}",
    FCLKIN {{|}}=> "{{pll.in_mhz_short}}",
    CLKFB_SEL {{|}}=> "internal",
    IDIV_SEL {{|}}=> {{pll.less_one.divide_in}},
    FBDIV_SEL {{|}}=> {{pll.less_one.multiply}},
{% if serialiser %}
    ODIV_SEL {{|}}=> {{pll.loop_divide}}
{% else %}
    ODIV_SEL {{|}}=> {{pll.loop_divide}},
    DYN_SDIV_SEL {{|}}=> {{pll.divide_out}}
{% end %}
  )
  port map (
    CLKIN   => clk,
    CLKFB   => '0',
    RESET   => '0',
    RESET_P => '0',
{% if board.pll_has_regulator %}
    VREN    => '1',
{% end %}
    IDSEL   => "000000",
    FBDSEL  => "000000",
    ODSEL   => "000000",
    PSDA    => "0000",
    DUTYDA  => "0000",
    FDLY    => "0000",
{% if serialiser %}
    CLKOUT  => {{own.serial_clk}},
{% else %}
    CLKOUTD => {{own.clk}},
{% end %}
    LOCK    => {{own.pll_locked}}
  );
{% if serialiser %}

{{own.u_divider}} : CLKDIV
  generic map (
    DIV_MODE => "5"
  )
  port map (
    HCLKIN => {{own.serial_clk}},
    RESETN => {{own.pll_locked}},
    CALIB  => '0',
    CLKOUT => {{own.clk}}
  );
{% end %}
