// The rules of Breakout on a 640x480 screen. breakout_rules.vhd is the same, clock for clock.
//
// `frame` tells what the ball touched in the picture just shown. The next four clocks each knock
// out the brick under one corner of the ball, and the fifth moves it. Positions are those of top
// left corners.
`default_nettype none

module breakout_rules (
  input  wire       clk,
  input  wire       rst,
  input  wire       frame,      // one clock, after each picture
  input  wire       go_left,
  input  wire       go_right,
  input  wire       serve,
  input  wire       on_brick,
  input  wire       on_paddle,
  output wire [9:0] ball_x,
  output wire [8:0] ball_y,
  output wire [9:0] paddle_x,
  output wire [9:0] row0,       // a bit for each brick that stands, from the left
  output wire [9:0] row1,
  output wire [9:0] row2,
  output wire [9:0] row3,
  output wire [9:0] score,
  output wire [1:0] lives
);
  // These follow from breakout.yaml: a ball of 8, a paddle of 64, and bricks of 64x16 from y = 64.
  localparam [9:0] PADDLE_HOME = 288, PADDLE_LAST = 576, PADDLE_STEP = 6, PADDLE_MIDDLE = 28;
  localparam [9:0] LEFT_WALL = 4, RIGHT_WALL = 628;
  localparam [8:0] CEILING = 35, SERVE_Y = 439, FLOOR = 480, FALL = 3;
  localparam [63:0] WHOLE_WALL = {4{16'h03ff}};

  reg [63:0] bricks;   // 16 to a row, of which 10 are used
  reg [9:0]  x, paddle, points;
  reg [8:0]  y;
  reg [1:0]  balls;
  reg [2:0]  drift;    // pixels left or right a frame
  reg        flying, going_right, going_down;
  reg        probing, moving;
  reg [1:0]  corner;   // bit 0 is for the right side, and bit 1 for the bottom

  // Power-up values.
  initial begin
    bricks      = WHOLE_WALL;
    x           = PADDLE_HOME + PADDLE_MIDDLE;
    y           = SERVE_Y;
    paddle      = PADDLE_HOME;
    points      = 0;
    balls       = 3;
    drift       = 2;
    flying      = 0;
    going_right = 1;
    going_down  = 0;
    probing     = 0;
    moving      = 0;
    corner      = 0;
  end

  // The cells of 64x16 in which that corner and the ball's middle are. The wall has rows 4 to 7.
  wire [3:0] column     = x[9:6] + {3'd0, corner[0] && x[5:0] > 56};
  wire [4:0] row        = y[8:4] + {4'd0, corner[1] && y[3:0] > 8};
  wire [4:0] middle_row = y[8:4] + {4'd0, y[3:0] > 11};
  wire [5:0] brick      = {row[1:0], column};
  wire       knocks     = probing && on_brick && row[4:2] == 1 && bricks[brick];

  // The further from the paddle's middle the ball lands, the flatter it leaves.
  wire [9:0] middle   = paddle + PADDLE_MIDDLE;
  wire [9:0] off_side = x < middle ? middle - x : x - middle;

  always @(posedge clk) begin
    moving <= probing && corner == 3;
    if (frame) probing <= 1;
    else if (probing && corner == 3) probing <= 0;
    if (probing) corner <= corner + 2'd1;

    if (frame) begin
      if (go_left && !go_right && paddle != 0) paddle <= paddle - PADDLE_STEP;
      if (go_right && !go_left && paddle != PADDLE_LAST) paddle <= paddle + PADDLE_STEP;
      if (x < LEFT_WALL) going_right <= 1;
      if (x > RIGHT_WALL) going_right <= 0;
      if (y < CEILING) going_down <= 1;
      if (on_paddle && going_down) begin
        going_down  <= 0;
        going_right <= x < LEFT_WALL || (x >= middle && x <= RIGHT_WALL);
        drift       <= off_side < 8 ? 3'd1 : off_side < 20 ? 3'd2 : 3'd4;
      end
    end

    if (knocks) begin
      bricks[brick] <= 0;
      points        <= points + 10'd1;
      if (middle_row != row) going_down <= !corner[1];
      else if (x >= LEFT_WALL && x <= RIGHT_WALL) going_right <= !corner[0];
    end

    if (moving && flying) begin
      x <= going_right ? x + {7'd0, drift} : x - {7'd0, drift};
      y <= going_down ? y + FALL : y - FALL;
      if (y >= FLOOR) balls <= balls - 2'd1;
      if (y >= FLOOR || bricks == 0) flying <= 0;
    end else if (moving) begin
      // The ball waits on the paddle.
      x          <= middle;
      y          <= SERVE_Y;
      drift      <= 2;
      going_down <= 0;
      flying     <= serve;
      if (bricks == 0) bricks <= WHOLE_WALL;
    end

    if (rst || (moving && serve && balls == 0)) begin
      bricks <= WHOLE_WALL;
      points <= 0;
      balls  <= 3;
      flying <= 0;
    end
  end

  assign ball_x   = x;
  assign ball_y   = y;
  assign paddle_x = paddle;
  assign row0     = bricks[9:0];
  assign row1     = bricks[25:16];
  assign row2     = bricks[41:32];
  assign row3     = bricks[57:48];
  assign score    = points;
  assign lives    = balls;
endmodule

`default_nettype wire
