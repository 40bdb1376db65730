/* Wires up the UART's cores. */
#include "kinds/parts/uart/uart.h"

enum { PACKET_BUFFER_BITS = 9, DEEPEST_QUEUE_IN_LOGIC = 16 };

typedef struct {
    Expr *data, *valid, *error;
} Received;

static Instance *add_core(Plan *plan, const char *name, const char *label) {
    Instance *core = circuit_core(plan->circuit, name, label);
    instance_bit_in(core, "rst", plan->circuit->rst);
    return core;
}

static Instance *add_line_core(Plan *plan, const Uart *uart, const char *name, const char *label) {
    Instance *core = add_core(plan, name, label);
    instance_parameter(core, "BITS", uart->format.bits);
    instance_parameter(core, "PARITY", uart->format.parity);
    instance_parameter(core, "DIVISOR", uart->divider.divisor);
    instance_parameter(core, "FRACTION", uart->divider.fraction);
    instance_parameter(core, "COUNT_BITS", uart->divider.count_bits);
    return core;
}

static Received build_receiver(Plan *plan, const Uart *uart) {
    circuit_section(plan->circuit, "The receiver. The divider gives %.0f baud.",
                    uart->divider.baud);
    Instance *core = add_line_core(plan, uart, "uart_rx", "receiver");
    instance_async_in(core, "rx", plan_port(plan, "uart_rx"));
    Received received;
    received.data = instance_bus_out(core, "data", "rx_data", uart->format.bits);
    received.valid = instance_bit_out(core, "valid", "rx_valid");
    received.error = instance_bit_out(core, "error", "rx_error");
    return received;
}

/* Returns `busy`. */
static Expr *build_transmitter(Plan *plan, const Uart *uart, Expr *data, Expr *start) {
    circuit_section(plan->circuit, "The transmitter.");
    Instance *core = add_line_core(plan, uart, "uart_tx", "transmitter");
    instance_parameter(core, "STOP_BITS", uart->format.stop_bits);
    instance_parameter(core, "ON_EDGE", uart->protocol == PROTOCOL_NONE);
    instance_bus_in(core, "data", ex_resize(data, uart->format.bits));
    instance_bit_in(core, "start", start);
    Expr *busy = instance_bit_out(core, "busy", "tx_busy");
    Expr *line = instance_bit_out(core, "tx", "tx_line");
    circuit_drive(plan_port(plan, "uart_tx"), line);
    return busy;
}

static const Net *provide(Plan *plan, const Signal *signal, Expr *value) {
    const Net *probe = circuit_probe(text_replace(plan->arena, signal->name, ".", "_"), value);
    plan_provide(plan, signal, ex_net(plan->circuit, (Net *)probe));
    return probe;
}

static void build_signals(Plan *plan, const Uart *uart, Received received) {
    UartProbes *probes = PLAN_RECORD(plan, uart, UartProbes);
    probes->data = provide(plan, uart->data, received.data);
    probes->valid = provide(plan, uart->valid, received.valid);
    if (!uart->send.start)
        return;
    Expr *data = plan_signal_now(plan, uart->send.data);
    Expr *start = plan_signal_now(plan, uart->send.start);
    probes->busy = provide(plan, uart->busy, build_transmitter(plan, uart, data, start));
}

/* What both loaders have: the picture's shape, the characters, and a write port. */
static Writer connect_loader(Instance *core, const Uart *uart, Received received, Expr *ready) {
    const SerialLink *link = uart_link(uart);
    PictureAddressing addressing = uart->store->addressing;
    instance_parameter(core, "DEPTH", link->depth);
    instance_parameter(core, "WIDTH", link->width);
    instance_parameter(core, "HEIGHT", link->height);
    instance_parameter(core, "COLUMN_BITS", addressing.column_bits);
    instance_parameter(core, "ADDRESS_BITS", addressing.address_bits);
    instance_bus_in(core, "rx_data", received.data);
    instance_bit_in(core, "rx_valid", received.valid);
    Writer writer = {.valid = instance_bit_out(core, "wr_valid", "write"), .ready = ready};
    instance_bit_in(core, "wr_ready", ready);
    writer.address = instance_bus_out(core, "wr_address", "address", addressing.address_bits);
    writer.data = instance_bus_out(core, "wr_data", "word", link->depth);
    return writer;
}

static Memory *add_buffer(Plan *plan, const Part *part, const char *name, int words, int bits) {
    return memory_new(
        plan, (MemoryShape){.name = name,
                            .kind = words > DEEPEST_QUEUE_IN_LOGIC ? MEMORY_BLOCK : MEMORY_LUT,
                            .words = words,
                            .bits = bits,
                            .writable = true,
                            .at = part->at});
}

