{% define pair %}
{{serialiser.buffer}} u_pair (.I(serial), .O({{own.lane_p}}[{{own.lane}}]), .OB({{own.lane_n}}[{{own.lane}}]));
{% end %}
// DVI. Lanes 0 to 2 are blue, green and red, and lane 3 is the clock. Bit 0 is sent first.
wire [39:0] {{own.lane_words}} = {10'b00000_11111, {{serialiser.red}}, {{serialiser.green}}, {{serialiser.blue}}};
wire [3:0]  {{own.lane_p}};
{% if serialiser.buffer %}
wire [3:0]  {{own.lane_n}};
{% end %}

{% include lanes.v in pad_templates %}

assign {{brace}}{{serialiser.clock_p}}, {{serialiser.data_p}}} = {{own.lane_p}};
{% if serialiser.buffer %}
assign {{brace}}{{serialiser.clock_n}}, {{serialiser.data_n}}} = {{own.lane_n}};
{% end %}
