{% define lit %}row{% if last_y %}[y]{% end %}{% end %}

// An LED is as bright as the share of its row's time for which its column is high.
for (y = 0; y < HEIGHT; y = y + 1) begin
  while ({% use lit %} !== 1'b1) @(posedge clk);
  for (x = 0; x < WIDTH; x = x + 1) lit_clocks[x] = 0;
  row_clocks = 0;
  while ({% use lit %}) begin
    col_before = col;
    @(posedge clk);
    row_clocks = row_clocks + 1;
    if (col != col_before || !{% use lit %})
      for (x = 0; x < WIDTH; x = x + 1)
        if (col_before[x]) lit_clocks[x] = row_clocks;
  end
  for (x = 0; x < WIDTH; x = x + 1) begin
    shade = (255 * lit_clocks[x] + row_clocks / 2) / row_clocks;
    $fdisplay(picture, "%0d %0d %0d", shade, shade, shade);
  end
end

