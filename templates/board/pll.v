{% if pll.altpll %}
wire [4:0] {{own.pll_clocks}};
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
  .port_locked            ("PORT_USED"),
  .width_clock            (5)
) {{own.u_pll}} (
  .inclk  ({1'b0, clk}),
  .areset (1'b0),
  .clk    ({{own.pll_clocks}}),
  .locked ({{own.pll_locked}})
);
assign {{own.clk}} = {{own.pll_clocks}}[0];
{% elif pll.altera_pll %}
wire {{own.pll_locked}};

altera_pll #(
  .reference_clock_frequency ("{{pll.in_mhz}} MHz"),
  .fractional_vco_multiplier ("false"),
  .operation_mode            ("direct"),
  .number_of_clocks          (1),
  .output_clock_frequency0   ("{{pll.out_mhz}} MHz"),
  .phase_shift0              ("0 ps"),
  .duty_cycle0               (50)
) {{own.u_pll}} (
  .refclk (clk),
  .rst    (1'b0),
  .fbclk  (1'b0),
  .outclk ({{own.clk}}),
  .locked ({{own.pll_locked}})
);
{% elif pll.dcm %}
wire {{own.pll_clk}};
wire {{own.pll_locked}};

{{pll.primitive}} #(
  .CLKIN_PERIOD   ({{period_ns}}),
  .CLK_FEEDBACK   ("NONE"),
  .CLKFX_MULTIPLY ({{pll.multiply}}),
  .CLKFX_DIVIDE   ({{pll.divide}})
) {{own.u_pll}} (
  .CLKIN    (clk),
  .RST      (1'b0),
  .PSEN     (1'b0),
  .PSCLK    (1'b0),
  .PSINCDEC (1'b0),
  .CLKFX    ({{own.pll_clk}}),
  .LOCKED   ({{own.pll_locked}})
);
BUFG {{own.u_buffer}} (.I({{own.pll_clk}}), .O({{own.clk}}));
{% elif pll.mmcm %}
wire {{own.pll_clk}};
wire {{own.pll_feedback}};
wire {{own.pll_locked}};

MMCME2_BASE #(
  .CLKIN1_PERIOD    ({{period_ns}}),
  .DIVCLK_DIVIDE    ({{pll.divide_in}}),
  .CLKFBOUT_MULT_F  ({{pll.multiply_real}}),
  .CLKOUT0_DIVIDE_F ({{pll.divide_out_real}})
) {{own.u_pll}} (
  .CLKIN1   (clk),
  .RST      (1'b0),
  .PWRDWN   (1'b0),
  .CLKFBIN  ({{own.pll_feedback}}),
  .CLKFBOUT ({{own.pll_feedback}}),
  .CLKOUT0  ({{own.pll_clk}}),
  .LOCKED   ({{own.pll_locked}})
);
BUFG {{own.u_buffer}} (.I({{own.pll_clk}}), .O({{own.clk}}));
{% else %}
wire {{own.pll_locked}};

SB_PLL40_{% if pll.on_pad %}PAD{% else %}CORE{% end %} #(
  .FEEDBACK_PATH ("SIMPLE"),
  .DIVR          (4'b{{pll.divr}}),
  .DIVF          (7'b{{pll.divf}}),
  .DIVQ          (3'b{{pll.divq}}),
  .FILTER_RANGE  (3'b{{pll.filter_range}})
) {{own.u_pll}} (
  .{% if pll.on_pad %}PACKAGEPIN  {% else %}REFERENCECLK{% end %} (clk),
  .RESETB       (1'b1),
  .BYPASS       (1'b0),
  .PLLOUTGLOBAL ({{own.clk}}),
  .LOCK         ({{own.pll_locked}})
);
{% end %}
