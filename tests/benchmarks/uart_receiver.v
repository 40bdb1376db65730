// The receiver as its peers are measured: 115200 8N1 at 25 MHz, with no error output.
`default_nettype none

module uart_receiver (
    input  wire       clk,
    input  wire       rst,
    input  wire       rx,
    output wire [7:0] data,
    output wire       valid
);
    wire unused_error;

    vgagen_uart_rx #(
        .BITS(8), .PARITY(0), .DIVISOR(217), .FRACTION(0), .COUNT_BITS(8)
    ) u_rx (
        .clk(clk), .rst(rst), .rx(rx), .data(data), .valid(valid), .error(unused_error)
    );
endmodule

`default_nettype wire
