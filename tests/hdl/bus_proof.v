// Any legal master, around a generated design whose map has words at addresses 0 to 4 of 8. The
// `free_` inputs choose what the master does next, and the clocks tick in any order. Each bit of
// `broken` is a rule that the slave has broken. Define WISHBONE, AVALON or AXI, and OWN_CLOCK.
module bus_proof #(
  parameter PATIENCE = 31  // in rounds, in each of which both clocks tick
) (
  input clk, free_bus_clk, free_rst,
  input [2:0] free_valid, free_address, free_read_address, free_watched,
  input [1:0] free_ready,
  input [3:0] free_lanes,
  input [31:0] free_data,
  output [3:0] broken
);
  reg unasked = 0, unsteady = 0, hung = 0, wrong = 0;
  assign broken = {wrong, hung, unsteady, unasked};

  reg rst = 0;
  always @(posedge clk) rst <= free_rst;

`ifdef OWN_CLOCK
  wire bus_clk = free_bus_clk;
  wire bus_rst, resetting;
  reg ping = 0, pong = 0;
  always @(posedge clk) ping <= !pong;
  always @(posedge bus_clk) pong <= ping;
  wire round = ping != pong;
  `define CLOCKS .clk(clk), .rst(rst), .bus_clk(bus_clk), .bus_clk_rst_synced(bus_rst), \
                 .bus_clk_resetting(resetting)
`else
  wire bus_clk = clk, bus_rst = rst, resetting = rst, round = 1;
  `define CLOCKS .clk(clk), .rst(rst)
`endif

  reg [2:0] address = 0;
  reg [3:0] lanes = 0;
  reg [31:0] data = 0;
  wire [31:0] read_data;

`ifdef AXI
  reg awvalid = 0, wvalid = 0, arvalid = 0, b_stalled = 0, r_stalled = 0;
  reg [2:0] ar_address = 0, read_address = 0;
  reg [1:0] addresses_out = 0, words_out = 0, reads_out = 0;
  reg [31:0] last_data = 0;
  wire awready, wready, arready, bvalid, rvalid;
  wire bready = free_ready[0], rready = free_ready[1];
  wire [1:0] bresp, rresp;
  demo slave (`CLOCKS,
    .s_axi_awaddr({address, 2'b00}), .s_axi_awvalid(awvalid), .s_axi_awready(awready),
    .s_axi_wdata(data), .s_axi_wstrb(lanes), .s_axi_wvalid(wvalid), .s_axi_wready(wready),
    .s_axi_bresp(bresp), .s_axi_bvalid(bvalid), .s_axi_bready(bready),
    .s_axi_araddr({ar_address, 2'b00}), .s_axi_arvalid(arvalid), .s_axi_arready(arready),
    .s_axi_rdata(read_data), .s_axi_rresp(rresp), .s_axi_rvalid(rvalid), .s_axi_rready(rready));

  always @(posedge bus_clk) begin
    if (!awvalid || awready) {awvalid, address} <= {free_valid[0], free_address};
    if (!wvalid || wready) {wvalid, lanes, data} <= {free_valid[1], free_lanes, free_data};
    if (!arvalid || arready) {arvalid, ar_address} <= {free_valid[2], free_read_address};
    if (arvalid && arready) read_address <= ar_address;
    addresses_out <= addresses_out + (awvalid && awready) - (bvalid && bready);
    words_out <= words_out + (wvalid && wready) - (bvalid && bready);
    reads_out <= reads_out + (arvalid && arready) - (rvalid && rready);
    {b_stalled, r_stalled, last_data} <= {bvalid && !bready, rvalid && !rready, read_data};
    if (bus_rst)
      {awvalid, wvalid, arvalid, addresses_out, words_out, reads_out, b_stalled, r_stalled} <= 0;

    unasked <= (bvalid && !(addresses_out && words_out)) || (rvalid && !reads_out);
    unsteady <= (b_stalled && !bvalid) || (r_stalled && (!rvalid || read_data != last_data));
  end

  wire read_waits = arvalid || reads_out;
  wire write_waits = (awvalid || addresses_out) && (wvalid || words_out);
  wire waits = (read_waits || write_waits) && !bvalid && !rvalid;

  // Neither kind of request sees more than two of the other answered before it.
  reg [1:0] writes_ahead = 0, reads_ahead = 0;
  always @(posedge bus_clk) begin
    writes_ahead <= read_waits && !rvalid && !bus_rst ? writes_ahead + (bvalid && bready) : 0;
    reads_ahead <= write_waits && !bvalid && !bus_rst ? reads_ahead + (rvalid && rready) : 0;
  end
  wire starves = writes_ahead > 2 || reads_ahead > 2;
  wire writes = wvalid && wready, write_lost = 0, reads = rvalid, refuses = bresp || rresp;
`else
  reg cyc = 0, stb = 0, write = 0;
  wire asks = cyc && stb, ack;
  `ifdef WISHBONE
    wire gives_up = free_ready[0];
    demo slave (`CLOCKS, .wb_cyc(cyc), .wb_stb(stb), .wb_we(write), .wb_adr(address),
      .wb_sel(lanes), .wb_dat_w(data), .wb_dat_r(read_data), .wb_ack(ack));
    always @(posedge bus_clk) unasked <= ack && !asks;
  `else
    wire gives_up = 0, waitrequest;
    assign ack = !waitrequest;
    demo slave (`CLOCKS, .avs_address(address), .avs_read(asks && !write),
      .avs_write(asks && write), .avs_byteenable(lanes), .avs_writedata(data),
      .avs_readdata(read_data), .avs_waitrequest(waitrequest));
    always @(posedge bus_clk) unasked <= ack && bus_rst;
  `endif

  // This master may go on through a reset.
  always @(posedge bus_clk)
    if (!asks || ack)
      {cyc, stb, write, address, lanes, data} <= {free_valid, free_address, free_lanes, free_data};
    else if (gives_up)
      cyc <= 0;

  wire starves = 0, refuses = 0;
  wire waits = asks && !ack;
  wire [2:0] read_address = address;
  wire writes = asks && ack && write, write_lost = asks && !ack && write;
  wire reads = asks && ack && !write;
`endif

  // No hang: while anything is asked, an answer comes within PATIENCE rounds. The count is a bar of
  // ones, which a prover finds easier than a binary number.
  reg [PATIENCE:0] waited = 0;
  always @(posedge bus_clk) begin
    if (!waits || resetting) waited <= 0;
    else if (round) waited <= {waited, 1'b1};
    hung <= waited[PATIENCE] || starves;
  end

  // Each request gets its own answer: bit 0 of any one word reads as it was last written, and an
  // unused word as 0. A write that was given up, or a reset, leaves the bit unknown.
  reg chosen = 0, known = 0, expected = 0;
  reg [2:0] watched = 1;
  always @(posedge bus_clk) begin
    chosen <= 1;
    if (!chosen && free_watched) watched <= free_watched;
    if (address == watched && lanes[0] && writes) {known, expected} <= {1'b1, data[0]};
    if ((address == watched && lanes[0] && write_lost) || resetting || bus_rst) known <= 0;
    wrong <= refuses || (reads && read_address == watched && !resetting &&
                         (watched > 4 ? read_data[0] : known && read_data[0] != expected));
  end
endmodule
