-- All four serialisers leave reset in one pixel clock, which keeps them in step.
{{own.lanes}} : for {{own.lane}} in 0 to 3 generate
  signal word   : std_logic_vector(9 downto 0);
  signal serial : std_logic;
begin
  word <= {{own.lane_words}}(10 * {{own.lane}} + 9 downto 10 * {{own.lane}});

  u_serialiser : OSER10
    port map (
      PCLK => {{own.clk}}, FCLK => {{own.serial_clk}}, RESET => {{own.rst}},
      D0 => word(0), D1 => word(1), D2 => word(2), D3 => word(3), D4 => word(4),
      D5 => word(5), D6 => word(6), D7 => word(7), D8 => word(8), D9 => word(9),
      Q => serial
    );
  {% use pair %}
end generate;
