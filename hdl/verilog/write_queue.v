// A first-in, first-out queue that holds pixel writes while a slow memory is busy. An entry offered
// with `in_valid` is always taken, and comes out two clocks later at the soonest. It leaves in a
// clock with `out_valid` and `out_ready` high, at most one in two clocks.
//
// The entries themselves are in a memory of 2^QUEUE_BITS words outside, with one clock of read
// latency: its write enable is `in_valid`, its write data the entry, and its read data the output.
// Clock domain: clk.
`default_nettype none

module vgagen_write_queue #(
  parameter integer QUEUE_BITS = 4  // the queue holds 2^QUEUE_BITS - 1 entries
) (
  input  wire                  clk,
  input  wire                  rst,

  input  wire                  in_valid,
  output reg                   out_valid,
  input  wire                  out_ready,

  output reg  [QUEUE_BITS-1:0] queue_wr_address,
  output reg  [QUEUE_BITS-1:0] queue_rd_address
);
  wire leaves = out_valid && out_ready;

  // Power-up values.
  initial begin
    out_valid        = 1'b0;
    queue_wr_address = {QUEUE_BITS{1'b0}};
    queue_rd_address = {QUEUE_BITS{1'b0}};
  end

  always @(posedge clk) begin
    if (rst) begin
      queue_wr_address <= {QUEUE_BITS{1'b0}};
      queue_rd_address <= {QUEUE_BITS{1'b0}};
      out_valid        <= 1'b0;
    end else begin
      if (in_valid) queue_wr_address <= queue_wr_address + 1'b1;
      if (leaves) queue_rd_address <= queue_rd_address + 1'b1;
      out_valid <= !leaves && queue_rd_address != queue_wr_address;
    end
  end
endmodule

`default_nettype wire
