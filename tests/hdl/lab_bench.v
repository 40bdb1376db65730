// Prints hsync and rgb along row 224 of the tutorial's lab, in two frames of 643 x 260 clocks.
module lab_bench;
  reg         clk = 0, rst = 1;
  wire        hsync;
  wire [11:0] rgb;
  integer     pixel;

  lab dut (.clk (clk), .rst (rst), .hsync (hsync), .vsync (), .rgb (rgb));

  initial
    for (pixel = -2; pixel < 643 * (260 + 225); pixel = pixel + 1) begin
      #1 clk = 1;
      #1 clk = 0;
      rst = 0;
      if (pixel / 643 % 260 == 224) $display("%0d", {hsync, rgb});
    end
endmodule
