{% if tmds %}

// The picture before the first `frame` pulse may be wrong. The words lag it by a few clocks.
while (frame !== 1'b1) @(posedge clk);
repeat ({{latency}}) @(posedge clk);
repeat (WIDTH * HEIGHT) begin
  // Blanking is sent as one of four control words.
  while (tmds_blue == 10'h354 || tmds_blue == 10'h0AB
         || tmds_blue == 10'h154 || tmds_blue == 10'h2AB) @(posedge clk);
  // Bit 9 says that the code is inverted, and bit 8 that it is a chain of XORs, not of XNORs.
  words = {tmds_red, tmds_green, tmds_blue};
  for (channel = 0; channel < 3; channel = channel + 1) begin
    word = words[10 * channel +: 10];
    code = word[9] ? ~word[7:0] : word[7:0];
    color[8 * channel +: 8] = code ^ (code << 1) ^ (word[8] ? 8'h00 : 8'hFE);
  end
  $fdisplay(picture, "%0d %0d %0d", color[23:16], color[15:8], color[7:0]);
  @(posedge clk);
end

{% else %}
{% include testbench/vga/monitor.v %}
{% end %}
