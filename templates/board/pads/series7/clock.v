ODDR #(.DDR_CLK_EDGE("SAME_EDGE")) {{own.u_pixel_clock}} (
  .C({{own.clk}}), .CE(1'b1), .R(1'b0), .S(1'b0), .D1(1'b{{pixel_clock.first}}), .D2(1'b{{pixel_clock.second}}), .Q({{pixel_clock.name}})
);
