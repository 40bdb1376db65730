{% define pair %}
u_pair : {{serialiser.buffer}} port map (I => serial, O => {{own.lane_p}}({{own.lane}}), OB => {{own.lane_n}}({{own.lane}}));
{% end %}
-- DVI. Lanes 0 to 2 are blue, green and red, and lane 3 is the clock. Bit 0 is sent first.
{{own.lane_words}} <= "0000011111" & {{serialiser.red}} & {{serialiser.green}} & {{serialiser.blue}};

{% include lanes.vhd in pad_templates %}

{{serialiser.clock_p}} {{|}}<= {{own.lane_p}}(3);
{{serialiser.data_p}} {{|}}<= {{own.lane_p}}(2 downto 0);
{% if serialiser.buffer %}
{{serialiser.clock_n}} {{|}}<= {{own.lane_n}}(3);
{{serialiser.data_n}} {{|}}<= {{own.lane_n}}(2 downto 0);
{% end %}
