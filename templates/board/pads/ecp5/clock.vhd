{{own.u_pixel_clock}} : ODDRX1F
  port map (SCLK => {{own.clk}}, RST => '0', D0 => '{{pixel_clock.first}}', D1 => '{{pixel_clock.second}}', Q => {{pixel_clock.name}});
