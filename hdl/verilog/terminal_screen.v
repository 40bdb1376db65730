// Carries out a terminal's commands: it keeps the cursor, and writes cells.
//
// Addresses are as on the screen, and a row goes by that of its first cell. The memory adds
// `origin` to each, so scrolling only moves that on and erases one row. The cursor moves a cell a
// clock, and the pen writes one in each clock with `wr_valid` and `wr_ready` high; no command may
// come while either is `busy`.
// A reset sends the cursor home. It leaves the cells in their places, and lets the pen finish.
// Clock domain: clk.
`default_nettype none

module vgagen_terminal_screen #(
  parameter integer COLUMNS      = 80,
  parameter integer ROWS         = 30,
  parameter integer STRIDE       = 80,  // words from one row to the next
  parameter integer NUMBER_BITS  = 7,   // at least 4, and enough for COLUMNS and ROWS
  parameter integer ADDRESS_BITS = 12   // no fewer than NUMBER_BITS
) (
  input  wire                    clk,
  input  wire                    rst,

  output wire                    busy,
  input  wire                    print,
  input  wire                    carriage_return,
  input  wire                    line_feed,
  input  wire                    backspace,
  input  wire                    tab,
  input  wire                    move,
  input  wire                    place,
  input  wire                    erase_screen,
  input  wire                    erase_line,
  input  wire [7:0]              code,
  input  wire [7:0]              colors,
  input  wire [NUMBER_BITS-1:0]  first,
  input  wire [NUMBER_BITS-1:0]  second,

  output reg                     wr_valid,
  input  wire                    wr_ready,
  output reg  [ADDRESS_BITS-1:0] wr_address,
  output reg  [15:0]             wr_data,

  output reg  [ADDRESS_BITS-1:0] origin,
  output wire [ADDRESS_BITS-1:0] cursor  // its cell's address
);
  localparam integer LAST_COLUMN = COLUMNS - 1;
  localparam integer LAST_ROW    = (ROWS - 1) * STRIDE;
  localparam integer LAST_CELL   = LAST_ROW + LAST_COLUMN;
  localparam [15:0]  BLANK       = 16'h0720;

  localparam [ADDRESS_BITS-1:0] TOP    = {ADDRESS_BITS{1'b0}};
  localparam [ADDRESS_BITS-1:0] BOTTOM = LAST_ROW[ADDRESS_BITS-1:0];
  localparam [ADDRESS_BITS-1:0] STEP   = STRIDE[ADDRESS_BITS-1:0];

  reg [ADDRESS_BITS-1:0] row, pen_end;
  reg [NUMBER_BITS-1:0]  column;
  reg                    wrap_due;  // the last column has been printed in
  reg [NUMBER_BITS-1:0]  rows_left, columns_left;
  reg                    backwards, tabbing;

  // Power-up values.
  initial begin
    {origin, row, pen_end, wr_address}       = {4{TOP}};
    {column, rows_left, columns_left}        = {(3 * NUMBER_BITS){1'b0}};
    {wrap_due, backwards, tabbing, wr_valid} = 4'd0;
    wr_data                                  = 16'd0;
  end

  function [ADDRESS_BITS-1:0] cell_at(input [ADDRESS_BITS-1:0] start, input [NUMBER_BITS-1:0] x);
    begin
      cell_at                  = {ADDRESS_BITS{1'b0}};
      cell_at[NUMBER_BITS-1:0] = x;
      cell_at                  = start + cell_at;
    end
  endfunction

  wire at_left  = column == {NUMBER_BITS{1'b0}};
  wire at_right = column == LAST_COLUMN[NUMBER_BITS-1:0];
  wire wraps    = print && wrap_due;
  wire scrolls  = (line_feed || wraps) && row == BOTTOM;
  wire erases   = (erase_screen || erase_line) && first[NUMBER_BITS-1:2] == 0 && first[1:0] != 2'd3;
  wire vertical = code[1] != code[0];  // A and B, not C and D

  wire [ADDRESS_BITS-1:0] next_row = row == BOTTOM ? BOTTOM : row + STEP;
  wire [ADDRESS_BITS-1:0] row_end  = row + LAST_COLUMN[ADDRESS_BITS-1:0];
  wire [NUMBER_BITS-1:0]  distance = {first[NUMBER_BITS-1:1], first[0] || first == 0};

  // The cursor.
  always @(posedge clk) begin
    if (rst || place) begin
      row       <= TOP;
      column    <= {NUMBER_BITS{1'b0}};
      backwards <= 1'b0;
      tabbing   <= 1'b0;
      // Rows and columns count from 1.
      rows_left    <= rst || first == 0 ? {NUMBER_BITS{1'b0}} : first - 1'b1;
      columns_left <= rst || second == 0 ? {NUMBER_BITS{1'b0}} : second - 1'b1;
    end else begin
      if (line_feed || wraps) row <= next_row;
      if (line_feed || carriage_return) column <= {NUMBER_BITS{1'b0}};
      if (wraps) column <= {{(NUMBER_BITS - 1){1'b0}}, COLUMNS > 1};
      if ((print || tab || tabbing) && !at_right) column <= column + 1'b1;
      if (backspace && !at_left) column <= column - 1'b1;
      if (tab || tabbing) tabbing <= !at_right && column[2:0] != 3'd7;

      if (move) begin
        backwards <= !code[1];  // A and D
        if (vertical) rows_left <= distance;
        else columns_left <= distance;
      end
      if (rows_left != 0) begin
        rows_left <= rows_left - 1'b1;
        if (!backwards) row <= next_row;
        else if (row != TOP) row <= row - STEP;
      end
      if (columns_left != 0) begin
        columns_left <= columns_left - 1'b1;
        if (backwards && !at_left) column <= column - 1'b1;
        if (!backwards && !at_right) column <= column + 1'b1;
      end
    end

    if (rst || place || move || line_feed || carriage_return || backspace || tab || erases)
      wrap_due <= 1'b0;
    else if (print)
      wrap_due <= at_right && (COLUMNS == 1 || !wrap_due);
  end

  // The ring of rows.
  always @(posedge clk) begin
    if (scrolls && !rst) origin <= origin == BOTTOM ? TOP : origin + STEP;
  end

  // The pen writes one word, and then blanks as far as pen_end.
  always @(posedge clk) begin
    if (wr_valid) begin
      if (wr_ready) begin
        wr_valid   <= wr_address != pen_end;
        wr_address <= wr_address + 1'b1;
        wr_data    <= BLANK;
      end
    end else begin
      wr_valid <= !rst && (print || scrolls || erases);
      wr_data  <= print ? {colors, code} : BLANK;
      if (line_feed || wraps) begin
        wr_address <= next_row;
        pen_end    <= scrolls ? LAST_CELL[ADDRESS_BITS-1:0] : next_row;
      end else begin
        // An erase's number is 0 for from the cursor, 1 for up to it, and 2 for all.
        wr_address <= print || first[1:0] == 2'd0 ? cursor : erase_screen ? TOP : row;
        pen_end    <= print || first[0] ? cursor
                      : erase_screen ? LAST_CELL[ADDRESS_BITS-1:0] : row_end;
      end
    end
  end

  assign busy   = wr_valid || tabbing || rows_left != 0 || columns_left != 0;
  assign cursor = cell_at(row, column);
endmodule

`default_nettype wire
