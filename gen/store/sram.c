/* The chip itself holds the next cell of a line ready on its pins, so a line needs no buffer, and
 * reading may take every clock of it. Other reads, and writes, go between lines. */
#include "store/sram.h"

#include <math.h>

#include "base/numbers.h"
#include "design/board_choice.h"

/* A write, and the two cells that are fetched before a line, take no longer than so many reads. */
enum { DEFAULT_WIDTH = 16, READS_BEFORE_A_LINE = 7 };
#define DATA_BUS "sram_data"
#define DEFAULT_ACCESS_SECONDS 10e-9

static bool is_free(Design *design, const Layer *layer) {
    FOR_EACH (other, design->layers)
        if ((*other)->index < layer->index && (*other)->store && store_in_sram((*other)->store))
            return diag_error(design->diag, option_at(layer->node, "memory"),
                              "layer '%s' has the SRAM already, and only one framebuffer can; use "
                              "'memory: block' here",
                              (*other)->name);
    return true;
}

/* A row that ended inside a word would need two reads in one word's time as it wraps round. */
static bool scroll_fits(Design *design, const Store *store) {
    int lanes = 1 << store->sram.lane_bits, width = store->size.width;
    return !scroll_moves(store->scroll.x) || width % lanes == 0 ||
           diag_error(design->diag, option_at(store->layer->node, "scroll"),
                      "%d pixels share a word of the SRAM, so to scroll sideways the width must be "
                      "a multiple of %d; make it %d in place of %d, or use 'memory: block'",
                      lanes, lanes, ceil_div(width, lanes) * lanes, width);
}

void sram_prepare(Design *design, Store *store) {
    const Layer *layer = store->layer;
    if (!is_free(design, layer))
        return;
    MemoryStyle style = store->memory;
    const BoardSram *chip = design_board_sram(design, DATA_BUS);
    SramShape *shape = &store->sram;
    int depth = store_bits(store);
    shape->width = style.width ? style.width : chip ? chip->data.count : DEFAULT_WIDTH;
    shape->access = style.access > 0 ? style.access : chip ? chip->access : DEFAULT_ACCESS_SECONDS;
    shape->margin = style.margin;
    while (depth << (shape->lane_bits + 1) <= shape->width)
        shape->lane_bits++;
    if (!scroll_fits(design, store))
        return;
    shape->parts = ceil_div(depth, shape->width);
    shape->part_bits = shape->parts > 1 ? bits_for(shape->parts - 1) : 0;
    int cells = ceil_div(store->stride * store->size.height, 1 << shape->lane_bits);
    shape->buffer_bits = store_buffers(store) - 1;
    shape->words = cells << (shape->buffer_bits + shape->part_bits);
    design->demands.before_a_line =
        READS_BEFORE_A_LINE * shape->parts * sram_clocks(design, *shape).read;

    Location at = option_at(layer->node, "memory");
    design_add_port(design, PORT_IO_REGISTER,
                    (Port){"sram_addr", OUTPUT,
                           bits_for(cells - 1) + shape->buffer_bits + shape->part_bits, at,
                           .connector = ON_SRAM_ADDRESS, .wants_pin = true});
    Port *in =
        design_add_port(design, PORT_IO_REGISTER,
                        (Port){"sram_din", INPUT, shape->width, at, .connector = ON_SRAM_DATA});
    Port *out =
        design_add_port(design, PORT_IO_REGISTER,
                        (Port){"sram_dout", OUTPUT, shape->width, at, .connector = ON_SRAM_DATA});
    Port *drive = design_add_port(design, PORT_IO_REGISTER,
                                  (Port){"sram_drive", OUTPUT, 1, at, .connector = ON_SRAM_DATA});
    design_add_tristate(design, DATA_BUS, in, out, drive);
    design_add_port(
        design, PORT_IO_REGISTER,
        (Port){"sram_we_n", OUTPUT, 1, at, .connector = ON_SRAM_WE_N, .wants_pin = true});
    design_add_port(design, PORT_IO_REGISTER,
                    (Port){"sram_oe_n", OUTPUT, 1, at, .connector = ON_SRAM_OE_N});
}

static int clocks_for(const Design *design, double seconds) {
    /* 80 ns at 50 MHz is 4 clocks, however the product rounds. */
    return max_int(1, (int)ceil(seconds * design->clock_hz - 1e-9));
}

SramClocks sram_clocks(const Design *design, SramShape shape) {
    return (SramClocks){clocks_for(design, shape.access + shape.margin),
                        clocks_for(design, shape.access / 2)};
}

