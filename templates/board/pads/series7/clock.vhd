{{own.u_pixel_clock}} : ODDR
  generic map (DDR_CLK_EDGE => "SAME_EDGE")
  port map (C => {{own.clk}}, CE => '1', R => '0', S => '0', D1 => '{{pixel_clock.first}}', D2 => '{{pixel_clock.second}}', Q => {{pixel_clock.name}});
