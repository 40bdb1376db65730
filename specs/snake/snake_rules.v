// The rules of Snake. snake_rules.vhd is the same, clock for clock.
//
// The snake is stored nowhere but in the map: each tile of its body says which way the head left
// it, and the tail follows by reading them. Each state but OVER and WAITING is one read or write.
// The wall is tile 0, so all that is outside the map reads as wall.
`default_nettype none

module snake_rules (
  input  wire       clk,
  input  wire       rst,
  input  wire       frame,     // one clock, after each picture
  input  wire       go_up,
  input  wire       go_down,
  input  wire       go_left,
  input  wire       go_right,

  output wire [5:0] x,
  output wire [4:0] y,
  output reg  [3:0] tile,
  output wire       writing,
  output wire       reading,
  input  wire       ready,
  input  wire       answered,
  input  wire [3:0] answer,

  output reg  [7:0] score,     // two decimal digits
  output wire       playing
);
  // A body's or a head's tile has its direction in the low bits.
  localparam [3:0] WALL = 0, FLOOR = 1, APPLE = 2, CRASH = 3;
  localparam [1:0] BODY = 1, HEAD = 2;
  localparam [1:0] UP = 0, RIGHT = 1, DOWN = 2, LEFT = 3;

  // A place is its row and its column, side by side.
  localparam [10:0] START = {5'd14, 6'd10}, LAST_PLACE = 11'h7FF;
  localparam [2:0]  FRAMES_A_STEP = 6, GROWTH = 3;

  localparam [3:0] OVER = 0, WAITING = 1;
  localparam [3:0] READ_OLD = 2, READ_SPOT = 3, READ_AHEAD = 4, READ_TAIL = 5;
  localparam [3:0] WIPE_OLD = 8, PUT_APPLE = 9, PUT_NECK = 10, PUT_HEAD = 11, WIPE_TAIL = 12;
  localparam [3:0] PUT_CRASH = 13;

  reg [3:0]  state;
  reg        asked;          // a read's answer is due
  reg [10:0] place;          // of this state's read or write
  reg [10:0] head_at, tail_at;
  reg [1:0]  heading, wish;  // the way of the last step, and of the next
  reg [2:0]  frames, to_grow;
  reg        was_pressed, apple_due;
  reg [10:0] dice;

  // Power-up values.
  initial begin
    {state, asked, was_pressed, apple_due} = {OVER, 3'b000};
    {place, head_at, tail_at, dice}        = {START, START, START, 11'd1};
    {heading, wish, frames, to_grow}       = {RIGHT, RIGHT, 6'd0};
    score                                  = 8'h00;
  end

  function [10:0] beside(input [10:0] from, input [1:0] way);
    case (way)
      UP:      beside = from - 11'd64;
      DOWN:    beside = from + 11'd64;
      LEFT:    beside = from - 11'd1;
      default: beside = from + 11'd1;
    endcase
  endfunction

  wire pressed = go_up || go_down || go_left || go_right;
  wire done    = writing ? ready : answered;

  always @* begin
    case (state)
      PUT_APPLE: tile = APPLE;
      PUT_NECK:  tile = {BODY, heading};
      PUT_HEAD:  tile = {HEAD, heading};
      PUT_CRASH: tile = CRASH;
      default:   tile = FLOOR;
    endcase
  end

  always @(posedge clk) begin
    dice        <= {dice[9:0], dice[10] ^ dice[8]};  // takes every value but 0
    was_pressed <= pressed;
    asked       <= (asked || (reading && ready)) && !answered;

    // The snake cannot turn back on itself.
    if (state == WAITING) begin
      if (go_up && heading != DOWN) wish <= UP;
      if (go_down && heading != UP) wish <= DOWN;
      if (go_left && heading != RIGHT) wish <= LEFT;
      if (go_right && heading != LEFT) wish <= RIGHT;
    end

    case (state)
      OVER:
        if (pressed && !was_pressed) begin
          state     <= READ_OLD;
          place     <= 11'd0;
          head_at   <= START;
          tail_at   <= START;
          heading   <= RIGHT;
          wish      <= RIGHT;
          to_grow   <= GROWTH;
          apple_due <= 1'b1;
          score     <= 8'h00;
        end
      // All but the walls of the last game are swept away.
      READ_OLD, WIPE_OLD:
        if (done) begin
          if (state == READ_OLD && answer != WALL && answer != FLOOR) begin
            state <= WIPE_OLD;
          end else begin
            state <= place == LAST_PLACE ? WAITING : READ_OLD;
            place <= place + 11'd1;
          end
        end
      WAITING:
        if (frame) begin
          frames <= frames + 3'd1;
          if (frames == FRAMES_A_STEP - 3'd1) begin
            frames  <= 3'd0;
            heading <= wish;
            place   <= beside(head_at, wish);
            state   <= READ_AHEAD;
          end
        end
      READ_AHEAD:
        if (done) begin
          state   <= answer == FLOOR || answer == APPLE ? PUT_NECK : PUT_CRASH;
          place   <= head_at;
          head_at <= place;
          if (answer == APPLE) apple_due <= 1'b1;
          if (answer == APPLE && score != 8'h99) begin
            to_grow <= GROWTH;
            score   <= score + (score[3:0] == 4'd9 ? 8'd7 : 8'd1);
          end
        end
      PUT_NECK:
        if (done) begin
          state <= PUT_HEAD;
          place <= head_at;
        end
      PUT_HEAD:
        if (done) begin
          if (to_grow != 3'd0) to_grow <= to_grow - 3'd1;
          state <= to_grow == 3'd0 ? READ_TAIL : apple_due ? READ_SPOT : WAITING;
          place <= to_grow == 3'd0 ? tail_at : dice;
        end
      READ_TAIL:
        if (done) begin
          state   <= WIPE_TAIL;
          tail_at <= beside(tail_at, answer[1:0]);
        end
      WIPE_TAIL:
        if (done) begin
          state <= apple_due ? READ_SPOT : WAITING;
          place <= dice;
        end
      // An apple goes to the first bare floor that the dice hit.
      READ_SPOT:
        if (done) begin
          if (answer == FLOOR) state <= PUT_APPLE;
          else place <= dice;
        end
      PUT_APPLE:
        if (done) begin
          state     <= WAITING;
          apple_due <= 1'b0;
        end
      default:
        if (done) state <= OVER;
    endcase

    if (rst) begin
      state <= OVER;
      asked <= 1'b0;
    end
  end

  assign {y, x}  = place;
  assign writing = state >= WIPE_OLD;
  assign reading = state >= READ_OLD && state <= READ_TAIL && !asked;
  assign playing = state != OVER;
endmodule

`default_nettype wire