/* These follow the states of the sram_sequencer core. */
static int write_clocks(SramShape shape, SramClocks clocks) {
    return 1 + (shape.lane_bits ? clocks.read : 0) + shape.parts * (clocks.turn + clocks.read + 1);
}

/* Before a line, a write may have to end, and two cells must be fetched. */
static int lead_ticks(const Design *design, SramShape shape) {
    SramClocks clocks = sram_clocks(design, shape);
    return (write_clocks(shape, clocks) + 2 * shape.parts * clocks.read) / design->clocks_per_pixel;
}

static int shown_length(Amount position, int length, int screen) {
    if (position.signal)
        return screen;
    return max_int(1, min_int(position.number + length, screen) - max_int(position.number, 0));
}

static bool reads_keep_up(Design *design, const Layer *layer) {
    SramShape shape = layer->store->sram;
    int read = sram_clocks(design, shape).read, lanes = 1 << shape.lane_bits;
    int available = lanes * layer->place.scale * design->clocks_per_pixel / shape.parts;
    if (read <= available)
        return true;
    double ns = 1e9 / design->clock_hz;
    int scale = ceil_div(read * shape.parts, lanes * design->clocks_per_pixel);
    const char *by_scale =
        scale <= MAX_SCALE ? text_format(design->arena, "a 'scale' of %d, ", scale) : "";
    return diag_error(
        design->diag, option_at(layer->node, "memory"),
        "the SRAM is too slow: a read takes %d clock%s of %.4g ns (%g ns access and %g ns margin), "
        "but the picture needs a word of %d bits every %.4g ns; use %sa smaller "
        "'color_depth', or a faster or wider chip",
        read, read > 1 ? "s" : "", ns, shape.access * 1e9, shape.margin * 1e9, shape.width,
        ns * lanes * layer->place.scale * design->clocks_per_pixel / shape.parts, by_scale);
}

bool sram_windows(Design *design, const Store *store, WriteWindows *windows) {
    const Layer *layer = store->layer;
    if (design->diag->errors || !reads_keep_up(design, layer))
        return false;
    SramShape shape = layer->store->sram;
    Placement place = layer->place;
    int line = axis_total(design->timing.h), lines = axis_total(design->timing.v);
    int gap = line - shown_length(place.x, place.size.width * place.scale, design->screen.width);
    int rows = shown_length(place.y, place.size.height * place.scale, design->screen.height);
    int lead = lead_ticks(design, shape), clocks = design->clocks_per_pixel;
    if (gap <= lead)
        return diag_error(design->diag, option_at(layer->node, "memory"),
                          "the SRAM needs %d pixel times (%.0f ns) between lines, but this layer "
                          "leaves %d; use a mode with more horizontal blanking, a narrower layer "
                          "or a faster chip",
                          lead + 1, (lead + 1) * clocks * 1e9 / design->clock_hz, gap);
    /* A write is taken as it starts, so the last one may run on past the window's end. */
    int write = write_clocks(shape, sram_clocks(design, shape));
    int open = (gap - lead) * clocks + write - 1;
    /* A matrix output stretches each active line, perhaps while the SRAM is being read. */
    double frame = round(design->clock_hz / design->refresh_hz);
    double stretch = ceil((frame - (double)lines * line * clocks) / design->timing.v.active);
    windows->each_line = windows->each_frame =
        (WritePort){write, open, (int)fmin(line * clocks + stretch, INT32_MAX)};
    if (frame <= INT32_MAX)
        windows->each_frame = (WritePort){write, open + (lines - rows) * line * clocks, (int)frame};
    return true;
}

/* What the sequencer tells the registers around it. */
typedef struct {
    Expr *start_line, *take, *gather, *start_access, *merge, *shift, *fetched, *part;
} Strobes;

static Expr *lane_of(SramShape shape, Expr *address) {
    return shape.lane_bits ? ex_resize(address, shape.lane_bits) : ex_false(address->circuit);
}

static Expr *cell_of(SramShape shape, Expr *address, int bits) {
    return ex_slice(ex_resize(address, shape.lane_bits + bits), shape.lane_bits + bits - 1,
                    shape.lane_bits);
}

static Expr *pixel_in(Expr *cell, int lane, int depth) {
    return ex_slice(cell, (lane + 1) * depth - 1, lane * depth);
}

