// The `raw` protocol: characters from uart_rx become pixel writes, in reading order. A pixel is
// ceil(DEPTH / BITS) characters, high part first. A bad character skips its pixel. After the last
// pixel, or after silence, comes the first. Needs upload_address.
//
// A write is offered one clock after its last character, and happens in a clock with `wr_valid` and
// `wr_ready` high. That must be before the next character; a slower port needs a write_queue.
// Clock domain: clk.
`default_nettype none

module vgagen_raw_loader #(
  parameter integer BITS         = 8,        // of a character, 5 to 9
  parameter integer DEPTH        = 8,        // bits a stored word, 1 to 24
  parameter integer IDLE_CLOCKS  = 2501953,  // between characters, which count as silence
  parameter integer IDLE_BITS    = 22,       // enough for IDLE_CLOCKS
  parameter integer WIDTH        = 640,      // of the picture, in stored pixels
  parameter integer HEIGHT       = 480,
  parameter integer COLUMN_BITS  = 0,        // address = y * 2^COLUMN_BITS + x; if 0, y * WIDTH + x
  parameter integer ADDRESS_BITS = 19        // enough for the last address; more than COLUMN_BITS
) (
  input  wire                    clk,
  input  wire                    rst,

  input  wire [BITS-1:0]         rx_data,
  input  wire                    rx_valid,
  input  wire                    rx_error,

  output wire                    wr_valid,
  input  wire                    wr_ready,
  output wire [ADDRESS_BITS-1:0] wr_address,
  output wire [DEPTH-1:0]        wr_data
);
  localparam integer PARTS = (DEPTH + BITS - 1) / BITS;

  reg [IDLE_BITS-1:0] quiet;
  reg                 silent;
  reg [2:0]           part;
  reg [DEPTH-1:0]     word;
  reg                 spoiled;
  reg                 pending;

  // Power-up values.
  initial begin
    quiet   = {IDLE_BITS{1'b0}};
    silent  = 1'b0;
    part    = 3'd0;
    word    = {DEPTH{1'b0}};
    spoiled = 1'b0;
    pending = 1'b0;
  end

  wire             past;
  wire             arrived    = rx_valid || rx_error;
  wire             first_part = PARTS == 1 || part == 3'd0;
  wire             last_part  = PARTS == 1 || part == PARTS[2:0] - 3'd1;
  wire             step       = pending && (spoiled || wr_ready);
  wire             expired    = silent && !arrived;
  wire             clear      = rst || expired || past;
  wire [BITS-1:0]  unused_high_bits;
  wire [DEPTH-1:0] next_word;

  assign {unused_high_bits, next_word} = {word, rx_data};

  always @(posedge clk) begin
    if (rst || arrived) begin
      quiet  <= {IDLE_BITS{1'b0}};
      silent <= 1'b0;
    end else begin
      quiet  <= quiet + 1'b1;
      silent <= &(quiet | ~IDLE_CLOCKS[IDLE_BITS-1:0]);
    end
  end

  always @(posedge clk) begin
    if (step) pending <= 1'b0;
    if (arrived) begin
      word    <= next_word;
      spoiled <= rx_error || (spoiled && !first_part);
      pending <= last_part;
      part    <= part + 3'd1;
    end
    if (rst || expired || (arrived && last_part)) part <= 3'd0;
    if (rst) pending <= 1'b0;
  end

  vgagen_upload_address #(
    .WIDTH        (WIDTH),
    .HEIGHT       (HEIGHT),
    .COLUMN_BITS  (COLUMN_BITS),
    .ADDRESS_BITS (ADDRESS_BITS)
  ) u_address (
    .clk       (clk),
    .clear     (clear),
    .step      (step),
    .shift     (1'b0),
    .shift_bit (1'b0),
    .address   (wr_address),
    .past      (past)
  );

  assign wr_valid = pending && !spoiled;
  assign wr_data  = word;
endmodule

`default_nettype wire
