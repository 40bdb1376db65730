// Emboss: each pixel gets lighter or darker by the slope from its upper left neighbour to its
// lower right one. emboss_relief.vhd is the same.
// Latency: 2 enabled clocks.
module emboss_relief #(
  parameter GAIN = 1  // 1 to 7
) (
  input             clk,
  input             ce,
  input      [71:0] in_red,  // nine bytes in reading order, the upper left one in 71:64
  input      [71:0] in_green,
  input      [71:0] in_blue,
  output reg [7:0]  red,
  output reg [7:0]  green,
  output reg [7:0]  blue
);
  // centre + GAIN * (lower right - upper left), in two's complement
  function [11:0] relief(input [7:0] upper_left, centre, lower_right);
    relief = {4'd0, centre} + GAIN * ({4'd0, lower_right} - {4'd0, upper_left});
  endfunction

  function [7:0] saturate(input [11:0] sum);
    saturate = sum[11] ? 8'd0 : sum > 255 ? 8'd255 : sum[7:0];
  endfunction

  reg [11:0] red_sum, green_sum, blue_sum;

  initial {red_sum, green_sum, blue_sum, red, green, blue} = 0;  // at power-up

  always @(posedge clk) begin
    if (ce) begin
      red_sum   <= relief(in_red[71:64], in_red[39:32], in_red[7:0]);
      green_sum <= relief(in_green[71:64], in_green[39:32], in_green[7:0]);
      blue_sum  <= relief(in_blue[71:64], in_blue[39:32], in_blue[7:0]);

      red   <= saturate(red_sum);
      green <= saturate(green_sum);
      blue  <= saturate(blue_sum);
    end
  end

  // Lint passes over a wire with "unused" in its name.
  wire unused_bits = &{in_red, in_green, in_blue};
endmodule
