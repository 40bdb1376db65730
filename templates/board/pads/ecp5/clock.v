ODDRX1F {{own.u_pixel_clock}} (.SCLK({{own.clk}}), .RST(1'b0), .D0(1'b{{pixel_clock.first}}), .D1(1'b{{pixel_clock.second}}), .Q({{pixel_clock.name}}));
