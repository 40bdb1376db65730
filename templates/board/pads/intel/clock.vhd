{{own.u_pixel_clock}} : altddio_out
  generic map (intended_device_family => "{{board.family}}", width => 1)
  port map (outclock => {{own.clk}}, datain_h => "{{pixel_clock.first}}", datain_l => "{{pixel_clock.second}}", dataout(0) => {{pixel_clock.name}});
