-- The serialisers take half a word at a time, at twice the pixel clock. The reset ends with a
-- pixel, so the low half comes first.
process ({{own.double_clk}})
begin
  if rising_edge({{own.double_clk}}) then
    {{own.high_half}} <= not {{own.rst}} and not {{own.high_half}};
  end if;
end process;

-- Five bits take two serialisers, and the slave has the first four.
{{own.lanes}} : for {{own.lane}} in 0 to 3 generate
  signal word    : std_logic_vector(9 downto 0);
  signal half    : std_logic_vector(4 downto 0);
  signal cascade : std_logic_vector(4 downto 1);
  signal serial  : std_logic;
begin
  word <= {{own.lane_words}}(10 * {{own.lane}} + 9 downto 10 * {{own.lane}});

  process ({{own.double_clk}})
  begin
    if rising_edge({{own.double_clk}}) then
      if {{own.high_half}} = '1' then
        half <= word(9 downto 5);
      else
        half <= word(4 downto 0);
      end if;
    end if;
  end process;

  u_master : OSERDES2
    generic map (
      SERDES_MODE => "MASTER", DATA_WIDTH => 5, DATA_RATE_OQ => "SDR", DATA_RATE_OT => "SDR",
      OUTPUT_MODE => "DIFFERENTIAL"
    )
    port map (
      CLK0 => {{own.serial_clk}}, CLK1 => '0', CLKDIV => {{own.double_clk}}, IOCE => {{own.strobe}},
      RST => {{own.rst}}, OCE => '1', TRAIN => '0',
      D1 => half(4), D2 => '0', D3 => '0', D4 => '0',
      T1 => '0', T2 => '0', T3 => '0', T4 => '0', TCE => '1',
      SHIFTIN1 => '1', SHIFTIN2 => '1', SHIFTIN3 => cascade(3), SHIFTIN4 => cascade(4),
      SHIFTOUT1 => cascade(1), SHIFTOUT2 => cascade(2), OQ => serial
    );
  u_slave : OSERDES2
    generic map (
      SERDES_MODE => "SLAVE", DATA_WIDTH => 5, DATA_RATE_OQ => "SDR", DATA_RATE_OT => "SDR",
      OUTPUT_MODE => "DIFFERENTIAL"
    )
    port map (
      CLK0 => {{own.serial_clk}}, CLK1 => '0', CLKDIV => {{own.double_clk}}, IOCE => {{own.strobe}},
      RST => {{own.rst}}, OCE => '1', TRAIN => '0',
      D1 => half(0), D2 => half(1), D3 => half(2), D4 => half(3),
      T1 => '0', T2 => '0', T3 => '0', T4 => '0', TCE => '1',
      SHIFTIN1 => cascade(1), SHIFTIN2 => cascade(2), SHIFTIN3 => '1', SHIFTIN4 => '1',
      SHIFTOUT3 => cascade(3), SHIFTOUT4 => cascade(4)
    );
  {% use pair %}
end generate;
