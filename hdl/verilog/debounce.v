// Follows a contact once it has held a new level for CLOCKS clocks on end.
// Latency: CLOCKS. Clock domain: clk; `contact` must be synchronised already.
`default_nettype none

module vgagen_debounce #(
  parameter integer CLOCKS     = 250000,
  parameter integer COUNT_BITS = 18       // enough for CLOCKS - 1
) (
  input  wire clk,
  input  wire contact,
  output wire level
);
  localparam integer LAST = CLOCKS - 1;

  reg [COUNT_BITS-1:0] count;
  reg steady;

  // Power-up values.
  initial begin
    count  = {COUNT_BITS{1'b0}};
    steady = 1'b0;
  end

  // A rising count first has all the 1 bits of LAST when it equals LAST.
  wire held = &(count | ~LAST[COUNT_BITS-1:0]);

  always @(posedge clk) begin
    if (contact == steady || held) count <= {COUNT_BITS{1'b0}};
    else count <= count + 1'b1;
    if (held) steady <= contact;
  end

  assign level = steady;
endmodule

`default_nettype wire
