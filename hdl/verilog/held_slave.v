// The slave's side of a bus whose master holds its request until it is acknowledged, as those of
// Wishbone classic and Avalon-MM do. Each request gives one clock of `start`, and is acknowledged
// in the clock of `done`. If the master gives up first, the transfer ends with no acknowledgement,
// and the next request waits for that.
// Clock domain: clk.
`default_nettype none

module vgagen_held_slave (
  input  wire clk,
  input  wire rst,

  input  wire request,
  output wire ack,

  output wire start,
  input  wire done
);
  reg busy;    // between `start` and `done`
  reg wanted;  // the request has stood since `start`

  // Power-up values.
  initial begin
    busy   = 1'b0;
    wanted = 1'b0;
  end

  assign start = request && !busy && !rst;
  assign ack   = request && wanted && done && !rst;

  always @(posedge clk) begin
    if (rst || done) begin
      busy   <= 1'b0;
      wanted <= 1'b0;
    end else if (start) begin
      busy   <= 1'b1;
      wanted <= 1'b1;
    end else if (!request) begin
      wanted <= 1'b0;
    end
  end
endmodule

`default_nettype wire
