{{own.u_pixel_clock}} : SB_IO
  generic map (PIN_TYPE => {{own.DDR_PAD}})
  port map (OUTPUT_CLK => {{own.clk}}, D_OUT_0 => '{{pixel_clock.first}}', D_OUT_1 => '{{pixel_clock.second}}', PACKAGE_PIN => {{pixel_clock.name}});

-- The pixels leave from registers in the I/O cells too, so that all delays are equal.
{% for pad in pads %}
{% if pad.next %}

{{pad.next}} <= {% use source %};
{% if pad.vector %}
{{pad.label}} : for {{own.pin}} in {{pad.name}}'range generate
  u_pad : SB_IO
    generic map (PIN_TYPE => {{own.REGISTERED_PAD}})
    port map (
      OUTPUT_CLK => {{own.clk}}, D_OUT_0 => {{pad.next}}({{own.pin}}), D_OUT_1 => '0', PACKAGE_PIN => {{pad.name}}({{own.pin}})
    );
end generate;
{% else %}
{{pad.label}} : SB_IO
  generic map (PIN_TYPE => {{own.REGISTERED_PAD}})
  port map (OUTPUT_CLK => {{own.clk}}, D_OUT_0 => {{pad.next}}, D_OUT_1 => '0', PACKAGE_PIN => {{pad.name}});
{% end %}
{% end %}
{% end %}
