// The I/O cells, in the modes that the wrappers use; in any other their outputs are unknown.
// They keep the documented order of the bits, but not each cell's latency.
`timescale 1ps / 1ps

// Takes both bits at the rising edge, and sends one in each half of the clock.
module model_ddr (input clk, first, second, output reg q);
  reg held;

  always @(posedge clk) {held, q} <= {second, first};
  always @(negedge clk) q <= held;
endmodule

// Sends bit 0 first. Its place in the word is unknown until a reset, whose end then sets it.
module model_serialiser (input slow, fast, rst, input [9:0] word, output q);
  reg [9:0] taken, bits;
  reg       stopped;
  integer   count;

  always @(posedge slow) {stopped, taken} <= {rst, word};
  always @(posedge fast) begin
    count <= stopped ? 0 : (count + 1) % 5;
    bits  <= stopped ? 10'd0 : count == 2 ? taken : bits >> 2;
  end
  model_ddr ddr (fast, bits[0], bits[1], q);
endmodule

module ODDRX1F (input SCLK, RST, D0, D1, output Q);
  model_ddr ddr (SCLK, D0 && !RST, D1 && !RST, Q);
endmodule

// Xilinx's cell has D1, D2 and Q; Gowin's, of the same name, has D0, D1 and Q0.
module ODDR #(parameter DDR_CLK_EDGE = "") (input C, CE, R, S, D2, CLK, TX, D0, D1, output Q, Q0);
  model_ddr xilinx (C && CE && !R && !S, D1, D2, Q);
  model_ddr gowin (CLK, D0, D1, Q0);
endmodule

module ODDR2 (input C0, C1, CE, R, S, D0, D1, output reg Q);
  always @(posedge C0) if (CE) Q <= !R && (S || D0);
  always @(posedge C1) if (CE) Q <= !R && (S || D1);
endmodule

module altddio_out #(parameter intended_device_family = "", width = 1) (
  input outclock, datain_h, datain_l, output dataout
);
  model_ddr ddr (outclock, datain_h, datain_l, dataout);
endmodule

module SB_IO #(parameter [5:0] PIN_TYPE = 6'd0) (
  input OUTPUT_CLK, D_OUT_0, D_OUT_1, output reg PACKAGE_PIN
);
  always @(posedge OUTPUT_CLK) if (PIN_TYPE[5:3] == 3'b010) PACKAGE_PIN <= D_OUT_0;
  always @(negedge OUTPUT_CLK) if (PIN_TYPE[5:2] == 4'b0100) PACKAGE_PIN <= D_OUT_1;
endmodule

module OSER10 (input PCLK, FCLK, RESET, D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, output Q);
  model_serialiser serialiser (PCLK, FCLK, RESET, {D9, D8, D7, D6, D5, D4, D3, D2, D1, D0}, Q);
endmodule

// The slave hands its D3 and D4 to the master, as bits 8 and 9.
module OSERDESE2 #(
  parameter SERDES_MODE = "MASTER", DATA_RATE_OQ = "DDR", DATA_RATE_TQ = "DDR",
  parameter DATA_WIDTH = 4, TRISTATE_WIDTH = 4
) (
  input CLK, CLKDIV, RST, OCE, D1, D2, D3, D4, D5, D6, D7, D8,
  input T1, T2, T3, T4, TCE, TBYTEIN, SHIFTIN1, SHIFTIN2, output SHIFTOUT1, SHIFTOUT2, OQ
);
  localparam KNOWN = DATA_WIDTH == 10 && DATA_RATE_OQ == "DDR" && DATA_RATE_TQ == "SDR" &&
                     TRISTATE_WIDTH == 1;
  reg was_reset;

  always @(posedge CLKDIV) if (RST) was_reset <= 1'b1;
  generate
    if (KNOWN && SERDES_MODE == "MASTER") begin : master
      model_serialiser serialiser (
        CLKDIV, CLK && OCE, RST, {SHIFTIN2, SHIFTIN1, D8, D7, D6, D5, D4, D3, D2, D1}, OQ);
    end else if (KNOWN && SERDES_MODE == "SLAVE") begin : slave
      assign {SHIFTOUT2, SHIFTOUT1} = was_reset && OCE ? {D4, D3} : 2'bxx;
    end
  endgenerate
endmodule

// The master's four bits shift into the slave's, and those out through the master.
module OSERDES2 #(
  parameter SERDES_MODE = "NONE", DATA_RATE_OQ = "DDR", DATA_RATE_OT = "DDR", OUTPUT_MODE = "",
  parameter DATA_WIDTH = 2
) (
  input CLK0, CLK1, CLKDIV, IOCE, RST, OCE, TRAIN, D1, D2, D3, D4, T1, T2, T3, T4, TCE,
  input SHIFTIN1, SHIFTIN2, SHIFTIN3, SHIFTIN4,
  output SHIFTOUT1, SHIFTOUT2, SHIFTOUT3, SHIFTOUT4, output reg OQ
);
  localparam KNOWN = DATA_WIDTH == 5 && DATA_RATE_OQ == "SDR" && DATA_RATE_OT == "SDR";
  localparam MASTER = KNOWN && SERDES_MODE == "MASTER", SLAVE = KNOWN && SERDES_MODE == "SLAVE";
  reg [3:0] taken, bits;

  always @(posedge CLKDIV) taken <= RST || TRAIN ? 4'd0 : {D4, D3, D2, D1};
  always @(posedge CLK0) begin
    bits <= IOCE ? taken : {SHIFTIN1, bits[3:1]};
    if (MASTER && OCE) OQ <= SHIFTIN3;
  end
  assign SHIFTOUT1 = MASTER ? bits[0] : 1'bx, SHIFTOUT3 = SLAVE ? bits[0] : 1'bx;
endmodule

module OBUFDS (input I, output O, OB);
  assign O = I, OB = !I;
endmodule

module TLVDS_OBUF (input I, output O, OB);
  assign O = I, OB = !I;
endmodule

module ELVDS_OBUF (input I, output O, OB);
  assign O = I, OB = !I;
endmodule
