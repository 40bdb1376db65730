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
    port_locked            => "PORT_USED"{% if not family.cyclone2 %},{% end %}
{% if not family.cyclone2 %}
    width_clock            => 5
{% end %}
  )
  port map (
    inclk  => {{own.pll_inputs}},
    areset => '0',
    clk    => {{own.pll_clocks}},
    locked => {{own.pll_locked}}
  );
{{own.clk}} <= {{own.pll_clocks}}(0);
