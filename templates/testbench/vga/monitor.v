
// The picture before the first `frame` pulse may be wrong.
while (frame !== 1'b1) @(posedge clk);
repeat (WIDTH * HEIGHT) begin
  while (!de) @(posedge clk);
  // A channel is widened to 8 bits by repeating its bits.
  $fdisplay(picture, "%0d %0d %0d",
            {8{red}}   >> 8 * (RED_BITS - 1),
            {8{green}} >> 8 * (GREEN_BITS - 1),
            {8{blue}}  >> 8 * (BLUE_BITS - 1));
  repeat (CLOCKS_PER_PIXEL) @(posedge clk);
end

