// Ten bits take two serialisers, and the slave's start at D3. They need a reset, and all leave it
// in one pixel clock, which keeps them in step.
genvar {{own.lane}};
generate
  for ({{own.lane}} = 0; {{own.lane}} < 4; {{own.lane}} = {{own.lane}} + 1) begin : {{own.lanes}}
    wire [9:0] word = {{own.lane_words}}[10 * {{own.lane}} +: 10];
    wire [2:1] cascade;
    wire       serial;

    OSERDESE2 #(
      .SERDES_MODE("MASTER"), .DATA_WIDTH(10), .DATA_RATE_OQ("DDR"),
      .TRISTATE_WIDTH(1), .DATA_RATE_TQ("SDR")
    ) u_master (
      .CLK({{own.serial_clk}}), .CLKDIV({{own.clk}}), .RST({{own.rst}}), .OCE(1'b1),
      .D1(word[0]), .D2(word[1]), .D3(word[2]), .D4(word[3]),
      .D5(word[4]), .D6(word[5]), .D7(word[6]), .D8(word[7]),
      .T1(1'b0), .T2(1'b0), .T3(1'b0), .T4(1'b0), .TCE(1'b0), .TBYTEIN(1'b0),
      .SHIFTIN1(cascade[1]), .SHIFTIN2(cascade[2]), .OQ(serial)
    );
    OSERDESE2 #(
      .SERDES_MODE("SLAVE"), .DATA_WIDTH(10), .DATA_RATE_OQ("DDR"),
      .TRISTATE_WIDTH(1), .DATA_RATE_TQ("SDR")
    ) u_slave (
      .CLK({{own.serial_clk}}), .CLKDIV({{own.clk}}), .RST({{own.rst}}), .OCE(1'b1),
      .D1(1'b0), .D2(1'b0), .D3(word[8]), .D4(word[9]),
      .D5(1'b0), .D6(1'b0), .D7(1'b0), .D8(1'b0),
      .T1(1'b0), .T2(1'b0), .T3(1'b0), .T4(1'b0), .TCE(1'b0), .TBYTEIN(1'b0),
      .SHIFTIN1(1'b0), .SHIFTIN2(1'b0), .SHIFTOUT1(cascade[1]), .SHIFTOUT2(cascade[2])
    );
    {% use pair %}
  end
endgenerate