static Instance *add_sequencer(Plan *plan, SramShape shape, const Scan *scan, Timed address) {
    int lead = lead_ticks(plan->design, shape);
    Expr *early = scan_open(plan, address.delay - lead, 0).x.running;
    plan->chain->warm_up += lead;
    circuit_section(plan->circuit,
                    "The SRAM serves the picture from %d pixel times before a line "
                    "to its end, and writes otherwise.",
                    lead);
    Expr *soon = circuit_wire("line_soon", early);
    Expr *columns = plan_delay(plan, "reading", scan->x.running, address.delay);
    Expr *step = plan_delay(plan, "next_pixel", scan->x.step, address.delay);
    Expr *last_lane = ex_equals(lane_of(shape, address.value), low_mask(shape.lane_bits));
    Expr *used_up =
        circuit_wire("cell_used_up", ex_and(ex_and(plan->ce, columns), ex_and(step, last_lane)));
    SramClocks clocks = sram_clocks(plan->design, shape);
    Instance *core = circuit_core(plan->circuit, "sram_sequencer", "sequencer");
    instance_parameter(core, "READ_CLOCKS", clocks.read);
    instance_parameter(core, "TURN_CLOCKS", clocks.turn);
    instance_parameter(core, "TIMER_BITS", bits_for(clocks.read - 1));
    instance_parameter(core, "MERGES", shape.lane_bits > 0);
    instance_parameter(core, "PARTS", shape.parts);
    instance_parameter(core, "PART_BITS", max_int(shape.part_bits, 1));
    instance_bit_in(core, "rows", scan->y.running);
    instance_bit_in(core, "soon", soon);
    instance_bit_in(core, "columns", columns);
    instance_bit_in(core, "used_up", used_up);
    return core;
}

static Strobes connect_sequencer(Plan *plan, Instance *core, SramShape shape, Request request) {
    Strobes strobes;
    instance_bit_in(core, "valid", request.valid);
    instance_bit_in(core, "reads", request.reads);
    circuit_drive(request.ready, instance_bit_out(core, "ready", "sram_free"));
    strobes.start_line = instance_bit_out(core, "start_line", "start_line");
    strobes.take = instance_bit_out(core, "take", "take");
    strobes.gather = instance_bit_out(core, "gather", "gather");
    strobes.merge = instance_bit_out(core, "merge", "merge");
    strobes.shift = instance_bit_out(core, "shift", "shift");
    strobes.fetched = instance_bit_out(core, "fetched", "fetched");
    strobes.part = instance_bus_out(core, "part", "part", max_int(shape.part_bits, 1));
    strobes.start_access = circuit_wire("start_access", ex_and(request.valid, request.ready));
    static const char *const pins[] = {"drive", "we_n", "oe_n"};
    for (int i = 0; i < COUNT_OF(pins); i++) {
        Expr *pin = instance_bit_out(core, pins[i], pins[i]);
        circuit_drive(plan_port(plan, plan_name(plan, "sram_%s", pins[i])), pin);
    }
    return strobes;
}

/* The cell after `cell` on a line. In a picture that scrolls, a row's first follows its last. */
static Expr *next_cell(Plan *plan, SramShape shape, Strobes strobes, Track x, Expr *cell) {
    int last = (x.count >> shape.lane_bits) - 1;
    if (!x.wraps || !last)
        return x.wraps ? cell : ex_plus(cell, 1);
    Expr *column = circuit_register(plan->circuit, "chip_column", bits_for(last), NULL);
    Expr *row_ends = circuit_wire("row_ends", ex_reached(column, (uint64_t)last));
    register_when(column, strobes.start_line, cell_of(shape, x.first, column->width));
    register_when(column, strobes.take, ex_mux(row_ends, ex_like(column, 0), ex_plus(column, 1)));
    return ex_mux(row_ends, ex_plus(cell, -last), ex_plus(cell, 1));
}

static void build_address(Plan *plan, SramShape shape, Strobes strobes, Track x, Expr *shown,
                          Expr *asked, Expr *shown_buffer) {
    Expr *pins = plan_port(plan, "sram_addr");
    int bits = pins->width - shape.buffer_bits - shape.part_bits;
    circuit_section(plan->circuit, "The chip's address. During a line it is one cell ahead.");
    Expr *cell = circuit_register(plan->circuit, "chip_address", bits, NULL);
    register_when(cell, strobes.start_line, cell_of(shape, shown, bits));
    register_when(cell, strobes.start_access, cell_of(shape, asked, bits));
    register_when(cell, strobes.take, next_cell(plan, shape, strobes, x, cell));
    if (shown_buffer) {
        Expr *buffer = circuit_register(plan->circuit, "chip_buffer", 1, NULL);
        register_when(buffer, strobes.start_line, shown_buffer);
        register_when(buffer, strobes.start_access, ex_not(shown_buffer));
        cell = ex_concat(cell, buffer);
    }
    circuit_drive(pins, ex_concat(cell, shape.part_bits ? strobes.part : NULL));
}

