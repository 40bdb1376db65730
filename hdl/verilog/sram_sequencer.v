// Shares an asynchronous SRAM between the picture and requests. It drives the chip's control pins,
// and tells the address and data registers outside when to load. Clock domain: clk.
//
// A cell is the PARTS words at one address. `soon` claims the chip for a line: once any request has
// ended, the first cell is fetched, and from then on the chip holds the next one ready on its pins.
// Between lines, a request is taken in a clock with `valid` and `ready` high. Each word written gets
// TURN_CLOCKS with nobody driving the bus, a pulse of READ_CLOCKS, and a clock of hold.
//
// There is no reset, which could cut a write short: every state leads back to IDLE by itself.
`default_nettype none

module vgagen_sram_sequencer #(
  parameter integer READ_CLOCKS = 4,  // from an address to its data
  parameter integer TURN_CLOCKS = 2,  // for the chip's outputs to turn off; at most READ_CLOCKS
  parameter integer TIMER_BITS  = 2,  // enough for READ_CLOCKS - 1
  parameter integer MERGES      = 1,  // 1 if pixels share a word, so a write must read it first
  parameter integer PARTS       = 1,  // words a cell
  parameter integer PART_BITS   = 1   // enough for PARTS - 1
) (
  input  wire                 clk,

  input  wire                 rows,        // the picture has this line
  input  wire                 soon,        // `columns`, early
  input  wire                 columns,
  input  wire                 used_up,     // a cell's last pixel ends
  input  wire                 valid,
  input  wire                 reads,       // the request is no write
  output wire                 ready,

  output wire                 start_line,  // load the address of the line's first cell
  output wire                 take,        // keep the cell, and go on to the next address
  output wire                 gather,      // keep a part that is not the last
  output wire                 merge,       // keep the neighbours of the pixel to write
  output wire                 shift,       // go on to the next part to write
  output wire                 fetched,     // keep the cell that a request reads

  output reg  [PART_BITS-1:0] part,
  output reg                  drive,
  output reg                  we_n,
  output reg                  oe_n
);
  localparam [2:0] IDLE = 3'd0, FIRST = 3'd1, AHEAD = 3'd2, SHOW = 3'd3;
  localparam [2:0] OLD  = 3'd4, TURN  = 3'd5, PULSE = 3'd6, HOLD = 3'd7;

  localparam integer READ_WAIT = READ_CLOCKS - 1;
  localparam integer TURN_WAIT = TURN_CLOCKS - 1;
  localparam integer LAST_PART = PARTS - 1;

  reg [2:0]            state;
  reg [TIMER_BITS-1:0] timer;
  reg                  claimed;
  reg                  fetching;

  // Power-up values.
  initial begin
    part     = {PART_BITS{1'b0}};
    drive    = 1'b0;
    we_n     = 1'b1;
    oe_n     = 1'b1;
    state    = IDLE;
    timer    = {TIMER_BITS{1'b0}};
    claimed  = 1'b0;
    fetching = 1'b0;
  end

  wire due       = READ_CLOCKS == 1 || timer == {TIMER_BITS{1'b0}};
  wire last_part = PARTS == 1 || part == LAST_PART[PART_BITS-1:0];
  wire reading   = state == FIRST || state == AHEAD || state == SHOW;

  assign ready      = state == IDLE && !claimed;
  assign start_line = state == IDLE && claimed;
  assign take       = state == FIRST ? due && last_part : reading && used_up;
  assign gather     = (reading || fetching) && due && !last_part;
  assign merge      = state == OLD && due && !fetching;
  assign shift      = state == HOLD && !last_part;
  assign fetched    = fetching && due && last_part;

  always @(posedge clk) begin
    claimed  <= !reading && ((soon && rows) || claimed);
    fetching <= (ready && valid && reads) || (fetching && !fetched);

    if (state == IDLE || take) part <= {PART_BITS{1'b0}};
    else if (gather || shift) part <= part + 1'b1;

    if ((ready && !reads && MERGES == 0) || merge || shift) timer <= TURN_WAIT[TIMER_BITS-1:0];
    else if (state == IDLE || take || gather || (state == TURN && due))
      timer <= READ_WAIT[TIMER_BITS-1:0];
    else if (!due) timer <= timer - 1'b1;
  end

  always @(posedge clk) begin
    case (state)
      IDLE:
        if (claimed) begin
          state <= FIRST;
          oe_n  <= 1'b0;
        end else if (valid && (reads || MERGES != 0)) begin
          state <= OLD;
          oe_n  <= 1'b0;
        end else if (valid) begin
          state <= TURN;
        end
      FIRST:
        if (take) state <= AHEAD;
      AHEAD, SHOW:
        if (columns) begin
          state <= SHOW;
        end else if (state == SHOW || !rows) begin
          state <= IDLE;
          oe_n  <= 1'b1;
        end
      OLD:
        if (fetched) begin
          state <= IDLE;
          oe_n  <= 1'b1;
        end else if (merge) begin
          state <= TURN;
          oe_n  <= 1'b1;
        end
      TURN:
        if (due) begin
          state <= PULSE;
          drive <= 1'b1;
          we_n  <= 1'b0;
        end
      PULSE:
        if (due) begin
          state <= HOLD;
          we_n  <= 1'b1;
        end
      HOLD: begin
        state <= last_part ? IDLE : TURN;
        drive <= 1'b0;
      end
    endcase
  end
endmodule

`default_nettype wire
