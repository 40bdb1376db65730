{{own.u_pll}} : {{pll.primitive}}
  generic map (
    FEEDBACK_PATH => "SIMPLE",
    DIVR          => "{{pll.fields.divide_in}}",
    DIVF          => "{{pll.fields.multiply}}",
    DIVQ          => "{{pll.fields.divide_out}}",
    FILTER_RANGE  => "{{pll.fields.filter}}"
  )
  port map (
    {% if pll.on_pad %}PACKAGEPIN  {% else %}REFERENCECLK{% end %} => clk,
    RESETB       => '1',
    BYPASS       => '0',
    PLLOUTGLOBAL => {{own.clk}},
    LOCK         => {{own.pll_locked}}
  );
