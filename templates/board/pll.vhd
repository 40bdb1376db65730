{% if pll.altpll %}
{{own.pll_inputs}} <= '0' & clk;
{{own.u_pll}} : altpll
  generic map (
    intended_device_family => "{{board.family}}",
    operation_mode         => "NORMAL",
    compensate_clock       => "CLK0",
    inclk0_input_frequency => {{pll.period_ps}},  -- a period, in ps
    clk0_multiply_by       => {{pll.numerator}},
    clk0_divide_by         => {{pll.denominator}},
    clk0_duty_cycle        => 50,
    clk0_phase_shift       => "0",
    port_clk0              => "PORT_USED",
    port_locked            => "PORT_USED",
    width_clock            => 5
  )
  port map (
    inclk  => {{own.pll_inputs}},
    areset => '0',
    clk    => {{own.pll_clocks}},
    locked => {{own.pll_locked}}
  );
{{own.clk}} <= {{own.pll_clocks}}(0);
{% elif pll.altera_pll %}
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
{% elif pll.dcm %}
{{own.u_pll}} : {{pll.primitive}}
  generic map (
    CLKIN_PERIOD   => {{period_ns}},
    CLK_FEEDBACK   => "NONE",
    CLKFX_MULTIPLY => {{pll.multiply}},
    CLKFX_DIVIDE   => {{pll.divide}}
  )
  port map (
    CLKIN    => clk,
    RST      => '0',
    PSEN     => '0',
    PSCLK    => '0',
    PSINCDEC => '0',
    CLKFX    => {{own.pll_clk}},
    LOCKED   => {{own.pll_locked}}
  );
{{own.u_buffer}} : BUFG port map (I => {{own.pll_clk}}, O => {{own.clk}});
{% elif pll.mmcm %}
{{own.u_pll}} : MMCME2_BASE
  generic map (
    CLKIN1_PERIOD    => {{period_ns}},
    DIVCLK_DIVIDE    => {{pll.divide_in}},
    CLKFBOUT_MULT_F  => {{pll.multiply_real}},
    CLKOUT0_DIVIDE_F => {{pll.divide_out_real}}
  )
  port map (
    CLKIN1   => clk,
    RST      => '0',
    PWRDWN   => '0',
    CLKFBIN  => {{own.pll_feedback}},
    CLKFBOUT => {{own.pll_feedback}},
    CLKOUT0  => {{own.pll_clk}},
    LOCKED   => {{own.pll_locked}}
  );
{{own.u_buffer}} : BUFG port map (I => {{own.pll_clk}}, O => {{own.clk}});
{% else %}
{{own.u_pll}} : SB_PLL40_{% if pll.on_pad %}PAD{% else %}CORE{% end %}
  generic map (
    FEEDBACK_PATH => "SIMPLE",
    DIVR          => "{{pll.divr}}",
    DIVF          => "{{pll.divf}}",
    DIVQ          => "{{pll.divq}}",
    FILTER_RANGE  => "{{pll.filter_range}}"
  )
  port map (
    {% if pll.on_pad %}PACKAGEPIN  {% else %}REFERENCECLK{% end %} => clk,
    RESETB       => '1',
    BYPASS       => '0',
    PLLOUTGLOBAL => {{own.clk}},
    LOCK         => {{own.pll_locked}}
  );
{% end %}
