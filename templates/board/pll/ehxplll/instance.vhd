{{own.u_pll}} : EHXPLLL
  generic map (
    CLKI_DIV     => {{pll.divide_in}},
    CLKFB_DIV    => {{pll.multiply}},
    FEEDBK_PATH  => "CLKOP",
    CLKOP_ENABLE => "ENABLED",
    CLKOP_DIV    => {{pll.loop_divide}},
    CLKOP_CPHASE => {{pll.less_one.loop_divide}},  -- one less than the divider is no shift
    CLKOP_FPHASE => 0,
    CLKOS_ENABLE => "ENABLED",
    CLKOS_DIV    => {{pll.total_divide}},
    CLKOS_CPHASE => {{pll.less_one.total_divide}},
    CLKOS_FPHASE => 0
  )
  port map (
    CLKI         => clk,
    CLKFB        => {% if serialiser %}{{own.serial_clk}}{% else %}{{own.pll_feedback}}{% end %},
    RST          => '0',
    STDBY        => '0',
    PLLWAKESYNC  => '0',
    ENCLKOP      => '0',
    PHASESEL0    => '0',
    PHASESEL1    => '0',
    PHASEDIR     => '1',
    PHASESTEP    => '1',
    PHASELOADREG => '1',
    CLKOP        => {% if serialiser %}{{own.serial_clk}}{% else %}{{own.pll_feedback}}{% end %},
    CLKOS        => {{own.clk}},
    LOCK         => {{own.pll_locked}}
  );