static Writer build_queue(Plan *plan, const Part *part, Writer incoming, Expr *ready) {
    int bits = ((const Uart *)part->settings)->raw.queue_bits;
    circuit_section(plan->circuit, "Up to %d pixels wait here while the memory is busy.",
                    (1 << bits) - 1);
    Instance *core = add_core(plan, "write_queue", "queue");
    instance_parameter(core, "QUEUE_BITS", bits);
    instance_bit_in(core, "in_valid", incoming.valid);
    Expr *valid = instance_bit_out(core, "out_valid", "queued");
    instance_bit_in(core, "out_ready", ready);
    Expr *tail = instance_bus_out(core, "queue_wr_address", "tail", bits);
    Expr *head = instance_bus_out(core, "queue_rd_address", "head", bits);
    Expr *entry = ex_concat(incoming.address, incoming.data);
    Memory *entries = add_buffer(plan, part, "uart_queue", 1 << bits, entry->width);
    memory_write(plan, entries, incoming.valid, tail, entry);
    Expr *oldest = memory_read(plan, entries, head, ex_true(plan->circuit));
    return (Writer){valid, ready, ex_top(oldest, incoming.address->width),
                    ex_resize(oldest, incoming.data->width)};
}

static Writer build_raw(Plan *plan, const Part *part, Received received, Expr *ready) {
    const Uart *uart = part->settings;
    circuit_section(plan->circuit,
                    "Characters become pixels. A silence of %g ms goes back to the first.",
                    uart->idle * 1e3);
    Instance *core = add_core(plan, "raw_loader", "loader");
    instance_parameter(core, "BITS", uart->format.bits);
    instance_parameter(core, "IDLE_CLOCKS", uart->raw.idle_clocks);
    instance_parameter(core, "IDLE_BITS", uart->raw.idle_bits);
    instance_bit_in(core, "rx_error", received.error);
    if (!uart->raw.queue_bits)
        return connect_loader(core, uart, received, ready);
    return build_queue(plan, part, connect_loader(core, uart, received, ex_true(plan->circuit)),
                       ready);
}

static Writer build_framed(Plan *plan, const Part *part, Received received, Expr *ready) {
    const Uart *uart = part->settings;
    circuit_section(plan->circuit, "Packets become pixels, and each gets a reply.");
    Instance *core = add_core(plan, "packet_loader", "loader");
    instance_parameter(core, "DEPTH_CODE", uart->framed.picture.depth_code);
    instance_parameter(core, "SEED_HIGH", uart->framed.seed_high);
    instance_parameter(core, "SEED_LOW", uart->framed.seed_low);
    Writer writer = connect_loader(core, uart, received, ready);
    Expr *reply = instance_bus_out(core, "tx_data", "tx_data", 8);
    Expr *start = instance_bit_out(core, "tx_start", "tx_start");
    Expr *store = instance_bit_out(core, "buffer_wr_enable", "store");
    Expr *store_at = instance_bus_out(core, "buffer_wr_address", "store_at", PACKET_BUFFER_BITS);
    Expr *stored = instance_bus_out(core, "buffer_wr_data", "stored", 8);
    Expr *fetch_at = instance_bus_out(core, "buffer_rd_address", "fetch_at", PACKET_BUFFER_BITS);

    circuit_section(plan->circuit, "Room for two packets.");
    Memory *buffer = add_buffer(plan, part, "uart_packets", 1 << PACKET_BUFFER_BITS, 8);
    memory_write(plan, buffer, store, store_at, stored);
    instance_bus_in(core, "buffer_rd_data",
                    memory_read(plan, buffer, fetch_at, ex_true(plan->circuit)));
    instance_bit_in(core, "tx_busy", build_transmitter(plan, uart, reply, start));
    return writer;
}

void uart_build(Plan *plan, const Part *part) {
    const Uart *uart = part->settings;
    bool raw = uart->protocol == PROTOCOL_RAW;
    const char *job = !uart->store ? "as signals"
                                   : plan_name(plan, "%s uploads to layer \"%s\"",
                                               raw ? "raw" : "framed", uart->store->layer->name);
    circuit_module(
        plan->circuit, "serial",
        plan_name(plan, "The UART: %s, %s.", uart_format_text(plan->arena, uart->format), job));
    Received received = build_receiver(plan, uart);
    if (uart->error->is_used)
        PLAN_RECORD(plan, uart, UartProbes)->error = provide(plan, uart->error, received.error);
    if (!uart->store) {
        build_signals(plan, uart, received);
        return;
    }
    Writer *writer = store_writer(plan, uart->store, uart->writer);
    *writer = (raw ? build_raw : build_framed)(plan, part, received, writer->ready);
    PLAN_RECORD(plan, uart, UartProbes)->written =
        circuit_probe("pixel_uploaded", ex_and(writer->valid, writer->ready));
}
