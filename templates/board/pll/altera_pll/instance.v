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
