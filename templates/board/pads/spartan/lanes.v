// The serialisers take half a word at a time, at twice the pixel clock. The reset ends with a
// pixel, so the low half comes first.
reg {{own.high_half}};

initial {{own.high_half}} = 1'b0;

always @(posedge {{own.double_clk}}) {{own.high_half}} <= !{{own.rst}} && !{{own.high_half}};

// Five bits take two serialisers, and the slave has the first four.
genvar {{own.lane}};
generate
  for ({{own.lane}} = 0; {{own.lane}} < 4; {{own.lane}} = {{own.lane}} + 1) begin : {{own.lanes}}
    wire [9:0] word = {{own.lane_words}}[10 * {{own.lane}} +: 10];
    reg  [4:0] half;
    wire [4:1] cascade;
    wire       serial;

    always @(posedge {{own.double_clk}}) half <= {{own.high_half}} ? word[9:5] : word[4:0];

    OSERDES2 #(
      .SERDES_MODE("MASTER"), .DATA_WIDTH(5), .DATA_RATE_OQ("SDR"), .DATA_RATE_OT("SDR"),
      .OUTPUT_MODE("DIFFERENTIAL")
    ) u_master (
      .CLK0({{own.serial_clk}}), .CLK1(1'b0), .CLKDIV({{own.double_clk}}), .IOCE({{own.strobe}}),
      .RST({{own.rst}}), .OCE(1'b1), .TRAIN(1'b0),
      .D1(half[4]), .D2(1'b0), .D3(1'b0), .D4(1'b0),
      .T1(1'b0), .T2(1'b0), .T3(1'b0), .T4(1'b0), .TCE(1'b1),
      .SHIFTIN1(1'b1), .SHIFTIN2(1'b1), .SHIFTIN3(cascade[3]), .SHIFTIN4(cascade[4]),
      .SHIFTOUT1(cascade[1]), .SHIFTOUT2(cascade[2]), .OQ(serial)
    );
    OSERDES2 #(
      .SERDES_MODE("SLAVE"), .DATA_WIDTH(5), .DATA_RATE_OQ("SDR"), .DATA_RATE_OT("SDR"),
      .OUTPUT_MODE("DIFFERENTIAL")
    ) u_slave (
      .CLK0({{own.serial_clk}}), .CLK1(1'b0), .CLKDIV({{own.double_clk}}), .IOCE({{own.strobe}}),
      .RST({{own.rst}}), .OCE(1'b1), .TRAIN(1'b0),
      .D1(half[0]), .D2(half[1]), .D3(half[2]), .D4(half[3]),
      .T1(1'b0), .T2(1'b0), .T3(1'b0), .T4(1'b0), .TCE(1'b1),
      .SHIFTIN1(cascade[1]), .SHIFTIN2(cascade[2]), .SHIFTIN3(1'b1), .SHIFTIN4(1'b1),
      .SHIFTOUT3(cascade[3]), .SHIFTOUT4(cascade[4])
    );
    {% use pair %}
  end
endgenerate
