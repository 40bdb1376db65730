{% define lit %}row{% if last_y %}(y){% end %}{% end %}
{% define columns %}{% if last_x %}col{% else %}(0 => col){% end %}{% end %}

-- An LED is as bright as the share of its row's time for which its column is high.
for y in 0 to HEIGHT - 1 loop
  wait until rising_edge(clk) and {% use lit %} = '1';
  lit_clocks := (others => 0);
  row_clocks := 0;
  while {% use lit %} = '1' loop
    col_before := {% use columns %};
    wait until rising_edge(clk);
    row_clocks := row_clocks + 1;
    if col_before /= {% use columns %} or {% use lit %} = '0' then
      for x in lit_clocks'range loop
        if col_before(x) = '1' then
          lit_clocks(x) := row_clocks;
        end if;
      end loop;
    end if;
  end loop;
  for x in lit_clocks'range loop
    shade := (255 * lit_clocks(x) + row_clocks / 2) / row_clocks;
    put(shade, shade, shade);
  end loop;
end loop;