static void build_write_data(Plan *plan, SramShape shape, Strobes strobes, Expr *data, Expr *lane) {
    Circuit *circuit = plan->circuit;
    int depth = data->width, lanes = 1 << shape.lane_bits;
    circuit_section(circuit, "%s",
                    lanes > 1 ? "What is written: the new pixel, among its neighbours as read."
                              : "What is written, low bits first.");
    Expr *word = NULL;
    for (int i = 0; i < lanes; i++) {
        Expr *pixel = circuit_register(circuit, plan_name(plan, "chip_data%d", i), depth, NULL);
        register_when(pixel, strobes.start_access, data);
        if (lanes > 1)
            register_when(pixel, ex_and(strobes.merge, ex_not(ex_equals(lane, (uint64_t)i))),
                          pixel_in(plan_port(plan, "sram_din"), i, depth));
        if (shape.parts > 1)
            register_when(pixel, strobes.shift,
                          ex_resize(ex_shift_right(pixel, shape.width), depth));
        word = ex_concat(pixel, word);
    }
    circuit_drive(plan_port(plan, "sram_dout"), ex_resize(word, shape.width));
}

static Expr *build_cell(Plan *plan, SramShape shape, Strobes strobes, int depth, Expr *loads) {
    Circuit *circuit = plan->circuit;
    int lanes = 1 << shape.lane_bits;
    if (shape.parts > 1)
        circuit_section(circuit, "The pixel being shown, gathered from %d words.", shape.parts);
    else
        circuit_section(circuit, "The word being shown, which holds %d pixel%s.", lanes,
                        lanes > 1 ? "s" : "");
    Expr *incoming = plan_port(plan, "sram_din");
    if (shape.parts > 1) {
        Expr *earlier =
            circuit_register(circuit, "low_parts", (shape.parts - 1) * shape.width, strobes.gather);
        incoming = ex_concat(incoming, earlier);
        register_otherwise(earlier, ex_shift_right(incoming, shape.width));
    }
    return circuit_stage("shown_cell", ex_resize(incoming, lanes * depth), loads);
}

static Expr *pick_pixel(SramShape shape, Expr *cell, Expr *lane) {
    int lanes = 1 << shape.lane_bits, depth = cell->width / lanes;
    Expr *pixel = pixel_in(cell, lanes - 1, depth);
    for (int i = lanes - 2; i >= 0; i--)
        pixel = ex_mux(ex_equals(lane, (uint64_t)i), pixel_in(cell, i, depth), pixel);
    return pixel;
}

Timed sram_build(Plan *plan, const Store *store, const Scan *scan, Timed address, Request request,
                 Expr *shown, SramAnswer *answer) {
    const Layer *layer = store->layer;
    SramShape shape = store->sram;
    memory_new(plan, (MemoryShape){.name = layer->name,
                                   .kind = MEMORY_SRAM,
                                   .words = shape.words,
                                   .bits = shape.width,
                                   .writable = true,
                                   .layer = layer,
                                   .at = layer->node->at});
    Instance *core = add_sequencer(plan, shape, scan, address);
    Strobes strobes = connect_sequencer(plan, core, shape, request);
    build_address(plan, shape, strobes, scan->x, address.value, request.address, shown);
    Expr *lane = circuit_stage("lane", lane_of(shape, request.address), strobes.start_access);
    if (store->writers.count)
        build_write_data(plan, shape, strobes, request.data, lane);
    else
        circuit_drive(plan_port(plan, "sram_dout"), ex_constant(plan->circuit, shape.width, 0));
    /* Between lines, the same register serves the readers. */
    Expr *loads = store->readers.count ? ex_or(strobes.take, strobes.fetched) : strobes.take;
    Expr *cell = build_cell(plan, shape, strobes, store_bits(store), loads);
    Expr *word = plan_stage(plan, "word", pick_pixel(shape, cell, lane_of(shape, address.value)));
    answer->due = circuit_stage("cell_read", strobes.fetched, NULL);
    answer->word = pick_pixel(shape, cell, lane);
    return (Timed){word, address.delay + 1};
}
