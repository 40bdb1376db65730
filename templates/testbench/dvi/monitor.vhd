{% if tmds %}

-- The picture before the first `frame` pulse may be wrong. The words lag it by a few clocks.
wait until rising_edge(clk) and frame = '1';
for clock in 1 to {{latency}} loop
  wait until rising_edge(clk);
end loop;
for pixel in 1 to WIDTH * HEIGHT loop
  wait until rising_edge(clk) and not is_control(tmds_blue);
  put(decode(tmds_red), decode(tmds_green), decode(tmds_blue));
end loop;

{% else %}
{% include testbench/vga/monitor.vhd %}
{% end %}
