// A ring of five marks the fast clock in which to take the words. It starts from the reset's end,
// so that this is midway between their changes, and runs free from then on.
reg [1:0] {{own.serial_rst}};
reg [4:0] {{own.ring}};

initial begin
  {{own.serial_rst}} {{|}}= 2'b11;
  {{own.ring}} {{|}}= 5'b00001;
end

always @(posedge {{own.serial_clk}}) begin
  {{own.serial_rst}} {{|}}<= {{brace}}{{own.serial_rst}}[0], {{own.rst}}};
  {{own.ring}} {{|}}<= {{own.serial_rst}}[1] ? 5'b00001 : {{brace}}{{own.ring}}[3:0], {{own.ring}}[4]};
end

// Two bits leave in each fast clock. The I/O standard makes each P pad drive its N pad too.
genvar {{own.lane}};
generate
  for ({{own.lane}} = 0; {{own.lane}} < 4; {{own.lane}} = {{own.lane}} + 1) begin : {{own.lanes}}
    wire [9:0] word = {{own.lane_words}}[10 * {{own.lane}} +: 10];
    reg  [9:0] bits;
    reg  [1:0] load;
    reg  [1:0] pair;

    // The pads are far apart, so `load` and `pair` give the wires to them a clock of their own.
    // Feeding `load` back stops synthesis from merging the lanes' copies.
    always @(posedge {{own.serial_clk}}) begin
      load <= {load[0], {{own.ring}}[3] && !load[0]};
      bits <= load[1] ? word : {bits[9:8], bits[9:2]};
      pair <= bits[1:0];
    end

    ODDRX1F u_ddr (.SCLK({{own.serial_clk}}), .RST(1'b0), .D0(pair[0]), .D1(pair[1]), .Q({{own.lane_p}}[{{own.lane}}]));
  end
endgenerate
