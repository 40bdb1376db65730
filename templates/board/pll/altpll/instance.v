wire [{% if family.cyclone2 %}5{% else %}4{% end %}:0] {{own.pll_clocks}};
wire       {{own.pll_locked}};

altpll #(
  .intended_device_family ("{{board.family}}"),
  .operation_mode         ("NORMAL"),
  .compensate_clock       ("CLK0"),
  .inclk0_input_frequency ({{pll.period_ps}}),  // a period, in ps
  .clk0_multiply_by       ({{pll.numerator}}),
  .clk0_divide_by         ({{pll.denominator}}),
  .clk0_duty_cycle        (50),
  .clk0_phase_shift       ("0"),
  .port_clk0              ("PORT_USED"),
  .port_locked            ("PORT_USED"){% if not family.cyclone2 %},{% end %}
{% if not family.cyclone2 %}
  .width_clock            (5)
{% end %}
) {{own.u_pll}} (
  .inclk  ({1'b0, clk}),
  .areset (1'b0),
  .clk    ({{own.pll_clocks}}),
  .locked ({{own.pll_locked}})
);
assign {{own.clk}} = {{own.pll_clocks}}[0];
