{{own.clk_n}} <= not {{own.clk}};
{{own.u_pixel_clock}} : ODDR2
  port map (
    C0 => {{own.clk}}, C1 => {{own.clk_n}}, CE => '1', R => '0', S => '0',
    D0 => '{{pixel_clock.first}}', D1 => '{{pixel_clock.second}}', Q => {{pixel_clock.name}}
  );
