// The life of a live portrait: it takes POINTS points, shows the full picture for a frame, and is
// wiped while it is hidden for the next. A reset wipes it too. `visible` changes only at `launch`,
// which never comes with a point. Wiping takes WORDS clocks. Clock domain: clk.
`default_nettype none

module vgagen_plot_canvas #(
  parameter integer WORDS        = 65536,
  parameter integer ADDRESS_BITS = 16,  // enough for WORDS - 1
  parameter integer POINTS       = 1000,
  parameter integer POINT_BITS   = 10   // enough for POINTS - 1
) (
  input  wire                    clk,
  input  wire                    rst,
  input  wire                    launch,  // a frame's points are about to come
  input  wire                    point,
  output wire                    draw,    // this point goes on the canvas
  output wire                    joined,  // and it is not the first
  output wire                    visible,
  output wire                    wipe,
  output wire [ADDRESS_BITS-1:0] wipe_address
);
  localparam LAST_WORD  = WORDS - 1;
  localparam LAST_POINT = POINTS - 1;

  reg [ADDRESS_BITS-1:0] address;
  reg [POINT_BITS-1:0]   count;
  reg wiping, shown, begun, full;

  // Power-up values.
  initial begin
    address = {ADDRESS_BITS{1'b0}};
    count   = {POINT_BITS{1'b0}};
    wiping  = 1'b1;
    shown   = 1'b0;
    begun   = 1'b0;
    full    = 1'b0;
  end

  wire last_word  = address == LAST_WORD[ADDRESS_BITS-1:0];
  wire last_point = count == LAST_POINT[POINT_BITS-1:0];
  wire drawing    = point && shown && !full;

  always @(posedge clk) begin
    if (rst || !wiping) address <= {ADDRESS_BITS{1'b0}};
    else address <= address + 1'b1;

    if (rst || (point && last_point)) count <= {POINT_BITS{1'b0}};
    else if (point) count <= count + 1'b1;

    if (rst || (launch && full)) begin
      wiping <= 1'b1;
      shown  <= 1'b0;
      begun  <= 1'b0;
      full   <= 1'b0;
    end else begin
      if (last_word) wiping <= 1'b0;
      if (launch) shown <= !wiping;
      if (drawing) begin
        begun <= 1'b1;
        full  <= last_point;
      end
    end
  end

  assign draw         = drawing;
  assign joined       = begun;
  assign visible      = shown;
  assign wipe         = wiping;
  assign wipe_address = address;
endmodule

`default_nettype wire
