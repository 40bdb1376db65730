/* What `put` adds to a console: a queue, a parser, and a screen that writes the cells. */
#include <math.h>

#include "kinds/layers/console/console.h"

enum {
    USUAL_BAUD = 115200,
    CLOCKS_A_COMMAND = 4, /* beside those of its writes */
    LEAST_NUMBER_BITS = 4,
    MOST_QUEUE_BITS_IN_LOGIC = 3,
    MOST_QUEUE_BITS = 11,
};

/* The strobes that go from the parser to the screen. */
static const char *const commands[] = {
    "print", "carriage_return", "line_feed",    "backspace", "tab",
    "move",  "place",           "erase_screen", "erase_line"};

/* The UART that feeds it, or NULL. */
static const UartFormat *line_of(Put put) {
    const Signal *valid = put.valid->signal;
    return (valid->pulse ? valid->pulse : valid)->line;
}

/* With one stop bit, as a receiver asks for no more. */
static UartFormat fastest_line(Put put) {
    UartFormat line = line_of(put) ? *line_of(put) : (UartFormat){USUAL_BAUD, .bits = CODE_BITS};
    line.stop_bits = 1;
    if (put.baud)
        line.baud = put.baud;
    return line;
}

/* A register or a contact cannot be high for just one clock. */
static void warn_of_level(Design *design, const Layer *layer, const SignalUse *valid) {
    SignalOrigin origin = valid->signal->origin;
    if (origin == FROM_REGISTER || origin_is_contact(origin))
        diag_warning(design->diag, valid->at,
                     "the terminal takes a character in every clock in which '%s' is high; for one "
                     "at each rise, write 'valid: \"%s and not seen\"', and under 'signals', "
                     "'seen: {toggle: \"%s != seen and %s.ready\"}'",
                     valid->text, valid->text, valid->text, layer->name);
}

/* How many whole cells lie before `end`. */
static int cells_before(int end, Amount start, int cell) {
    return start.signal ? INT32_MAX : max_int(end - start.number, 0) / cell;
}

/* The newest text stands in the last row, and wraps after the last column. */
static void warn_of_hidden_cells(Design *design, const Layer *layer) {
    Placement place = layer->place;
    Size cells = layer->store->size, cell = layer->store->cell, screen = design->screen;
    Size shown = {min_int(min_int(cells.width, place.size.width / cell.width),
                          cells_before(screen.width, place.x, cell.width * place.scale)),
                  min_int(min_int(cells.height, place.size.height / cell.height),
                          cells_before(screen.height, place.y, cell.height * place.scale))};
    if (shown.width && shown.height && (shown.width < cells.width || shown.height < cells.height))
        diag_warning(design->diag, option_at(layer->node, "cells"),
                     "the terminal has %dx%d cells, but there is room for %dx%d, so it will type "
                     "out of sight; give it 'cells: [%d, %d]'",
                     cells.width, cells.height, shown.width, shown.height, shown.width,
                     shown.height);
}

void terminal_prepare(Design *design, Layer *layer) {
    Console *console = layer->settings;
    const SignalUse *data = console->put.data;
    if (data->width > CODE_BITS)
        diag_error(design->diag, data->at, "a terminal takes %d bits, but '%s' has %d; %s",
                   CODE_BITS, data->text, data->width,
                   signal_narrowing_advice(design->arena, data, CODE_BITS));
    warn_of_level(design, layer, console->put.valid);
    console->line = fastest_line(console->put);
    console->writer = store_add_writer(design, &console->store, "terminal");
}

