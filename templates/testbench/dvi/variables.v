{% if tmds %}
reg [9:0]  word;
reg [7:0]  code;
reg [29:0] words;
reg [23:0] color;
integer channel;
{% else %}
{% include testbench/vga/variables.v %}
{% end %}
