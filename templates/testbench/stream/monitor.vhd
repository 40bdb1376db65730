
-- Skip a frame, as a layer's memory may still be filling. Then save the next.
out_tready <= '1';
for pixel in 1 to WIDTH * HEIGHT loop
  wait until rising_edge(clk) and out_tvalid = '1';
end loop;
for pixel in 1 to WIDTH * HEIGHT loop
  wait until rising_edge(clk) and out_tvalid = '1';
  put(widen(out_tdata({{high.red}} downto {{low.red}})),
      widen(out_tdata({{high.green}} downto {{low.green}})),
      widen(out_tdata({{high.blue}} downto {{low.blue}})));
end loop;

