
// Skip a frame, as a layer's memory may still be filling. Then save the next.
out_tready <= 1'b1;
repeat (WIDTH * HEIGHT) begin
  @(posedge clk);
  while (!out_tvalid) @(posedge clk);
end
repeat (WIDTH * HEIGHT) begin
  @(posedge clk);
  while (!out_tvalid) @(posedge clk);
  // A channel is widened to 8 bits by repeating its bits.
  $fdisplay(picture, "%0d %0d %0d",
            {8{out_tdata[{{high.red}}:{{low.red}}]}} {{|}}>> 8 * (RED_BITS - 1),
            {8{out_tdata[{{high.green}}:{{low.green}}]}} {{|}}>> 8 * (GREEN_BITS - 1),
            {8{out_tdata[{{high.blue}}:{{low.blue}}]}} {{|}}>> 8 * (BLUE_BITS - 1));
end

