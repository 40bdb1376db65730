// The handshakes of an AXI4-Lite slave. It takes one request at a time, and the next only once the
// master has taken the response. A write's address and data are taken together. Reads and writes
// take turns while both wait. Every output comes from a register.
//
// A request is taken in a clock with `write_ready` or `read_ready` high, which starts a transfer;
// its response follows `done`.
// Clock domain: clk.
`default_nettype none

module vgagen_axi_slave (
  input  wire clk,
  input  wire rst,

  input  wire awvalid,
  input  wire wvalid,
  output reg  write_ready,  // AWREADY and WREADY
  output reg  bvalid,
  input  wire bready,

  input  wire arvalid,
  output reg  read_ready,   // ARREADY
  output reg  rvalid,
  input  wire rready,

  input  wire done
);
  reg busy;     // until the response has been taken
  reg writing;  // in this transfer, or else in the last

  // Power-up values.
  initial begin
    busy        = 1'b0;
    writing     = 1'b0;
    write_ready = 1'b0;
    read_ready  = 1'b0;
    bvalid      = 1'b0;
    rvalid      = 1'b0;
  end

  wire write_next = awvalid && wvalid && !(arvalid && writing);

  always @(posedge clk) begin
    write_ready <= 1'b0;
    read_ready  <= 1'b0;
    if (rst) begin
      busy    <= 1'b0;
      writing <= 1'b0;
      bvalid  <= 1'b0;
      rvalid  <= 1'b0;
    end else if (!busy) begin
      if (write_next || arvalid) begin
        busy        <= 1'b1;
        writing     <= write_next;
        write_ready <= write_next;
        read_ready  <= !write_next;
      end
    end else if (done) begin
      bvalid <= writing;
      rvalid <= !writing;
    end else if ((bvalid && bready) || (rvalid && rready)) begin
      busy   <= 1'b0;
      bvalid <= 1'b0;
      rvalid <= 1'b0;
    end
  end
endmodule

`default_nettype wire
