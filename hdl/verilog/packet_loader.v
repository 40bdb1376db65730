// The `framed` protocol, version 1: bytes from uart_rx become pixel writes, and replies for uart_tx
// (with ON_EDGE = 0). A packet is decoded into one half of a buffer while the one before it is
// written from the other, so nothing is written until its CRC has passed.
// Needs packet_unpacker, upload_address and packet_reply.
//
// The buffer is a 512 x 8 memory outside, with one clock of read latency. `rx_data` must hold for
// ten clocks after `rx_valid`. A write happens in a clock with `wr_valid` and `wr_ready` high, and
// may wait any time: a packet that ends meanwhile is answered as busy, and is sent again.
// Clock domain: clk.
`default_nettype none

module vgagen_packet_loader #(
  parameter integer DEPTH        = 8,      // bits a stored word, 1 to 24
  parameter integer DEPTH_CODE   = 818,    // as the protocol names the depth: 0x332 for rgb332
  parameter integer SEED_HIGH    = 16567,  // halves of the CRC register after the bytes
  parameter integer SEED_LOW     = 64067,  // that describe the picture
  parameter integer WIDTH        = 640,    // of the picture, in stored pixels
  parameter integer HEIGHT       = 480,
  parameter integer COLUMN_BITS  = 0,      // address = y * 2^COLUMN_BITS + x; if 0, y * WIDTH + x
  parameter integer ADDRESS_BITS = 19      // enough for the last address; more than COLUMN_BITS
) (
  input  wire                    clk,
  input  wire                    rst,

  input  wire [7:0]              rx_data,
  input  wire                    rx_valid,

  output wire [7:0]              tx_data,
  output wire                    tx_start,
  input  wire                    tx_busy,

  output wire                    buffer_wr_enable,
  output wire [8:0]              buffer_wr_address,
  output wire [7:0]              buffer_wr_data,
  output wire [8:0]              buffer_rd_address,
  input  wire [7:0]              buffer_rd_data,

  output wire                    wr_valid,
  input  wire                    wr_ready,
  output wire [ADDRESS_BITS-1:0] wr_address,
  output wire [DEPTH-1:0]        wr_data
);
  localparam [7:0]  VERSION    = 8'd1;
  localparam [31:0] SEED       = {SEED_HIGH[15:0], SEED_LOW[15:0]};
  localparam [31:0] POLYNOMIAL = 32'hEDB88320;
  localparam [31:0] RESIDUE    = 32'hDEBB20E3;  // of any message followed by its CRC

  reg        closing;     // a zero has just come
  reg        opened;
  reg [7:0]  block_left;  // bytes to the next COBS code
  reg        is_code;
  reg        storing;
  reg [2:0]  bit_index;
  reg [7:0]  position;
  reg [31:0] crc;
  reg        spoiled;
  reg        has_header;
  reg        intact;
  reg [6:0]  number;
  reg        half;

  // Power-up values.
  initial begin
    closing    = 1'b0;
    opened     = 1'b0;
    block_left = 8'd1;
    is_code    = 1'b0;
    storing    = 1'b0;
    bit_index  = 3'd0;
    position   = 8'd0;
    crc        = SEED;
    spoiled    = 1'b0;
    has_header = 1'b0;
    intact     = 1'b0;
    number     = 7'd0;
    half       = 1'b0;
  end

  wire       unpacking;
  wire [7:0] rd_position;
  wire       arrived = rx_valid && rx_data != 8'd0;
  wire       at_code = block_left == 8'd1;
  wire [7:0] decoded = is_code ? 8'd0 : rx_data;
  wire       answer  = closing && opened;
  wire       accept  = answer && intact && !unpacking;
  wire [7:0] size    = position - 8'd4;

  // COBS: each code gives the distance to the next, and all but the first stand for a zero.
  always @(posedge clk) begin
    closing <= rx_valid && !arrived && !rst;
    if (rst || closing) begin
      opened     <= 1'b0;
      block_left <= 8'd1;
      storing    <= 1'b0;
    end else if (arrived) begin
      opened     <= 1'b1;
      block_left <= at_code ? rx_data : block_left - 8'd1;
      is_code    <= at_code;
      storing    <= opened;
    end else if (&bit_index) begin
      storing <= 1'b0;
    end
  end

  // A decoded byte takes eight clocks to pass through the CRC.
  always @(posedge clk) begin
    if (rst || closing) begin
      bit_index  <= 3'd0;
      position   <= 8'd0;
      crc        <= SEED;
      spoiled    <= 1'b0;
      has_header <= 1'b0;
    end else if (storing) begin
      bit_index <= bit_index + 3'd1;
      crc       <= (crc >> 1) ^ (POLYNOMIAL & {32{crc[0] ^ decoded[bit_index]}});
      if (&bit_index) position <= position + 8'd1;
      if (position == 8'd0 && decoded != VERSION) spoiled <= 1'b1;
      if (position == 8'd1) number <= decoded[6:0];
      if (position[3]) has_header <= 1'b1;
      if (position == 8'd253) spoiled <= 1'b1;
    end
  end

  always @(posedge clk) begin
    intact <= crc == RESIDUE && at_code && has_header && !spoiled;
    half   <= (half ^ accept) && !rst;
  end

  vgagen_packet_unpacker #(
    .DEPTH        (DEPTH),
    .WIDTH        (WIDTH),
    .HEIGHT       (HEIGHT),
    .COLUMN_BITS  (COLUMN_BITS),
    .ADDRESS_BITS (ADDRESS_BITS)
  ) u_unpacker (
    .clk        (clk),
    .rst        (rst),
    .start      (accept),
    .size       (size),
    .busy       (unpacking),
    .rd_address (rd_position),
    .rd_data    (buffer_rd_data),
    .wr_valid   (wr_valid),
    .wr_ready   (wr_ready),
    .wr_address (wr_address),
    .wr_data    (wr_data)
  );

  vgagen_packet_reply #(
    .WIDTH      (WIDTH),
    .HEIGHT     (HEIGHT),
    .DEPTH_CODE (DEPTH_CODE)
  ) u_reply (
    .clk      (clk),
    .rst      (rst),
    .start    (answer),
    .intact   (intact),
    .no_room  (unpacking),
    .number   (number),
    .tx_data  (tx_data),
    .tx_start (tx_start),
    .tx_busy  (tx_busy)
  );

  assign buffer_wr_enable  = storing;
  assign buffer_wr_address = {half, position};
  assign buffer_wr_data    = decoded;
  assign buffer_rd_address = {!half, rd_position};
endmodule

`default_nettype wire
