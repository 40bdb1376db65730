// A master for `demo`, which makes the transfers of transfers.txt, a line each: whether it writes,
// the word's address, and the word. It prints what each read and how many clocks each took, or stops
// at one that is not answered. Define WISHBONE, AVALON or AXI; with STALLED, nothing takes the video.
module bus_bench;
  parameter integer ADDRESS_BITS = 1;
  localparam integer PATIENCE = 200;

  reg clk = 0, asks = 0, write = 0, taken = 0;
  reg [ADDRESS_BITS-1:0] address = 0;
  reg [31:0] data = 0;
  wire [31:0] read_data;
  wire answered;

  demo dut (
`ifdef STALLED
    .out_tready(1'b0),
`endif
`ifdef WISHBONE
    .wb_cyc(asks), .wb_stb(asks), .wb_we(write), .wb_adr(address), .wb_sel(4'hF),
    .wb_dat_w(data), .wb_dat_r(read_data), .wb_ack(answered),
`elsif AVALON
    .avs_read(asks && !write), .avs_write(asks && write), .avs_address(address),
    .avs_byteenable(4'hF), .avs_writedata(data), .avs_readdata(read_data), .avs_waitrequest(waits),
`else
    .s_axi_awaddr({address, 2'b00}), .s_axi_awvalid(asks && write && !taken),
    .s_axi_awready(awready), .s_axi_wdata(data), .s_axi_wstrb(4'hF),
    .s_axi_wvalid(asks && write && !taken), .s_axi_bvalid(bvalid), .s_axi_bready(1'b1),
    .s_axi_araddr({address, 2'b00}), .s_axi_arvalid(asks && !write && !taken),
    .s_axi_arready(arready), .s_axi_rdata(read_data), .s_axi_rvalid(rvalid), .s_axi_rready(1'b1),
`endif
    .clk(clk), .rst(1'b0)
  );

`ifdef AVALON
  assign answered = !waits;
`elsif AXI
  assign answered = bvalid || rvalid;
  always @(posedge clk) taken <= (taken || awready || arready) && !answered;
`endif

  always #1 clk = !clk;

  integer file, clocks;
  initial begin
    file = $fopen("transfers.txt", "r");
    repeat (PATIENCE) @(negedge clk);
    while ($fscanf(file, "%d %d %d", write, address, data) == 3) begin
      asks = 1;
      for (clocks = 1; !answered; clocks = clocks + 1) begin
        if (clocks == PATIENCE) $finish;
        @(negedge clk);
      end
      $display("%0d %0d", write ? 0 : read_data, clocks);
      @(negedge clk) asks = 0;
    end
    $finish;
  end
endmodule
