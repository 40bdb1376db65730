-- Ten bits take two serialisers, and the slave's start at D3. They need a reset, and all leave it
-- in one pixel clock, which keeps them in step.
{{own.lanes}} : for {{own.lane}} in 0 to 3 generate
  signal word    : std_logic_vector(9 downto 0);
  signal cascade : std_logic_vector(2 downto 1);
  signal serial  : std_logic;
begin
  word <= {{own.lane_words}}(10 * {{own.lane}} + 9 downto 10 * {{own.lane}});

  u_master : OSERDESE2
    generic map (
      SERDES_MODE => "MASTER", DATA_WIDTH => 10, DATA_RATE_OQ => "DDR",
      TRISTATE_WIDTH => 1, DATA_RATE_TQ => "SDR"
    )
    port map (
      CLK => {{own.serial_clk}}, CLKDIV => {{own.clk}}, RST => {{own.rst}}, OCE => '1',
      D1 => word(0), D2 => word(1), D3 => word(2), D4 => word(3),
      D5 => word(4), D6 => word(5), D7 => word(6), D8 => word(7),
      T1 => '0', T2 => '0', T3 => '0', T4 => '0', TCE => '0', TBYTEIN => '0',
      SHIFTIN1 => cascade(1), SHIFTIN2 => cascade(2), OQ => serial
    );
  u_slave : OSERDESE2
    generic map (
      SERDES_MODE => "SLAVE", DATA_WIDTH => 10, DATA_RATE_OQ => "DDR",
      TRISTATE_WIDTH => 1, DATA_RATE_TQ => "SDR"
    )
    port map (
      CLK => {{own.serial_clk}}, CLKDIV => {{own.clk}}, RST => {{own.rst}}, OCE => '1',
      D1 => '0', D2 => '0', D3 => word(8), D4 => word(9),
      D5 => '0', D6 => '0', D7 => '0', D8 => '0',
      T1 => '0', T2 => '0', T3 => '0', T4 => '0', TCE => '0', TBYTEIN => '0',
      SHIFTIN1 => '0', SHIFTIN2 => '0', SHIFTOUT1 => cascade(1), SHIFTOUT2 => cascade(2)
    );
  {% use pair %}
end generate;
