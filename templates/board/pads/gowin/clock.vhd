{{own.u_pixel_clock}} : ODDR
  port map (CLK => {{own.clk}}, TX => '0', D0 => '{{pixel_clock.first}}', D1 => '{{pixel_clock.second}}', Q0 => {{pixel_clock.name}});
