// The rules of Pong on a 640x480 screen. pong_rules.vhd is the same, clock for clock.
//
// Everything moves once a frame, in three clocks, so that each clock has little to work out:
// `frame` moves the ball and the paddles, the next clock looks at where the ball is, and the third
// decides what follows. Positions are those of top left corners.
`default_nettype none

module pong_rules (
  input  wire       clk,
  input  wire       rst,
  input  wire       frame,       // one clock, after each picture
  input  wire       left_up,
  input  wire       left_down,
  input  wire       right_up,
  input  wire       right_down,
  input  wire       start,       // one clock is enough
  output wire [9:0] ball_x,
  output wire [8:0] ball_y,
  output wire [8:0] left_y,
  output wire [8:0] right_y,
  output wire [7:0] scores,
  output wire       playing
);
  // These follow from the sizes and places in pong.yaml: a ball of 8, and paddles of 8 by 64.
  localparam [9:0] CENTER_X = 316, LEFT_FACE = 32, RIGHT_FACE = 600, LEFT_GOAL = 8, RIGHT_GOAL = 624;
  localparam [8:0] CENTER_Y = 236, BALL_TOP = 8, BALL_BOTTOM = 464, BALL_SIZE = 8;
  localparam [8:0] PADDLE_HOME = 208, PADDLE_BOTTOM = 416, PADDLE_STEP = 8, PADDLE_REACH = 72;
  localparam [2:0] WINNING_SCORE = 7;
  // In quarters of a pixel a frame. Each return adds one.
  localparam [4:0] FIRST_SPEED = 14, TOP_SPEED = 31;
  localparam [5:0] PAUSE_FRAMES = 60;

  localparam [1:0] IDLE = 0, SERVE = 1, RALLY = 2, GAME_OVER = 3;

  reg [1:0] state;
  reg [5:0] pause;  // frames spent in SERVE or GAME_OVER
  reg [2:0] left_score, right_score;
  reg [8:0] left_top, right_top;

  reg [9:0] x;
  reg [8:0] y;
  reg       going_right, going_down;
  reg [4:0] speed;
  reg [2:0] slope;  // pixels up or down a frame

  reg       look, decide;  // the two clocks after `frame`
  reg       at_paddle, in_goal;
  reg [8:0] contact;       // how far the ball's bottom is below the top of the paddle ahead

  // Power-up values.
  initial begin
    state       = IDLE;
    pause       = 0;
    left_score  = 0;
    right_score = 0;
    left_top    = PADDLE_HOME;
    right_top   = PADDLE_HOME;
    x           = CENTER_X;
    y           = CENTER_Y;
    going_right = 0;
    going_down  = 0;
    speed       = FIRST_SPEED;
    slope       = 1;
    look        = 0;
    decide      = 0;
    at_paddle   = 0;
    in_goal     = 0;
    contact     = 0;
  end

  wire any_button = left_up || left_down || right_up || right_down;
  wire returned   = at_paddle && contact < PADDLE_REACH;
  wire won        = left_score == WINNING_SCORE || right_score == WINNING_SCORE;

  function [8:0] moved(input [8:0] top, input up, input down);
    if (up && !down && top != 0) moved = top - PADDLE_STEP;
    else if (down && !up && top != PADDLE_BOTTOM) moved = top + PADDLE_STEP;
    else moved = top;
  endfunction

  // The paddles.
  always @(posedge clk) begin
    if (rst) begin
      left_top  <= PADDLE_HOME;
      right_top <= PADDLE_HOME;
    end else if (frame) begin
      left_top  <= moved(left_top, left_up, left_down);
      right_top <= moved(right_top, right_up, right_down);
    end
  end

  // Where the ball is. A paddle catches it for 16 pixels, so that no speed can skip it.
  always @(posedge clk) begin
    look   <= frame;
    decide <= look;
    if (look) begin
      contact   <= y + BALL_SIZE - (going_right ? right_top : left_top);
      at_paddle <= going_right ? x >= RIGHT_FACE && x < RIGHT_FACE + 16
                               : x <= LEFT_FACE && x > LEFT_FACE - 16;
      in_goal   <= x < LEFT_GOAL || x > RIGHT_GOAL;
    end
  end

  // The ball. It is served towards the player who lost the point.
  always @(posedge clk) begin
    if (rst || state != RALLY) begin
      x     <= CENTER_X;
      y     <= CENTER_Y;
      speed <= FIRST_SPEED;
      slope <= 1;
      if (rst) begin
        going_right <= 0;
        going_down  <= 0;
      end
    end else if (frame) begin
      x <= going_right ? x + {7'd0, speed[4:2]} : x - {7'd0, speed[4:2]};
      y <= going_down ? y + {6'd0, slope} : y - {6'd0, slope};
    end else if (decide) begin
      if (returned) begin
        going_right <= !going_right;
        if (speed != TOP_SPEED) speed <= speed + 1;
        // The further from the paddle's middle, the steeper the ball leaves.
        going_down <= contact[6:2] >= 9;
        case (contact[6:3])
          0, 8:    slope <= 6;
          1, 7:    slope <= 4;
          2, 6:    slope <= 3;
          3, 5:    slope <= 2;
          default: slope <= 1;
        endcase
      end
      if (y < BALL_TOP) going_down <= 1;
      if (y > BALL_BOTTOM) going_down <= 0;
    end
  end

  // The game.
  always @(posedge clk) begin
    if (rst) begin
      state       <= IDLE;
      pause       <= 0;
      left_score  <= 0;
      right_score <= 0;
    end else begin
      case (state)
        IDLE:
          if (start || any_button) begin
            state       <= SERVE;
            left_score  <= 0;
            right_score <= 0;
          end
        SERVE:
          if (won) state <= GAME_OVER;
          else if (pause == PAUSE_FRAMES) state <= RALLY;
        RALLY:
          if (decide && in_goal) begin
            state <= SERVE;
            if (going_right) left_score <= left_score + 1;
            else right_score <= right_score + 1;
          end
        // The last rally's buttons must not wipe the result.
        GAME_OVER:
          if (pause == PAUSE_FRAMES && !any_button) state <= IDLE;
      endcase
      if (state == IDLE || state == RALLY) pause <= 0;
      else if (frame && pause != PAUSE_FRAMES) pause <= pause + 1;
    end
  end

  assign ball_x  = x;
  assign ball_y  = y;
  assign left_y  = left_top;
  assign right_y = right_top;
  assign scores  = {1'b0, left_score, 1'b0, right_score};
  assign playing = state == SERVE || state == RALLY;
endmodule

`default_nettype wire
