// Follows a parallel camera through its lines and frames, and tells whether they have the right
// size. Each vsync starts it afresh, so it needs no reset, and a damaged frame spoils no other.
// Latency: none; `pixel` is high with a pixel's last byte. Clock domain: clk, which is the camera's.
`default_nettype none

module vgagen_camera_frame #(
  parameter integer PIXEL_BYTES = 2,     // 1 or 2
  parameter integer LINE_BYTES  = 1280,
  parameter integer BYTE_BITS   = 11,    // enough for LINE_BYTES - 1
  parameter integer LINES       = 480,
  parameter integer LINE_BITS   = 9      // enough for LINES - 1
) (
  input  wire clk,
  input  wire vsync,
  input  wire in_line,    // href, outside vsync
  output reg  restart,    // one clock, early in vsync
  output wire pixel,      // never past the end of a line or a frame
  output wire line_ends,
  // These three are for another clock to synchronise.
  output reg  filled,     // some frame has brought all its lines
  output reg  whole,      // the last frame was right, and this one is so far
  output reg  beat        // changes after each right frame
);
  localparam integer LAST_BYTE = LINE_BYTES - 1;
  localparam integer LAST_LINE = LINES - 1;

  reg [BYTE_BITS-1:0] byte_count;
  reg [LINE_BITS-1:0] line_count;
  reg was_vsync, was_in_line, line_full, frame_full, flawed;

  // Power-up values. Nothing counts before the first vsync.
  initial begin
    byte_count  = {BYTE_BITS{1'b0}};
    line_count  = {LINE_BITS{1'b0}};
    was_vsync   = 1'b0;
    was_in_line = 1'b0;
    line_full   = 1'b0;
    frame_full  = 1'b1;
    flawed      = 1'b1;
    restart     = 1'b0;
    filled      = 1'b0;
    whole       = 1'b0;
    beat        = 1'b0;
  end

  // A rising count first has all the 1 bits of a mark when it equals the mark.
  wire last_byte = &(byte_count | ~LAST_BYTE[BYTE_BITS-1:0]);
  wire last_line = &(line_count | ~LAST_LINE[LINE_BITS-1:0]);

  wire surplus  = line_full || frame_full;
  wire wrong    = (in_line && surplus) || (line_ends && !line_full);
  wire is_right = frame_full && !flawed;

  assign line_ends = was_in_line && !in_line;
  assign pixel     = in_line && !surplus && (PIXEL_BYTES == 1 || byte_count[0]);

  // Along the line.
  always @(posedge clk) begin
    was_in_line <= in_line;
    line_full   <= in_line && (line_full || last_byte);
    if (in_line) byte_count <= byte_count + 1'b1;
    else byte_count <= {BYTE_BITS{1'b0}};
  end

  // Down the frame. `restart` waits a clock, as vsync may rise just as the last line ends.
  always @(posedge clk) begin
    was_vsync <= vsync;
    restart   <= vsync && !was_vsync;
    if (restart) begin
      line_count <= {LINE_BITS{1'b0}};
      frame_full <= 1'b0;
      flawed     <= 1'b0;
      whole      <= is_right;
      beat       <= beat ^ is_right;
    end else begin
      if (line_ends && !frame_full) begin
        line_count <= line_count + 1'b1;
        frame_full <= last_line;
        filled     <= filled || last_line;
      end
      if (wrong) begin
        flawed <= 1'b1;
        whole  <= 1'b0;
      end
    end
  end
endmodule

`default_nettype wire
