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
{{own.u_buffer}} : {{pll.buffer}} port map (I => {{own.pll_clk}}, O => {{own.clk}});