/* The queue holds what comes while the whole screen is erased. Any character may erase a row. */
void terminal_connect(Design *design, Layer *layer) {
    Console *console = layer->settings;
    const Store *store = &console->store;
    WriteWindows windows;
    if (!store_windows(design, store, &windows))
        return;
    warn_of_hidden_cells(design, layer);
    double seconds = uart_character_seconds(console->line), character = design->clock_hz * seconds;
    double row = (double)store->stride * windows.each_line.write_clocks;
    double waiting = ceil((row * store->size.height + CLOCKS_A_COMMAND) / character) + 1;
    double needed = fmax(row, 8) + CLOCKS_A_COMMAND;
    console->queue_bits = bits_for((int64_t)fmin(waiting, (1 << MOST_QUEUE_BITS) - 1));
    console->keeps_up = needed <= character;
    if (!console->keeps_up)
        diag_warning(design->diag, option_at(layer->node, "put"),
                     "at %d baud a character lasts %.0f clocks, but scrolling takes %.0f, so a "
                     "UART's text may be lost; use a clock of %s or more, or a lower 'baud' in %s",
                     console->line.baud, floor(character), needed,
                     text_frequency(design->arena, needed / seconds),
                     !console->put.baud && line_of(console->put) ? "'uart'" : "'put'");
}

/* The oldest character. `ready` is for the parser to drive. */
typedef struct {
    Expr *data, *valid, *ready;
    Expr *takes, *is_full, *is_empty;
} Queue;

static Queue build_queue(Plan *plan, const Layer *layer) {
    Circuit *circuit = plan->circuit;
    const Console *console = layer->settings;
    const Signal *ready = console->store.port.ready;
    int bits = console->queue_bits;
    circuit_section(circuit, "Up to %d characters wait here while the terminal is busy.",
                    (1 << bits) - 1);
    Queue queue = {.takes = circuit_declare(circuit, "takes", 1)};
    queue.ready = circuit_declare(circuit, "obeys", 1);
    Instance *core = circuit_core(circuit, "write_queue", "queue");
    instance_parameter(core, "QUEUE_BITS", bits);
    instance_bit_in(core, "rst", circuit->rst);
    instance_bit_in(core, "in_valid", queue.takes);
    queue.valid = instance_bit_out(core, "out_valid", "queued");
    instance_bit_in(core, "out_ready", queue.ready);
    Expr *tail = instance_bus_out(core, "queue_wr_address", "tail", bits);
    Expr *head = instance_bus_out(core, "queue_rd_address", "head", bits);
    queue.is_empty = ex_equal(tail, head);
    queue.is_full = circuit_wire("queue_full", ex_equal(ex_plus(tail, 1), head));
    Expr *may = put_is_strobe(console->put)
                    ? ex_not(queue.is_full)
                    : plan_signal_now(plan, &(SignalUse){.signal = ready, .width = 1});
    circuit_drive(queue.takes, ex_and(plan_signal_now(plan, console->put.valid), may));

    bool in_logic = bits <= MOST_QUEUE_BITS_IN_LOGIC || console->store.memory.kind == MEMORY_LUT;
    Memory *entries =
        memory_new(plan, (MemoryShape){.name = plan_name(plan, "%s_queue", layer->name),
                                       .kind = in_logic ? MEMORY_LUT : MEMORY_BLOCK,
                                       .words = 1 << bits,
                                       .bits = CODE_BITS,
                                       .writable = true,
                                       .cleared = true,
                                       .at = layer->node->at});
    memory_write(plan, entries, queue.takes, tail,
                 ex_resize(plan_signal_now(plan, console->put.data), CODE_BITS));
    queue.data = memory_read(plan, entries, head, ex_true(circuit));
    if (entries->latency != 1)
        internal_error("a terminal's queue has several banks");
    return queue;
}

static void pass_on(Instance *parser, Instance *screen, const char *port, int width) {
    instance_bus_in(screen, port, instance_bus_out(parser, port, port, width));
}

