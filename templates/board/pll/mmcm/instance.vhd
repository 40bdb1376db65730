{{own.u_pll}} : {{pll.primitive}}
  generic map (
    CLKIN1_PERIOD    => {{period_ns}},
    DIVCLK_DIVIDE    => {{pll.divide_in}},
    CLKFBOUT_MULT_F  => {{pll.multiply_real}},
    CLKOUT0_DIVIDE_F => {{pll.divide_out_real}}{% if serialiser %},{% end %}
{% if serialiser %}
    CLKOUT1_DIVIDE   => {{pll.serial_divide}}
{% end %}
  )
  port map (
    CLKIN1   => clk,
    RST      => '0',
    PWRDWN   => '0',
    CLKFBIN  => {{own.pll_feedback}},
    CLKFBOUT => {{own.pll_feedback}},
    CLKOUT0  => {{own.pll_clk}},
{% if serialiser %}
    CLKOUT1  => {{own.pll_serial}},
{% end %}
    LOCKED   => {{own.pll_locked}}
  );
{{own.u_buffer}} : {{pll.buffer}} port map (I => {{own.pll_clk}}, O => {{own.clk}});
{% if serialiser %}
{{own.u_serial_buffer}} : {{pll.buffer}} port map (I => {{own.pll_serial}}, O => {{own.serial_clk}});
{% end %}
