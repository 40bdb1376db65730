// Sends a raster's pixels as AXI4-Stream video, and makes the raster wait for the sink. The raster
// stops a clock late, so a spare register catches the word that is already on its way.
// Latency: one clock. Clock domain: clk.
`default_nettype none

module vgagen_stream_out #(
  parameter integer BITS = 24  // of a pixel
) (
  input  wire            clk,
  input  wire            rst,

  input  wire            ce,           // the raster moves on
  input  wire            frame_start,  // one clock, before the raster's first pixel
  input  wire            active,       // `pixel` belongs to the picture
  input  wire            line_end,     // and is the last of its line
  input  wire [BITS-1:0] pixel,
  output wire            may_move,     // ce may be high in the next clock

  output reg  [BITS-1:0] tdata,
  output reg             tvalid,
  input  wire            tready,
  output reg             tuser,
  output reg             tlast
);
  reg [BITS-1:0] spare_data;
  reg spare_last, spare_full;
  reg started;  // a frame has, since the reset

  // Power-up values.
  initial begin
    tdata      = {BITS{1'b0}};
    tvalid     = 1'b0;
    tuser      = 1'b0;
    tlast      = 1'b0;
    spare_data = {BITS{1'b0}};
    spare_last = 1'b0;
    spare_full = 1'b0;
    started    = 1'b0;
  end

  wire offered = spare_full || (ce && active && started);
  wire free    = !tvalid || tready;

  assign may_move = free;

  always @(posedge clk) begin
    if (ce) begin
      spare_data <= pixel;
      spare_last <= line_end;
    end
    if (free && offered) begin
      tdata <= spare_full ? spare_data : pixel;
      tlast <= spare_full ? spare_last : line_end;
    end
    // The sink has taken all of the last frame by the time the next one starts.
    tuser <= frame_start || (tuser && !(tvalid && tready));
    if (rst) begin
      tvalid     <= 1'b0;
      spare_full <= 1'b0;
      started    <= 1'b0;
    end else begin
      tvalid     <= offered || !free;
      spare_full <= offered && !free;
      started    <= started || frame_start;
    end
  end
endmodule

`default_nettype wire
