// The raster: counts pixels and lines, and tells which part of the line and the frame this is.
// Each runs sync, back porch, active, front porch. Porches may be 0.
// Latency: none; all outputs describe one pixel. Clock domain: clk, moving on while ce is high.
`default_nettype none

module vgagen_sync #(
  parameter integer H_PULSE  = 96,   // in pixels
  parameter integer H_BACK   = 48,
  parameter integer H_ACTIVE = 640,
  parameter integer H_FRONT  = 16,
  parameter integer H_BITS   = 10,   // enough for their sum
  parameter integer H_COARSE = 9,    // the highest 1 bit of H_ACTIVE, or any lower bit
  parameter integer V_PULSE  = 2,    // in lines
  parameter integer V_BACK   = 33,
  parameter integer V_ACTIVE = 480,
  parameter integer V_FRONT  = 10,
  parameter integer V_BITS   = 10,
  parameter integer V_COARSE = 8
) (
  input  wire              clk,
  input  wire              rst,
  input  wire              ce,
  output wire [H_BITS-1:0] h,         // both count from 1 at the leading edge of sync
  output wire [V_BITS-1:0] v,
  output wire              line_end,  // the line's last pixel
  output wire              in_hsync,
  output wire              in_vsync,
  output wire              columns,   // the active part of the line
  output wire              rows       // and of the frame
);
  // The last count of each part.
  localparam integer H_SYNC_END   = H_PULSE;
  localparam integer H_BACK_END   = H_SYNC_END + H_BACK;
  localparam integer H_ACTIVE_END = H_BACK_END + H_ACTIVE;
  localparam integer H_TOTAL      = H_ACTIVE_END + H_FRONT;
  localparam integer H_NEAR_END   = H_TOTAL - 1;
  localparam integer V_SYNC_END   = V_PULSE;
  localparam integer V_BACK_END   = V_SYNC_END + V_BACK;
  localparam integer V_ACTIVE_END = V_BACK_END + V_ACTIVE;
  localparam integer V_TOTAL      = V_ACTIVE_END + V_FRONT;
  localparam integer ONE          = 1;
  // Whether the count in the last pixel, or in reset, passes the test for H_NEAR_END as well.
  localparam NEAR_END_REPEATS = H_TOTAL % 2 == 1 || H_TOTAL == 2;

  reg [H_BITS-1:0] h_count;
  reg [V_BITS-1:0] v_count;
  reg last_pixel, h_sync_over, in_columns;
  reg last_line, v_sync_over, in_rows;

  // Any power-up values would do: from any state, the first wrap sets all right.
  initial begin
    h_count     = {H_BITS{1'b0}};
    v_count     = {V_BITS{1'b0}};
    last_pixel  = 1'b0;
    h_sync_over = 1'b0;
    in_columns  = 1'b0;
    last_line   = 1'b0;
    v_sync_over = 1'b0;
    in_rows     = 1'b0;
  end

  // A rising count first has all the 1 bits of a mark when it equals the mark, so these tests look
  // at a few bits each: read the first as h_count == H_SYNC_END. That they also hold for some later
  // counts does no harm.
  wire h_at_sync_end   = &(h_count | ~H_SYNC_END[H_BITS-1:0]);
  wire h_at_active_end = &(h_count | ~H_ACTIVE_END[H_BITS-1:0]);
  wire h_near_end      = &(h_count | ~H_NEAR_END[H_BITS-1:0]);
  wire v_at_sync_end   = &(v_count | ~V_SYNC_END[V_BITS-1:0]);
  wire v_at_active_end = &(v_count | ~V_ACTIVE_END[V_BITS-1:0]);
  wire v_at_end        = &(v_count | ~V_TOTAL[V_BITS-1:0]);

  // These must not hold again once the active part is over. By then the top bits have moved on.
  wire h_at_back_end = &(h_count | ~H_BACK_END[H_BITS-1:0])
                       && h_count[H_BITS-1:H_COARSE] == H_BACK_END[H_BITS-1:H_COARSE];
  wire v_at_back_end = &(v_count | ~V_BACK_END[V_BITS-1:0])
                       && v_count[V_BITS-1:V_COARSE] == V_BACK_END[V_BITS-1:V_COARSE];

  // The wrap flags come from registers. Reset only raises them, and they clear the rest.
  always @(posedge clk) begin
    if (rst) begin
      last_pixel <= 1'b1;
      last_line  <= 1'b1;
    end else if (ce) begin
      last_pixel <= h_near_end && !(NEAR_END_REPEATS && last_pixel);
      last_line  <= v_at_end;
    end
  end

  // Along the line.
  always @(posedge clk) begin
    if (ce) begin
      if (last_pixel) begin
        h_count     <= ONE[H_BITS-1:0];
        h_sync_over <= 1'b0;
        in_columns  <= 1'b0;
      end else begin
        h_count     <= h_count + 1'b1;
        h_sync_over <= h_sync_over || h_at_sync_end;
        in_columns  <= h_at_back_end || (in_columns && !h_at_active_end);
      end
    end
  end

  // Down the frame.
  always @(posedge clk) begin
    if (ce && last_pixel) begin
      if (last_line) begin
        v_count     <= ONE[V_BITS-1:0];
        v_sync_over <= 1'b0;
        in_rows     <= 1'b0;
      end else begin
        v_count     <= v_count + 1'b1;
        v_sync_over <= v_sync_over || v_at_sync_end;
        in_rows     <= v_at_back_end || (in_rows && !v_at_active_end);
      end
    end
  end

  assign h        = h_count;
  assign v        = v_count;
  assign line_end = last_pixel;
  assign in_hsync = !h_sync_over;
  assign in_vsync = !v_sync_over;
  assign columns  = in_columns;
  assign rows     = in_rows;
endmodule

`default_nettype wire
