altddio_out #(.intended_device_family("{{board.family}}"), .width(1)) {{own.u_pixel_clock}} (
  .outclock({{own.clk}}), .datain_h(1'b{{pixel_clock.first}}), .datain_l(1'b{{pixel_clock.second}}), .dataout({{pixel_clock.name}})
);
