// Turns the address and the spans of a checked packet into pixel writes. `start`, while `busy` is
// low, reads the packet's bytes from 2 up to but not including `size`, a bit each clock. That takes
// nine clocks a byte, and the time of the writes. It stops early past the last pixel. `rd_data` is
// the byte at the `rd_address` of the clock before. Needs upload_address. Clock domain: clk.
`default_nettype none

module vgagen_packet_unpacker #(
  parameter integer DEPTH        = 8,    // bits a stored word, 1 to 24
  parameter integer WIDTH        = 640,  // of the picture, in stored pixels
  parameter integer HEIGHT       = 480,
  parameter integer COLUMN_BITS  = 0,    // address = y * 2^COLUMN_BITS + x; if 0, y * WIDTH + x
  parameter integer ADDRESS_BITS = 19    // enough for the last address; more than COLUMN_BITS
) (
  input  wire                    clk,
  input  wire                    rst,

  input  wire                    start,
  input  wire [7:0]              size,
  output wire                    busy,
  output wire [7:0]              rd_address,
  input  wire [7:0]              rd_data,

  output wire                    wr_valid,
  input  wire                    wr_ready,
  output wire [ADDRESS_BITS-1:0] wr_address,
  output wire [DEPTH-1:0]        wr_data
);
  localparam [2:0] IDLE = 3'd0, WRITING = 3'd1, IN_ADDRESS = 3'd2, IN_KIND = 3'd3,
                   IN_LONG = 3'd4, IN_COUNT = 3'd5, IN_WORD = 3'd6;
  localparam integer WORD_END = DEPTH - 1;

  reg [2:0]       state;
  reg [7:0]       end_byte;
  reg [10:0]      place;      // byte and bit
  reg             fetched;
  reg [4:0]       bits_left;  // in the field, less one
  reg             is_run;
  reg [13:0]      count;      // pixels left, less one
  reg [DEPTH-1:0] word;

  // Power-up values.
  initial begin
    state     = IDLE;
    end_byte  = 8'd0;
    place     = 11'd16;
    fetched   = 1'b0;
    bits_left = 5'd23;
    is_run    = 1'b0;
    count     = 14'd0;
    word      = {DEPTH{1'b0}};
  end

  wire             past;
  wire             idle       = state == IDLE;
  wire             reading    = !idle && state != WRITING;
  wire             take       = reading && fetched;
  wire             next_bit   = rd_data[~place[2:0]];
  wire             field_ends = take && bits_left == 5'd0;
  wire             shift      = take && state == IN_ADDRESS;
  wire             step       = wr_valid && wr_ready;
  wire             finished   = reading ? place[10:3] == end_byte : !idle && past;
  wire             unused_high_bit;
  wire [DEPTH-1:0] next_word;

  assign {unused_high_bit, next_word} = {word, next_bit};

  // The first bit of each byte waits a clock for the buffer.
  always @(posedge clk) begin
    fetched <= !idle && !(take && &place[2:0]);
    if (idle) begin
      end_byte <= size;
      place    <= 11'd16;
    end else if (take) begin
      place <= place + 11'd1;
    end
  end

  always @(posedge clk) begin
    if (take) bits_left <= bits_left - 5'd1;
    case (state)
      IDLE: begin
        bits_left <= 5'd23;
        if (start) state <= IN_ADDRESS;
      end
      IN_ADDRESS: if (field_ends) state <= IN_KIND;
      IN_KIND: if (take) begin
        is_run <= next_bit;
        count  <= 14'd0;
        state  <= IN_LONG;
      end
      IN_LONG: if (take) begin
        bits_left <= {1'b0, next_bit, 3'd5};
        state     <= IN_COUNT;
      end
      IN_COUNT: begin
        if (take) count <= {count[12:0], next_bit};
        if (field_ends) begin
          bits_left <= WORD_END[4:0];
          state     <= IN_WORD;
        end
      end
      IN_WORD: begin
        if (take) word <= next_word;
        if (field_ends) state <= WRITING;
      end
      default: begin
        bits_left <= WORD_END[4:0];
        if (step) begin
          count <= count - 14'd1;
          if (count == 14'd0) state <= IN_KIND;
          else if (!is_run) state <= IN_WORD;
        end
      end
    endcase
    if (rst || finished) state <= IDLE;
  end

  vgagen_upload_address #(
    .WIDTH        (WIDTH),
    .HEIGHT       (HEIGHT),
    .COLUMN_BITS  (COLUMN_BITS),
    .ADDRESS_BITS (ADDRESS_BITS)
  ) u_address (
    .clk       (clk),
    .clear     (idle),
    .step      (step),
    .shift     (shift),
    .shift_bit (next_bit),
    .address   (wr_address),
    .past      (past)
  );

  assign busy       = !idle;
  assign rd_address = place[10:3];
  assign wr_valid   = state == WRITING && !past;
  assign wr_data    = word;
endmodule

`default_nettype wire
