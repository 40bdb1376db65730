-- {{pixel_clock.name}} {% if pixel_clock.first %}falls{% else %}rises{% end %} in the middle of each pixel.
{% if pixel_clock.divided %}
-- A pixel lasts {{pixel_clock.clocks}} clocks, and the core starts one as its reset ends.
process ({{own.clk}})
begin
  if rising_edge({{own.clk}}) then
    if {{own.rst}} = '1' or {{own.pixel_phase}} = {{pixel_clock.last}} then
      {{own.pixel_phase}} <= (others => '0');
    else
      {{own.pixel_phase}} <= {{own.pixel_phase}} + 1;
    end if;
    if {{own.pixel_phase}} < {{pixel_clock.half}} then
      {{pixel_clock.name}} <= '{{pixel_clock.first}}';
    else
      {{pixel_clock.name}} <= '{{pixel_clock.second}}';
    end if;
  end if;
end process;
{% elif pixel_clock.by_ddr %}
{% include clock.vhd in pad_templates %}
{% else %}
{{pixel_clock.name}} <= {% if not pixel_clock.first %}not {% end %}{{own.clk}};
{% end %}
