ODDR2 {{own.u_pixel_clock}} (
  .C0({{own.clk}}), .C1(!{{own.clk}}), .CE(1'b1), .R(1'b0), .S(1'b0),
  .D0(1'b{{pixel_clock.first}}), .D1(1'b{{pixel_clock.second}}), .Q({{pixel_clock.name}})
);
