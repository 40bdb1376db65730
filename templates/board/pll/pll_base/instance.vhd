{{own.u_pll}} : PLL_BASE
  generic map (
    CLKIN_PERIOD   => {{period_ns}},
    COMPENSATION   => "INTERNAL",
    DIVCLK_DIVIDE  => {{pll.divide_in}},
    CLKFBOUT_MULT  => {{pll.multiply}},
{% if serialiser %}
    CLKOUT0_DIVIDE => {{pll.serial_divide}},
    CLKOUT1_DIVIDE => {{pll.double_divide}},
    CLKOUT2_DIVIDE => {{pll.divide_out}}
{% else %}
    CLKOUT0_DIVIDE => {{pll.divide_out}}
{% end %}
  )
  port map (
    CLKIN    => clk,
    RST      => '0',
    CLKFBIN  => {{own.pll_feedback}},
    CLKFBOUT => {{own.pll_feedback}},
{% if serialiser %}
    CLKOUT0  => {{own.pll_serial}},
    CLKOUT1  => {{own.pll_double}},
    CLKOUT2  => {{own.pll_clk}},
    LOCKED   => {{own.pll_steady}}
{% else %}
    CLKOUT0  => {{own.pll_clk}},
    LOCKED   => {{own.pll_locked}}
{% end %}
  );
{{own.u_buffer}} : BUFG port map (I => {{own.pll_clk}}, O => {{own.clk}});
{% if serialiser %}
{{own.u_double_buffer}} : BUFG port map (I => {{own.pll_double}}, O => {{own.double_clk}});

-- The I/O cells' clock, with a strobe for each five bits.
{{own.u_serial_buffer}} : BUFPLL
  generic map (
    DIVIDE => 5
  )
  port map (
    PLLIN        => {{own.pll_serial}},
    GCLK         => {{own.double_clk}},
    LOCKED       => {{own.pll_steady}},
    IOCLK        => {{own.serial_clk}},
    SERDESSTROBE => {{own.strobe}},
    LOCK         => {{own.pll_locked}}
  );
{% end %}
