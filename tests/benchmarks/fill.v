// Writes each pixel of a 160x120 framebuffer as soon as it is taken, and prints the clocks needed.
module fill;
  reg       clk = 0;
  reg [7:0] x = 0;
  reg [6:0] y = 0;
  integer   clocks = 0;
  wire      ready;

  demo display (.clk(clk), .rst(1'b0), .x(x), .y(y), .word(x[2:0]), .put(1'b1), .ready(ready));

  always #1 clk = !clk;

  always @(posedge clk) begin
    clocks <= clocks + 1;
    if (ready) x <= x == 159 ? 0 : x + 1;
    if (ready && x == 159) y <= y + 1;
    if (y == 120) begin
      $display("clocks: %0d", clocks);
      $finish;
    end
  end
endmodule
