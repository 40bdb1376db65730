// All four serialisers leave reset in one pixel clock, which keeps them in step.
genvar {{own.lane}};
generate
  for ({{own.lane}} = 0; {{own.lane}} < 4; {{own.lane}} = {{own.lane}} + 1) begin : {{own.lanes}}
    wire [9:0] word = {{own.lane_words}}[10 * {{own.lane}} +: 10];
    wire       serial;

    OSER10 u_serialiser (
      .PCLK({{own.clk}}), .FCLK({{own.serial_clk}}), .RESET({{own.rst}}),
      .D0(word[0]), .D1(word[1]), .D2(word[2]), .D3(word[3]), .D4(word[4]),
      .D5(word[5]), .D6(word[6]), .D7(word[7]), .D8(word[8]), .D9(word[9]),
      .Q(serial)
    );
    {% use pair %}
  end
endgenerate
