ODDR {{own.u_pixel_clock}} (.CLK({{own.clk}}), .TX(1'b0), .D0(1'b{{pixel_clock.first}}), .D1(1'b{{pixel_clock.second}}), .Q0({{pixel_clock.name}}));
