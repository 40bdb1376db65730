#include "kinds/parts/uart/uart.h"

#include "kinds/kinds.h"

static const Option send_options[] = {
    {OPTION(UartSend, data, option_signal, "The character; at most `bits` wide."),
     .required = true},
    {OPTION(UartSend, start, option_condition,
            "Each rising edge sends it, unless `uart.busy` is high."),
     .required = true},
    {0},
};

static const Option options[] = {
    {OPTION_AS("baud", Uart, format.baud, option_int, "Bits a second."), .fallback = "115200",
     .least = 1, .most = 1e9, .main = true},
    {OPTION_AS("bits", Uart, format.bits, option_int, "The data bits of a character."),
     .fallback = "8", .least = 5, .most = 9},
    {OPTION_AS("parity", Uart, format.parity, option_choice, "The parity bit."),
     CHOICES("none", "odd", "even"), .fallback = "none"},
    {OPTION_AS("stop_bits", Uart, format.stop_bits, option_int,
               "Stop bits sent. The receiver needs only the first."),
     .fallback = "1", .least = 1, .most = 2},
    {OPTION(Uart, protocol, option_choice,
            "`raw` and `framed` upload to a framebuffer; `none` gives the signals `uart.data` and "
            "`uart.valid`."),
     CHOICES("raw", "framed", "none"), .fallback = "raw"},
    {OPTION(Uart, idle, option_time, "With `raw`: the silence that goes back to the first pixel."),
     .fallback = "100ms"},
    {OPTION_AS("layer", Uart, layer_name, option_text,
               "The name of the framebuffer to upload to, if there are several.")},
    {OPTION(Uart, send, option_group,
            "With `none`: transmits characters, and gives the signal `uart.busy`."),
     .members = send_options},
    {0},
};

static void declare(Design *design, Part *part) {
    Uart *uart = part->settings;
    const char *error;
    if (!baud_divider(design->arena, design->clock_hz, uart->format, &uart->divider, &error))
        diag_error(design->diag, option_at(part->node, "baud"), "%s", error);
    if (uart->send.start && uart->protocol != PROTOCOL_NONE)
        diag_error(design->diag, option_at(part->node, "send"),
                   "'send' needs the UART to itself; add 'protocol: none'");
    if (uart->layer_name && uart->protocol == PROTOCOL_NONE)
        diag_error(design->diag, option_at(part->node, "layer"),
                   "protocol 'none' writes to no layer; remove 'layer', or use 'raw' or 'framed'");
    design_add_port(design, PORT_ASYNCHRONOUS,
                    (Port){"uart_rx", INPUT, 1, part->at, .connector = ON_UART_RX});
    if (uart_transmits(uart))
        design_add_port(
            design, PORT_ASYNCHRONOUS,
            (Port){"uart_tx", OUTPUT, 1, part->at, .connector = ON_UART_TX, .wants_pin = true});
    Signal *damage = signal_offer(design, "uart.error", 1, part->at);
    damage->is_pulse = true;
    uart->error = damage;
    if (uart->protocol != PROTOCOL_NONE)
        return;
    uart->data = signal_declare(design, "uart.data", uart->format.bits, FROM_DESIGN, part->at);
    Signal *valid = signal_declare(design, "uart.valid", 1, FROM_DESIGN, part->at);
    valid->is_pulse = true;
    valid->line = &uart->format;
    uart->valid = valid;
    if (uart->send.start)
        uart->busy = signal_declare(design, "uart.busy", 1, FROM_DESIGN, part->at);
}

static void prepare(Design *design, Part *part) {
    Uart *uart = part->settings;
    const SignalUse *data = uart->send.data;
    if (data && data->width > uart->format.bits)
        diag_error(design->diag, data->at, "a character has %d bits, but '%s' has %d; %s",
                   uart->format.bits, data->text, data->width,
                   signal_narrowing_advice(design->arena, data, uart->format.bits));
    if (uart->protocol == PROTOCOL_NONE)
        return;
    Store *store = store_find(design, part, uart->layer_name,
                              ", or give 'protocol: none' to have characters as signals");
    if ((uart->store = store))
        uart->writer = store_add_writer(design, store, "upload");
}

static int depth_code(ColorDepth depth) {
    if (depth.kind == DEPTH_RGB)
        return framed_rgb(depth.bits[RED], depth.bits[GREEN], depth.bits[BLUE]);
    return depth.kind == DEPTH_GRAY ? framed_gray(depth_bits(depth))
                                    : framed_palette(depth_bits(depth));
}

static bool plan_upload(Design *design, Uart *uart, WritePort port, const char **error) {
    Size size = uart->store->size;
    SerialLink link = {design->clock_hz,
                       uart->format,
                       size.width,
                       size.height,
                       depth_bits(uart->store->depth),
                       port};
    return uart->protocol == PROTOCOL_RAW
               ? raw_plan(design->arena, link, uart->idle, &uart->raw, error)
               : framed_plan(design->arena, link, depth_code(uart->store->depth), &uart->framed,
                             error);
}

static void connect(Design *design, Part *part) {
    Uart *uart = part->settings;
    WriteWindows windows;
    const char *error, *other_error;
    if (!uart->store || !store_windows(design, uart->store, &windows) ||
        plan_upload(design, uart, windows.each_line, &error) ||
        plan_upload(design, uart, windows.each_frame, &other_error))
        return;
    if (windows.each_line.open < windows.each_line.write_clocks)
        error = other_error;
    const char *key = uart->protocol == PROTOCOL_FRAMED && uart->format.bits != 8 ? "bits"
                      : uart->protocol == PROTOCOL_RAW && !uart->raw.idle_clocks  ? "idle"
                                                                                  : "baud";
    diag_error(design->diag, option_at(part->node, key), "%s", error);
}

const PartKind uart_part = {
    .info = {.name = "uart",
             .help = "A serial port, on `uart_rx` and, if the design transmits, `uart_tx`. The "
                     "signal `uart.error` tells of each damaged character.",
             KIND_SETTINGS(Uart, options)},
    .declare = declare,
    .prepare = prepare,
    .connect = connect,
    .build = uart_build,
};