static Writer *build_cores(Plan *plan, const Console *console, Queue queue, TerminalNets *nets) {
    Circuit *circuit = plan->circuit;
    const Store *store = &console->store;
    int number_bits =
        max_int(bits_for(max_int(store->size.width, store->size.height)), LEAST_NUMBER_BITS);
    int address_bits = max_int(store->addressing.address_bits, number_bits);
    circuit_section(circuit, "The terminal: characters become commands, and those write cells.");
    nets->waits = circuit_declare(circuit, "waits", 1);
    Instance *parser = circuit_core(circuit, "terminal_parser", "parser");
    instance_parameter(parser, "NUMBER_BITS", number_bits);
    instance_bit_in(parser, "rst", circuit->rst);
    instance_bus_in(parser, "in_data", queue.data);
    instance_bit_in(parser, "in_valid", queue.valid);
    circuit_drive(queue.ready, instance_bit_out(parser, "in_ready", "parsed"));
    instance_bit_in(parser, "busy", nets->waits);

    Instance *screen = circuit_core(circuit, "terminal_screen", "screen");
    instance_parameter(screen, "COLUMNS", store->size.width);
    instance_parameter(screen, "ROWS", store->size.height);
    instance_parameter(screen, "STRIDE", store->stride);
    instance_parameter(screen, "NUMBER_BITS", number_bits);
    instance_parameter(screen, "ADDRESS_BITS", address_bits);
    instance_bit_in(screen, "rst", circuit->rst);
    nets->busy = instance_bit_out(screen, "busy", "terminal_busy");
    for (int i = 0; i < COUNT_OF(commands); i++)
        instance_bit_in(screen, commands[i], instance_bit_out(parser, commands[i], commands[i]));
    pass_on(parser, screen, "code", CODE_BITS);
    pass_on(parser, screen, "colors", 2 * COLOR_BITS);
    pass_on(parser, screen, "first", number_bits);
    pass_on(parser, screen, "second", number_bits);

    int bits = store->addressing.address_bits;
    Writer *writer = store_writer(plan, store, console->writer);
    writer->valid = instance_bit_out(screen, "wr_valid", "pen_down");
    instance_bit_in(screen, "wr_ready", writer->ready);
    writer->address =
        ex_resize(instance_bus_out(screen, "wr_address", "pen_address", address_bits), bits);
    writer->data =
        ex_resize(instance_bus_out(screen, "wr_data", "pen_word", CODE_BITS + 2 * COLOR_BITS),
                  store_bits(store));
    nets->origin = ex_resize(instance_bus_out(screen, "origin", "origin", address_bits), bits);
    nets->cursor = ex_resize(instance_bus_out(screen, "cursor", "cursor", address_bits), bits);
    return writer;
}

void terminal_build(Plan *plan, const Layer *layer) {
    const Console *console = layer->settings;
    const Store *store = &console->store;
    TerminalNets *nets = PLAN_RECORD(plan, &console->put, TerminalNets);
    Queue queue = build_queue(plan, layer);
    Writer *writer = build_cores(plan, console, queue, nets);
    StoreControls *controls = store_controls(plan, store);
    controls->origin = store->size.height > 1 ? nets->origin : NULL;
    /* A write, a read or a clear must not pass the characters that were taken before it. */
    bool keeps_order = port_writes(&store->port) || store->port.read.enable;
    controls->busy = keeps_order ? ex_or(nets->busy, ex_not(queue.is_empty)) : queue.is_full;

    Expr *writes = ex_and(writer->valid, writer->ready);
    nets->takes = circuit_probe(plan_name(plan, "%s_taking", layer->name), queue.takes);
    nets->obeys = circuit_probe(plan_name(plan, "%s_obeying", layer->name), queue.ready);
    nets->writes = circuit_probe(plan_name(plan, "%s_printing", layer->name), writes);
}

/* To scroll during a clear would carry a row past it. */
void terminal_finish(Plan *plan, const Layer *layer) {
    const Console *console = layer->settings;
    const TerminalNets *nets = plan_find_record(plan, &console->put);
    Expr *clearing = store_controls(plan, &console->store)->clearing;
    circuit_drive(nets->waits, clearing ? ex_or(nets->busy, clearing) : nets->busy);
}
