// Plays Breakout with a frame every eight clocks, and prints the state after each. Boxes stand in
// for the collisions. The paddle aims with a different part each time, and gives up after a wall.
module breakout_bench;
  reg clk = 0, frame = 0, go_left = 0, go_right = 0, on_brick = 0, on_paddle = 0;
  wire [9:0] x, paddle, score;
  wire [8:0] y;
  wire [39:0] bricks;
  wire [1:0] lives;
  integer frames, aim;

  breakout_rules u_rules (clk, 1'b0, frame, go_left, go_right, lives != 0, on_brick, on_paddle, x, y,
                          paddle, bricks[9:0], bricks[19:10], bricks[29:20], bricks[39:30], score,
                          lives);

  function brick_at(input integer at_x, input integer at_y);
    brick_at = at_x < 640 && at_y >= 64 && at_y < 128 && bricks[(at_y - 64) / 16 * 10 + at_x / 64];
  endfunction

  initial begin
    #1;
    for (frames = 0; frames < 30000 && lives; frames = frames + 1) begin
      aim       = score > 40 ? (x < 320 ? -200 : 200) : 4 + frames / 200 * 13 % 48;
      go_left   = $signed({1'b0, paddle}) + aim > $signed({1'b0, x}) + 3;
      go_right  = $signed({1'b0, paddle}) + aim < $signed({1'b0, x}) - 3;
      on_brick  = brick_at(x, y) || brick_at(x + 7, y) || brick_at(x, y + 7) || brick_at(x + 7, y + 7);
      on_paddle = y + 7 >= 448 && y < 460 && x + 7 >= paddle && x < paddle + 64;
      frame     = 1;
      repeat (8) begin
        #1 clk = 1;
        #1 clk = 0;
        frame = 0;
      end
      $display("%0d %0d %0d %0d %0d", x, y, bricks, score, lives);
    end
  end
endmodule
