/* The UART: the receiver and the transmitter of a design, under one top. */
#include "kinds/parts/uart/uart.h"
#include "blocks/block.h"
#include "emit/hdl.h"
#include "kinds/kinds.h"

static bool read_uart(const BlockRequest *request, Design *design, Uart *uart) {
    Reader reader = {.arena = request->arena, .diag = request->diag, .owner = design};
    OptionSet sets[] = {{design_options, design}, {uart_part.info.options, uart}};
    const char *error;
    if (!options_read_sets(&reader, request->options, "a UART", sets, COUNT_OF(sets)))
        return false;
    const char *cause = node_entry(request->options, "baud") ? "baud" : "clock";
    return baud_divider(reader.arena, design->clock_hz, uart->format, &uart->divider, &error) ||
           diag_error(reader.diag, option_at(request->options, cause), "%s", error);
}

static void add_ports(Value *values, int bits) {
    block_add_port(values, "rx", true, 1, "the line in, straight from its pin");
    block_add_port(values, "rx_data", false, bits, "the last good character");
    block_add_port(values, "rx_valid", false, 1, "high for one clock when rx_data is new");
    block_add_port(values, "rx_error", false, 1, "high for one clock after a bad character");
    block_add_port(values, "tx", false, 1, "the line out");
    block_add_port(values, "tx_data", true, bits, "taken when tx_valid and tx_ready are high");
    block_add_port(values, "tx_valid", true, 1, "tx_data is to be sent");
    block_add_port(values, "tx_ready", false, 1, "the transmitter is free");
}

const char *block_uart(BlockRequest *request) {
    Arena *arena = request->arena;
    Design design = {.arena = arena, .diag = request->diag, .kinds = &all_kinds};
    Uart uart = {0};
    if (!read_uart(request, &design, &uart))
        return NULL;
    Value *values = block_values(request, design.clock_hz);
    add_ports(values, uart.format.bits);
    value_add_text(values, "format", uart_format_text(arena, uart.format));
    value_add_text(values, "true_baud", text_format(arena, "%.0f", uart.divider.baud));
    value_add_int(values, "bits", uart.format.bits);
    value_add_int(values, "high", uart.format.bits - 1);
    value_add_int(values, "parity", uart.format.parity);
    value_add_int(values, "stop_bits", uart.format.stop_bits);
    value_add_int(values, "divisor", uart.divider.divisor);
    value_add_int(values, "fraction", uart.divider.fraction);
    value_add_int(values, "count_bits", uart.divider.count_bits);
    const char *name = block_choose_name(request, "uart", values);
    TextList cores = text_split(arena, "uart_rx uart_tx", " ");
    return block_render(request, "uart", name, hdl_cores(arena, name, cores, request->language),
                        values);
}
