
-- The picture before the first `frame` pulse may be wrong.
wait until rising_edge(clk) and frame = '1';
for pixel in 1 to WIDTH * HEIGHT loop
  while de /= '1' loop
    wait until rising_edge(clk);
  end loop;
  put(widen(red), widen(green), widen(blue));
  for clock in 1 to CLOCKS_PER_PIXEL loop
    wait until rising_edge(clk);
  end loop;
end loop;

