// Binary to decimal digits, a bit each clock (shift and add 3). Digits past DIGITS are lost.
// Latency: BITS + 1 clocks from start to done; `result` then holds. Clock domain: clk.
`default_nettype none

module vgagen_decimal #(
  parameter integer BITS   = 10,  // 2 or more
  parameter integer DIGITS = 4
) (
  input  wire                clk,
  input  wire                start,
  input  wire [BITS-1:0]     value,
  output wire [4*DIGITS-1:0] result,  // the lowest in the low bits
  output wire                done     // one clock
);
  // The bits still to go in, followed by a 1 that marks their end.
  reg [BITS:0]       rest;
  reg [4*DIGITS-1:0] total;
  reg busy, finished;

  // Power-up values.
  initial begin
    rest     = {(BITS+1){1'b0}};
    total    = {(4*DIGITS){1'b0}};
    busy     = 1'b0;
    finished = 1'b0;
  end

  wire last = rest[BITS-2:0] == {(BITS-1){1'b0}};

  // Twice the total, plus the next bit. A digit of 5 or more carries.
  wire [4*DIGITS-1:0] doubled;
  assign doubled[0] = rest[BITS];
  genvar i;
  generate
    for (i = 0; i < DIGITS; i = i + 1) begin : each_digit
      wire carries = total[4*i+3] || (total[4*i+2] && total[4*i+1:4*i] != 2'd0);
      assign doubled[4*i+3:4*i+1] = carries ? total[4*i+2:4*i] + 3'd3 : total[4*i+2:4*i];
      if (i < DIGITS - 1) begin : carry
        assign doubled[4*i+4] = carries;
      end
    end
  endgenerate

  always @(posedge clk) begin
    finished <= busy && last;
    if (start) begin
      rest  <= {value, 1'b1};
      total <= {(4*DIGITS){1'b0}};
      busy  <= 1'b1;
    end else if (busy) begin
      rest  <= {rest[BITS-1:0], 1'b0};
      total <= doubled;
      busy  <= !last;
    end
  end

  assign result = total;
  assign done   = finished;
endmodule

`default_nettype wire
