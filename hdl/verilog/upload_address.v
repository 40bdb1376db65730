// The memory address of the pixel that an upload has reached. `clear` goes to the first pixel and
// `step` to the next. After `clear`, `shift` takes a pixel number, y * WIDTH + x, from `shift_bit`,
// high bit first. Each acts in the next clock. `past` is high beyond the last pixel: do not step.
// Clock domain: clk.
`default_nettype none

module vgagen_upload_address #(
  parameter integer WIDTH        = 640,  // of the picture, in stored pixels
  parameter integer HEIGHT       = 480,
  parameter integer COLUMN_BITS  = 0,    // address = y * 2^COLUMN_BITS + x; if 0, y * WIDTH + x
  parameter integer ADDRESS_BITS = 19    // enough for the last address; more than COLUMN_BITS
) (
  input  wire                    clk,
  input  wire                    clear,
  input  wire                    step,
  input  wire                    shift,
  input  wire                    shift_bit,
  output wire [ADDRESS_BITS-1:0] address,
  output reg                     past
);
  // A packed picture counts as one column, with a row for each pixel.
  localparam integer ROWS     = COLUMN_BITS == 0 ? WIDTH * HEIGHT : HEIGHT;
  localparam integer ROW_BITS = ADDRESS_BITS - COLUMN_BITS;
  localparam integer ROW_END  = WIDTH - 1;

  reg [ROW_BITS:0] row;  // the top bit keeps any overflow
  wire             row_ends, row_bit;

  initial row = {(ROW_BITS + 1){1'b0}};  // at power-up

  always @(posedge clk) begin
    if (clear) begin
      row <= {(ROW_BITS + 1){1'b0}};
    end else if (shift) begin
      row           <= {row[ROW_BITS-1:0], row_bit};
      row[ROW_BITS] <= row[ROW_BITS] || row[ROW_BITS-1];
    end else if (step && row_ends) begin
      row <= row + 1'b1;
    end
  end

  // row >= ROWS, in gates: a comparison would take a carry chain.
  integer i;
  always @* begin
    past = 1'b1;
    for (i = 0; i <= ROW_BITS; i = i + 1) past = ROWS[i] ? past && row[i] : past || row[i];
  end

  generate
    if (COLUMN_BITS == 0) begin : packed_rows
      assign row_ends = 1'b1;
      assign row_bit  = shift_bit;
      assign address  = row[ROW_BITS-1:0];
    end else begin : padded_rows
      // Long division by WIDTH: the quotient goes to `row`, and the remainder stays here.
      reg  [COLUMN_BITS-1:0] column;
      wire [COLUMN_BITS:0]   doubled = {column, shift_bit};
      wire [COLUMN_BITS:0]   reduced = doubled - WIDTH[COLUMN_BITS:0];

      initial column = {COLUMN_BITS{1'b0}};

      always @(posedge clk) begin
        if (clear || (step && row_ends)) column <= {COLUMN_BITS{1'b0}};
        else if (shift && row_bit) column <= reduced[COLUMN_BITS-1:0];
        else if (shift) column <= doubled[COLUMN_BITS-1:0];
        else if (step) column <= column + 1'b1;
      end

      assign row_ends = &(column | ~ROW_END[COLUMN_BITS-1:0]);
      assign row_bit  = !reduced[COLUMN_BITS];
      assign address  = {row[ROW_BITS-1:0], column};
    end
  endgenerate
endmodule

`default_nettype wire
