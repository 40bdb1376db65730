// Sends the words of in.hex, {tuser, tlast, tdata}, into `demo` with no pause, and prints each word
// that comes out with the clock in which it does.
module stream_bench;
  parameter integer BITS = 8;
  parameter integer WORDS = 1;
  parameter integer CLOCKS = 1000;

  reg [BITS+1:0] words[0:WORDS-1];
  reg clk = 0;
  integer sent = 0, clock = 0;
  wire [BITS+1:0] word = words[sent];
  wire [BITS-1:0] data;
  wire ready, valid, first, last;

  demo dut (
    .clk(clk), .rst(1'b0),
    .in_tdata(word[BITS-1:0]), .in_tvalid(sent < WORDS), .in_tready(ready),
    .in_tuser(word[BITS+1]), .in_tlast(word[BITS]),
    .out_tdata(data), .out_tvalid(valid), .out_tready(1'b1), .out_tuser(first), .out_tlast(last)
  );

  initial $readmemh("in.hex", words);
  always #1 clk = !clk;

  always @(posedge clk) begin
    clock <= clock + 1;
    if (ready && sent < WORDS) sent <= sent + 1;
    if (valid) $display("%0d %0d %0d %0d", clock, first, last, data);
    if (clock == CLOCKS) $finish;
  end
endmodule
