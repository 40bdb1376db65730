-- A ring of five marks the fast clock in which to take the words. It starts from the reset's end,
-- so that this is midway between their changes, and runs free from then on.
process ({{own.serial_clk}})
begin
  if rising_edge({{own.serial_clk}}) then
    {{own.serial_rst}} <= {{own.serial_rst}}(0) & {{own.rst}};
    if {{own.serial_rst}}(1) = '1' then
      {{own.ring}} <= "00001";
    else
      {{own.ring}} <= {{own.ring}}(3 downto 0) & {{own.ring}}(4);
    end if;
  end if;
end process;

-- Two bits leave in each fast clock. The I/O standard makes each P pad drive its N pad too.
{{own.lanes}} : for {{own.lane}} in 0 to 3 generate
  signal word, bits : std_logic_vector(9 downto 0);
  signal load, pair : std_logic_vector(1 downto 0);
begin
  word <= {{own.lane_words}}(10 * {{own.lane}} + 9 downto 10 * {{own.lane}});

  -- The pads are far apart, so `load` and `pair` give the wires to them a clock of their own.
  -- Feeding `load` back stops synthesis from merging the lanes' copies.
  process ({{own.serial_clk}})
  begin
    if rising_edge({{own.serial_clk}}) then
      load <= load(0) & ({{own.ring}}(3) and not load(0));
      if load(1) = '1' then
        bits <= word;
      else
        bits <= bits(9 downto 8) & bits(9 downto 2);
      end if;
      pair <= bits(1 downto 0);
    end if;
  end process;

  u_ddr : ODDRX1F
    port map (SCLK => {{own.serial_clk}}, RST => '0', D0 => pair(0), D1 => pair(1), Q => {{own.lane_p}}({{own.lane}}));
end generate;
