// Takes an AXI4-Stream video input, a word at a time, for a raster that can wait.
// tuser alone keeps the two in step. Words that are left over from a frame are dropped, and a frame
// that ends early is filled up with the first word of the next.
// Clock domain: clk.
`default_nettype none

module vgagen_stream_in #(
  parameter integer BITS = 24  // of a pixel
) (
  input  wire            clk,
  input  wire            rst,

  input  wire [BITS-1:0] tdata,
  input  wire            tvalid,
  output wire            tready,
  input  wire            tuser,

  input  wire            ce,           // the raster moves on
  input  wire            frame_start,  // one clock, before the raster's first pixel
  input  wire            frame_end,    // and one after its last
  input  wire            wanted_next,  // `pixel` is used in the next clock with ce after this one
  output wire            may_move,     // ce may be high in the next clock
  output wire [BITS-1:0] pixel
);
  reg [BITS-1:0] word;
  reg full;     // `word` has not been used
  reg early;    // it starts a frame that the raster has not
  reg seeking;  // the raster waits for such a word
  reg wanted;

  // Power-up values.
  initial begin
    word    = {BITS{1'b0}};
    full    = 1'b0;
    early   = 1'b0;
    seeking = 1'b1;
    wanted  = 1'b0;
  end

  wire used = ce && wanted;

  assign tready   = !early && (!full || seeking || used);
  assign may_move = !seeking && (tvalid || early || (full && !ce) || !(wanted || wanted_next));
  assign pixel    = word;

  always @(posedge clk) begin
    if (tready) word <= tdata;
    if (ce) wanted <= wanted_next;
    if (rst) begin
      full    <= 1'b0;
      early   <= 1'b0;
      seeking <= 1'b1;
    end else begin
      full    <= tvalid || !tready;
      early   <= (tvalid && tready && tuser) || (early && !frame_start);
      seeking <= frame_end || (seeking && !early);
    end
  end
endmodule

`default_nettype wire
