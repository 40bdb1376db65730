{{own.u_pll}} : altera_pll
  generic map (
    reference_clock_frequency => "{{pll.in_mhz}} MHz",
    fractional_vco_multiplier => "false",
    operation_mode            => "direct",
    number_of_clocks          => 1,
    output_clock_frequency0   => "{{pll.out_mhz}} MHz",
    phase_shift0              => "0 ps",
    duty_cycle0               => 50
  )
  port map (
    refclk => clk,
    rst    => '0',
    fbclk  => '0',
    outclk => {{own.pll_clocks}},
    locked => {{own.pll_locked}}
  );
{{own.clk}} <= {{own.pll_clocks}}(0);
