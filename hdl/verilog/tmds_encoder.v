// One channel of DVI: codes each byte as a 10-bit word with few transitions, and inverts words so
// that the line carries as many ones as zeros. While de is low, it sends c1 and c0 instead.
// Latency: 4 clocks. Clock domain: clk, the pixel clock. Every blanking sets it right: no reset.
`default_nettype none

module vgagen_tmds_encoder (
  input  wire       clk,
  input  wire       de,
  input  wire       c0,    // hsync on the blue channel, else 0
  input  wire       c1,    // vsync likewise
  input  wire [7:0] data,
  output reg  [9:0] word   // bit 0 is sent first
);
  localparam [9:0] CONTROL_00 = 10'b1101010100;
  localparam [9:0] CONTROL_01 = 10'b0010101011;
  localparam [9:0] CONTROL_10 = 10'b0101010100;
  localparam [9:0] CONTROL_11 = 10'b1010101011;

  // The ones among four bits. As gates, this takes one look-up table a bit; a sum takes adders.
  function [2:0] ones(input [3:0] bits);
    integer i;
    begin
      ones = 3'd0;
      for (i = 0; i < 4; i = i + 1)
        if (bits[i]) ones = {ones[2] | &ones[1:0], ones[1] ^ ones[0], !ones[0]};
    end
  endfunction

  // Each bit is the XOR of itself and all below it.
  function [7:0] xor_chain(input [7:0] bits);
    integer i;
    begin
      xor_chain[0] = bits[0];
      for (i = 1; i < 8; i = i + 1) xor_chain[i] = xor_chain[i-1] ^ bits[i];
    end
  endfunction

  // A name's number is its stage.
  reg [2:0] control_1, control_2, control_3;  // de, c1, c0
  reg [7:0] chain_1, code_2, code_3;
  reg       by_xnor_1, by_xnor_2, by_xnor_3;
  reg [2:0] low_ones_2, high_ones_2;
  reg [3:0] surplus_3;                        // the code's ones less 5, in two's complement
  reg       balanced_3;
  reg [3:0] disparity;                        // half of ones less zeros sent in this line, -4 to 4

  initial begin
    {control_1, control_2, control_3} = 9'd0;
    {chain_1, code_2, code_3}         = 24'd0;
    {by_xnor_1, by_xnor_2, by_xnor_3} = 3'd0;
    {low_ones_2, high_ones_2}         = 6'd0;
    surplus_3                         = 4'd0;
    balanced_3                        = 1'b0;
    disparity                         = 4'd0;
    word                              = 10'd0;
  end

  // 1. XNOR gives fewer transitions if the byte has over four ones, or four and bit 0 is clear:
  // that is, if bits 7 to 1 have four or more.
  wire [2:0] low  = ones(data[4:1]);
  wire [2:0] high = ones({1'b0, data[7:5]});

  always @(posedge clk) begin
    control_1 <= {de, c1, c0};
    chain_1   <= xor_chain(data);
    by_xnor_1 <= low == 3'd4 || (low == 3'd3 && high != 3'd0) || (low == 3'd2 && high[1])
                 || (low == 3'd1 && high == 3'd3);
  end

  // 2. A chain of XNORs differs from one of XORs in every other bit.
  wire [7:0] code = chain_1 ^ {4{by_xnor_1, 1'b0}};

  always @(posedge clk) begin
    control_2   <= control_1;
    code_2      <= code;
    by_xnor_2   <= by_xnor_1;
    low_ones_2  <= ones(code[3:0]);
    high_ones_2 <= ones(code[7:4]);
  end

  // 3. Weigh the code.
  wire [3:0] code_ones = {1'b0, low_ones_2} + {1'b0, high_ones_2};

  always @(posedge clk) begin
    control_3  <= control_2;
    code_3     <= code_2;
    by_xnor_3  <= by_xnor_2;
    surplus_3  <= code_ones - 4'd5;
    balanced_3 <= code_ones == 4'd4;
  end

  // 4. Invert a code that leans the same way as the line. Both sums are ready before that is known.
  wire       is_free     = disparity == 4'd0 || balanced_3;
  wire       invert      = is_free ? by_xnor_3 : disparity[3] == surplus_3[3];
  wire [3:0] if_plain    = disparity + surplus_3 + {3'd0, !by_xnor_3};
  wire [3:0] if_inverted = disparity + ~surplus_3 + {3'd0, !by_xnor_3};

  always @(posedge clk) begin
    if (control_3[2]) begin
      word      <= {invert, !by_xnor_3, code_3 ^ {8{invert}}};
      disparity <= invert ? if_inverted : if_plain;
    end else begin
      case (control_3[1:0])
        2'b00:   word <= CONTROL_00;
        2'b01:   word <= CONTROL_01;
        2'b10:   word <= CONTROL_10;
        default: word <= CONTROL_11;
      endcase
      disparity <= 4'd0;
    end
  end
endmodule

`default_nettype wire
