// Plays Pong with a frame every four clocks, and prints the inputs and outputs of each clock. The
// paddles aim with a different part each time; the right player gives up after a while.
module pong_bench;
  reg clk = 0, rst = 0, frame = 0, start = 0;
  reg left_up = 0, left_down = 0, right_up = 0, right_down = 0;
  wire [9:0] ball_x;
  wire [8:0] ball_y, left_y, right_y;
  wire [7:0] scores;
  wire playing;
  integer clock, aim;

  pong_rules u_rules (clk, rst, frame, left_up, left_down, right_up, right_down, start, ball_x,
                      ball_y, left_y, right_y, scores, playing);

  initial begin
    #1;
    for (clock = 0; clock < 32000; clock = clock + 1) begin
      aim        = 4 + clock / 500 * 13 % 48;
      frame      = clock % 4 == 0;
      start      = clock == 42 || clock == 31000;
      rst        = clock == 31502;
      left_up    = playing && left_y + aim > ball_y + 4;
      left_down  = playing && left_y + aim + 4 < ball_y;
      right_up   = playing && (clock >= 16000 || right_y + aim > ball_y + 4);
      right_down = playing && clock < 16000 && right_y + aim + 4 < ball_y;
      #1 clk = 1;
      #1 clk = 0;
      $display("%b %0d %0d %0d %0d %0d %0d",
               {rst, frame, left_up, left_down, right_up, right_down, start}, ball_x, ball_y,
               left_y, right_y, scores, playing);
    end
  end
endmodule
