// Sets a chip up over I2C or SCCB. After power-up and after each reset it makes WRITES transfers,
// each of the chip's address, a register and its value. It never listens, so it needs no chip.
// A reset lets a transfer finish, which leaves the bus free. A bit takes 4 * QUARTER clocks.
// Latency: `entry` may follow `index` by up to a bit's time. Clock domain: clk.
`default_nettype none

module vgagen_i2c_setup #(
  parameter integer DEVICE      = 33,   // the chip's 7-bit address
  parameter integer WRITES      = 14,
  parameter integer INDEX_BITS  = 4,    // enough for WRITES
  parameter integer QUARTER     = 63,   // in clocks
  parameter integer TIMER_BITS  = 6,    // enough for QUARTER - 1
  parameter integer FIRST_WAIT  = 300,  // in bits' times: before the first write,
  parameter integer SECOND_WAIT = 1000, // before the second, as the first may reset the chip,
  parameter integer LATER_WAIT  = 100,  // and before each of the rest
  parameter integer WAIT_BITS   = 10    // enough for the longest
) (
  input  wire                  clk,
  input  wire                  rst,
  output wire [INDEX_BITS-1:0] index,  // of the write, from 0; WRITES when all are done
  input  wire [15:0]           entry,  // its register, and below that its value
  output reg                   scl,    // on both, 1 lets the line go
  output reg                   sda
);
  localparam integer LAST_CLOCK = QUARTER - 1;
  localparam [4:0]   START      = 5'd29;

  reg [TIMER_BITS-1:0] timer;
  reg [1:0]            phase;
  reg [4:0]            step;  // the bit of `levels` that is on the bus
  reg [WAIT_BITS-1:0]  to_wait;
  reg [INDEX_BITS-1:0] written;
  reg                  restart;

  // Power-up values.
  initial begin
    timer   = {TIMER_BITS{1'b0}};
    phase   = 2'd0;
    step    = 5'd0;
    to_wait = {WAIT_BITS{1'b0}};
    written = {INDEX_BITS{1'b0}};
    restart = 1'b1;
    scl     = 1'b1;
    sda     = 1'b1;
  end

  // From bit START down: the start, three bytes with a free bit after each, the stop, and rest.
  wire [31:0] levels = {3'b110, DEVICE[6:0], 2'b01, entry[15:8], 1'b1, entry[7:0], 3'b101};

  wire quarter_ends = timer == LAST_CLOCK[TIMER_BITS-1:0];
  wire bit_ends     = quarter_ends && phase == 2'd3;
  wire resting      = step == 5'd0;

  // SDA changes in the middle of SCL's low half. For a start or a stop, SCL stays high.
  always @(posedge clk) begin
    if (quarter_ends) begin
      timer <= {TIMER_BITS{1'b0}};
      phase <= phase + 1'b1;
    end else begin
      timer <= timer + 1'b1;
    end
    scl <= phase[1] || resting || step == START;
    if (phase == 2'd1) sda <= levels[step];
  end

  always @(posedge clk) begin
    restart <= rst || (restart && !resting);
    if (resting && restart) begin
      written <= {INDEX_BITS{1'b0}};
      to_wait <= FIRST_WAIT[WAIT_BITS-1:0];
    end else if (bit_ends) begin
      if (!resting) step <= step - 1'b1;
      else if (|to_wait) to_wait <= to_wait - 1'b1;
      else if (written != WRITES[INDEX_BITS-1:0]) step <= START;

      if (step == 5'd1) begin
        written <= written + 1'b1;
        to_wait <= |written ? LATER_WAIT[WAIT_BITS-1:0] : SECOND_WAIT[WAIT_BITS-1:0];
      end
    end
  end

  assign index = written;
endmodule

`default_nettype wire
