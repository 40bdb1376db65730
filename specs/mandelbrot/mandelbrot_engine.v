// Draws the Mandelbrot set on 160x120 pixels, a little larger each time, and then starts over.
// mandelbrot_engine.vhd is the same, clock for clock.
//
// Numbers are signed, with 12 bits after the point. One round of z = z * z + c takes two clocks.
`default_nettype none

module mandelbrot_engine (
  input  wire       clk,
  input  wire       rst,
  input  wire       ready,  // the framebuffer takes a write; low while a swap is due
  output reg  [7:0] x,
  output reg  [6:0] y,
  output reg  [3:0] color,  // 0 inside the set, else 1 to 15 in turn
  output wire       write,
  output wire       done    // one clock, after a picture's last pixel
);
  localparam [7:0] LAST_X = 159;
  localparam [6:0] LAST_Y = 119;
  localparam [5:0] LAST_ROUND = 63;
  // The zoom closes in on -0.7436 + 0.1318i, which stays at pixel (64, 64).
  localparam signed [15:0] TARGET_RE = -3046, TARGET_IM = 540;
  localparam signed [15:0] FIRST_STEP = 88, LAST_STEP = 1;
  localparam signed [31:0] FOUR = 4 << 24;

  localparam [2:0] PICTURE = 0, PIXEL = 1, SQUARE = 2, ADD = 3, PLOT = 4, FINISH = 5;

  reg        [2:0]  state;
  reg        [5:0]  round;
  reg signed [15:0] step;  // from one pixel to the next
  reg signed [15:0] c_re, c_im, z_re, z_im;
  reg signed [31:0] re_re, im_im, re_im;

  initial begin
    state = PICTURE;
    step  = FIRST_STEP;
    {x, y, color, round, c_re, c_im, z_re, z_im, re_re, im_im, re_im} = 0;
  end

  wire signed [15:0] left_edge  = TARGET_RE - (step <<< 6);
  wire signed [15:0] top_edge   = TARGET_IM + (step <<< 6);
  wire signed [31:0] difference = re_re - im_im;
  wire unused = &{1'b0, difference[31:28], difference[11:0], re_im[31:27], re_im[10:0]};

  assign write = state == PLOT;
  assign done  = state == FINISH;

  always @(posedge clk) begin
    case (state)
      PICTURE: begin
        x     <= 8'd0;
        y     <= 7'd0;
        c_re  <= left_edge;
        c_im  <= top_edge;
        state <= PIXEL;
      end
      PIXEL: begin
        z_re  <= c_re;
        z_im  <= c_im;
        round <= 6'd0;
        color <= 4'd1;
        state <= SQUARE;
      end
      SQUARE: begin
        re_re <= z_re * z_re;
        im_im <= z_im * z_im;
        re_im <= z_re * z_im;
        state <= ADD;
      end
      ADD:
        if (re_re + im_im >= FOUR) begin
          state <= PLOT;
        end else if (round == LAST_ROUND) begin
          color <= 4'd0;
          state <= PLOT;
        end else begin
          z_re  <= difference[27:12] + c_re;
          z_im  <= re_im[26:11] + c_im;
          round <= round + 6'd1;
          color <= color == 4'd15 ? 4'd1 : color + 4'd1;
          state <= SQUARE;
        end
      PLOT:
        if (ready && x != LAST_X) begin
          x     <= x + 8'd1;
          c_re  <= c_re + step;
          state <= PIXEL;
        end else if (ready) begin
          x     <= 8'd0;
          y     <= y + 7'd1;
          c_re  <= left_edge;
          c_im  <= c_im - step;
          state <= y == LAST_Y ? FINISH : PIXEL;
        end
      default: begin
        step  <= step == LAST_STEP ? FIRST_STEP : step - (step >>> 4) - 16'sd1;
        state <= PICTURE;
      end
    endcase

    if (rst) begin
      state <= PICTURE;
      step  <= FIRST_STEP;
    end
  end
endmodule

`default_nettype wire
