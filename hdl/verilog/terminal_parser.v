// Turns UTF-8 text with a VT100's control characters and sequences into commands.
//
// A byte waits at `in_data` until it has been looked at, which is never while `busy` is high. In
// the next clock `in_ready` is high, and with it at most one command. Any control character ends a
// string, and ESC, CAN, SUB or any byte above 127 ends a sequence, so no input leaves it stuck.
// Clock domain: clk.
`default_nettype none

module vgagen_terminal_parser #(
  parameter integer NUMBER_BITS = 7  // at least 4; a larger number in a sequence counts as all ones
) (
  input  wire                   clk,
  input  wire                   rst,

  input  wire [7:0]             in_data,
  input  wire                   in_valid,
  output reg                    in_ready,

  input  wire                   busy,
  output reg                    print,
  output reg                    carriage_return,
  output reg                    line_feed,
  output reg                    backspace,
  output reg                    tab,
  output reg                    move,          // A, B, C and D
  output reg                    place,         // H and f
  output reg                    erase_screen,  // J
  output reg                    erase_line,    // K
  output reg  [7:0]             code,          // in Latin-1; of a sequence, its last letter
  output reg  [7:0]             colors,        // paper, then ink
  output reg  [NUMBER_BITS-1:0] first,         // the sequence's numbers; 0 if left out
  output reg  [NUMBER_BITS-1:0] second
);
  localparam [2:0] IN_TEXT     = 3'd0;
  localparam [2:0] IN_ESCAPE   = 3'd1;  // after ESC
  localparam [2:0] IN_CHARSET  = 3'd2;  // after ESC and a sign, as in ESC ( B
  localparam [2:0] IN_STRING   = 3'd3;  // after ESC ], as in a window's title
  localparam [2:0] IN_SEQUENCE = 3'd4;  // after ESC [
  localparam [2:0] IN_FOREIGN  = 3'd5;  // a sequence with a sign in it, as in ESC [ ? 25 h

  localparam [7:0] BS = 8'h08, HT = 8'h09, LF = 8'h0A, VT = 8'h0B, FF = 8'h0C, CR = 8'h0D;
  localparam [7:0] CAN = 8'h18, SUB = 8'h1A, ESC = 8'h1B, DEL = 8'h7F;
  localparam [7:0] PLAIN = 8'h07;  // white on black

  reg [2:0]             state;
  reg [1:0]             bytes_due;      // of a UTF-8 character
  reg                   latin, upper;   // it is in Latin-1, and from C0 up
  reg [NUMBER_BITS-1:0] number;
  reg [3:0]             tens, ones;     // in decimal; 15 tens stand for over 10
  reg [1:0]             numbers_ended;  // a 1 is shifted in for each
  reg [7:0]             next_colors;    // if the sequence ends in m
  reg                   extended;       // after 38 or 48, which take arguments
  reg [1:0]             arguments_due;
  reg                   sets_colors;

  // Power-up values.
  initial begin
    {in_ready, print, carriage_return, line_feed, backspace, tab} = 6'd0;
    {move, place, erase_screen, erase_line, sets_colors}          = 5'd0;
    {state, bytes_due, latin, upper}                              = {IN_TEXT, 4'd0};
    {tens, ones, numbers_ended, extended, arguments_due}          = 13'd0;
    {number, first, second}                                       = {(3 * NUMBER_BITS){1'b0}};
    {code, colors, next_colors}                                   = {8'd0, PLAIN, PLAIN};
  end

  wire looks        = in_valid && !in_ready && !busy && !rst;
  wire is_control   = in_data[7:5] == 3'b000;
  wire is_sign      = in_data[7:4] == 4'h2;
  wire is_digit     = in_data[7:4] == 4'h3 && in_data[3:0] < 4'd10;
  wire is_letter    = in_data[7:6] == 2'b01 && in_data != DEL;
  wire is_ascii     = !in_data[7] && !is_control && in_data != DEL;
  wire continues    = in_data[7:6] == 2'b10 && bytes_due != 2'd0;
  wire starts_latin = in_data[7:1] == 7'b1100001;
  wire parses       = looks && state == IN_SEQUENCE;
  wire ends_number  = parses && (in_data == ";" || is_letter);

  // What Latin-1 lacks shows as ? at its first byte. Codes 80 to 9F are controls, and do nothing.
  wire shows = !in_data[7] ? is_ascii && state == IN_TEXT
                           : state != IN_STRING && (continues ? latin && (upper || in_data[5])
                                                           : !starts_latin);

  // The commands.
  always @(posedge clk) begin
    in_ready        <= looks;
    print           <= looks && shows;
    carriage_return <= looks && in_data == CR;
    line_feed       <= looks && (in_data == LF || in_data == VT || in_data == FF);
    backspace       <= looks && in_data == BS;
    tab             <= looks && in_data == HT;
    move            <= parses && in_data >= "A" && in_data <= "D";
    place           <= parses && (in_data == "H" || in_data == "f");
    erase_screen    <= parses && in_data == "J";
    erase_line      <= parses && in_data == "K";
    sets_colors     <= parses && in_data == "m";
    if (continues) code <= {1'b1, upper, in_data[5:0]};
    else if (in_data[7]) code <= "?";
    else code <= in_data;
  end

  // UTF-8.
  always @(posedge clk) begin
    if (rst) begin
      bytes_due <= 2'd0;
    end else if (looks) begin
      if (continues) bytes_due <= bytes_due - 2'd1;
      else if (in_data[7:5] == 3'b110) bytes_due <= 2'd1;
      else if (in_data[7:4] == 4'b1110) bytes_due <= 2'd2;
      else if (in_data[7:3] == 5'b11110) bytes_due <= 2'd3;
      else bytes_due <= 2'd0;
      latin <= starts_latin;
      upper <= in_data[0];
    end
  end

  // Where in a sequence we are.
  always @(posedge clk) begin
    if (rst) begin
      state <= IN_TEXT;
    end else if (looks) begin
      if (in_data == ESC) begin
        state <= IN_ESCAPE;
      end else if (state == IN_STRING) begin
        if (is_control) state <= IN_TEXT;
      end else if (in_data == CAN || in_data == SUB || in_data[7]) begin
        state <= IN_TEXT;
      end else if (is_ascii && state != IN_TEXT) begin
        if (state == IN_ESCAPE && in_data == "[") state <= IN_SEQUENCE;
        else if (state == IN_ESCAPE && in_data == "]") state <= IN_STRING;
        else if (state == IN_ESCAPE || state == IN_CHARSET) state <= is_sign ? IN_CHARSET : IN_TEXT;
        else if (is_letter) state <= IN_TEXT;
        else if (!is_digit && in_data != ";") state <= IN_FOREIGN;
      end
    end
  end

  wire [NUMBER_BITS+3:0] longer = {1'b0, number, 3'b000} + {3'b000, number, 1'b0}
                                  + {{NUMBER_BITS{1'b0}}, in_data[3:0]};

  // Its numbers.
  always @(posedge clk) begin
    if (state == IN_ESCAPE || ends_number) begin
      number <= {NUMBER_BITS{1'b0}};
      tens   <= 4'd0;
      ones   <= 4'd0;
    end else if (parses && is_digit) begin
      number <= longer[NUMBER_BITS-1:0] | {NUMBER_BITS{|longer[NUMBER_BITS+3:NUMBER_BITS]}};
      tens   <= tens == 4'd0 ? ones : tens == 4'd1 && ones == 4'd0 ? 4'd10 : 4'd15;
      ones   <= in_data[3:0];
    end
    if (state == IN_ESCAPE) begin
      numbers_ended <= 2'b00;
      second        <= {NUMBER_BITS{1'b0}};
    end else if (ends_number) begin
      numbers_ended <= {numbers_ended[0], 1'b1};
      if (numbers_ended == 2'b00) first <= number;
      if (numbers_ended == 2'b01) second <= number;
    end
  end

  // Each number is taken for a colour, as only the last letter tells whether it was one.
  always @(posedge clk) begin
    if (rst) colors <= PLAIN;
    else if (sets_colors) colors <= next_colors;

    if (state == IN_ESCAPE) begin
      next_colors   <= colors;
      extended      <= 1'b0;
      arguments_due <= 2'd0;
    end else if (ends_number) begin
      extended <= 1'b0;
      if (arguments_due != 2'd0) begin
        arguments_due <= arguments_due - 2'd1;
      end else if (extended) begin
        if (tens == 4'd0 && ones == 4'd5) arguments_due <= 2'd1;  // one of 256 colours
        if (tens == 4'd0 && ones == 4'd2) arguments_due <= 2'd3;  // red, green and blue
      end else if (ones == 4'd8) begin
        extended <= tens == 4'd3 || tens == 4'd4;
      end else if (ones == 4'd9) begin
        if (tens == 4'd3) next_colors[3:0] <= PLAIN[3:0];
        if (tens == 4'd4) next_colors[7:4] <= PLAIN[7:4];
      end else begin
        if (tens == 4'd0 && ones == 4'd0) next_colors <= PLAIN;
        if (tens == 4'd3 || tens == 4'd9) next_colors[3:0] <= {tens == 4'd9, ones[2:0]};
        if (tens == 4'd4 || tens == 4'd10) next_colors[7:4] <= {tens == 4'd10, ones[2:0]};
      end
    end
  end
endmodule

`default_nettype wire
