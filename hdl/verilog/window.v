// A square window that slides over a picture. Past any edge, it sees the edge pixel again.
// The line buffer is outside: at each column it is read into `above`, and written from `kept`.
// Latency: one clock from shift to taps. Clock domain: clk.
`default_nettype none

module vgagen_window #(
  parameter integer BITS = 8,  // of a pixel
  parameter integer SIDE = 3
) (
  input  wire                      clk,
  input  wire                      shift,        // take a column
  input  wire                      at_left,      // where `pixel` lies in the picture
  input  wire                      past_right,
  input  wire                      at_top,
  input  wire                      past_bottom,
  input  wire [BITS-1:0]           pixel,
  input  wire [(SIDE-1)*BITS-1:0]  above,        // the nearest row in the low bits
  output wire [(SIDE-1)*BITS-1:0]  kept,
  output wire [SIDE*SIDE*BITS-1:0] taps          // by column, then row; the newest in the low bits
);
  localparam COLUMN_BITS = SIDE * BITS;

  reg [SIDE*COLUMN_BITS-1:0] columns;

  initial columns = {(SIDE*COLUMN_BITS){1'b0}};  // at power-up

  // The last row comes round again, and the first fills the whole line buffer.
  wire [BITS-1:0]        newest = past_bottom ? above[BITS-1:0] : pixel;
  wire [COLUMN_BITS-1:0] column = {above, newest};
  assign kept = at_top ? {(SIDE-1){pixel}} : column[COLUMN_BITS-BITS-1:0];

  // Likewise the last column stays, and the first fills the whole window.
  always @(posedge clk) begin
    if (shift) begin
      if (!past_right) columns[COLUMN_BITS-1:0] <= column;
      columns[SIDE*COLUMN_BITS-1:COLUMN_BITS] <=
        at_left ? {(SIDE-1){column}} : columns[(SIDE-1)*COLUMN_BITS-1:0];
    end
  end

  assign taps = columns;
endmodule

`default_nettype wire
