/* The hardware for copies. While one line buffer is shown and wiped, the copies on the next line
 * are painted into the other, first to last, a pixel to a clock. */
#include "base/numbers.h"
#include "circuit/arithmetic.h"
#include "kinds/layers/image/copy_list.h"

typedef struct {
    Plan *plan;
    const Layer *layer;
    const ImageSettings *image;
    int scale;
    Expr *tick; /* enables the painter's registers */
} Painter;

/* The pixel being painted. */
typedef struct {
    Expr *on_screen, *x;
    Expr *across, *down; /* from its copy's corner, in the screen's pixels */
    Trait frame, flip_x, flip_y;
} Brush;

/* One pixel of blanking leaves no time to wipe a line's end before the next is painted. */
bool painter_runs_every_clock(const Design *design) {
    return design->clocks_per_pixel > 1 &&
           axis_total(design->timing.h) > design->timing.h.active + 1;
}

/* Gives `busy` its clauses: it is low in a copy's last pixel. */
static Brush paint(const Painter *painter, NextCopy next, Expr *busy) {
    Circuit *circuit = painter->plan->circuit;
    Size size = painter->image->size;
    int width = size.width * painter->scale, height = size.height * painter->scale;
    circuit_section(circuit, "Paint the %d pixels of a copy that is on this line.", width);
    Expr *on_line =
        circuit_wire("on_line", ex_and(next.shown, ex_below(next.down, (uint64_t)height)));
    Expr *idle = ex_not(busy), *take = ex_and(painter->tick, idle);
    Brush brush = {.x = circuit_register(circuit, "x", next.left->width, painter->tick)};
    brush.across = circuit_register(circuit, "across", bits_for(width - 1), painter->tick);
    register_when(brush.x, idle, next.left);
    register_otherwise(brush.x, ex_plus(brush.x, 1));
    register_when(brush.across, idle, ex_like(brush.across, 0));
    register_otherwise(brush.across, ex_plus(brush.across, 1));
    if (width > 1) {
        register_when(busy, idle, on_line);
        register_otherwise(busy, ex_not(ex_equals(brush.across, (uint64_t)width - 2)));
    }
    Expr *painting = circuit_stage("painting", on_line, take);
    brush.on_screen =
        ex_and(painting, ex_below(brush.x, (uint64_t)painter->plan->design->screen.width));
    brush.down = circuit_stage("down", ex_resize(next.down, bits_for(height - 1)), take);
    brush.frame = trait_stage("pose", next.frame, take);
    brush.flip_x = trait_stage("flip_x", next.flip_x, take);
    brush.flip_y = trait_stage("flip_y", next.flip_y, take);
    return brush;
}

/* From the screen's pixels along a copy to the picture's own, scrolled. */
static Timed own_pixel(const Painter *painter, const char *name, Expr *distance, int length,
                       Track scroll) {
    Plan *plan = painter->plan;
    Sum own =
        arithmetic_divide(plan_name(plan, "own_%s", name), distance,
                          (int64_t)length * painter->scale - 1, painter->scale, painter->tick);
    if (ex_is(scroll.first, 0))
        return (Timed){own.value, own.latency};
    Expr *sum = circuit_stage(plan_name(plan, "%s_scrolled", name),
                              ex_add(ex_resize(own.value, bits_for(2 * length - 1)), scroll.first),
                              painter->tick);
    if (is_power_of_two(length))
        return (Timed){sum, own.latency + 1};
    Expr *wrapped = ex_mux(ex_below(sum, (uint64_t)length), sum, ex_plus(sum, -length));
    return (Timed){circuit_stage(plan_name(plan, "%s_wrapped", name), wrapped, painter->tick),
                   own.latency + 2};
}

static Timed brush_address(const Painter *painter, Brush brush, Scan scroll) {
    Size size = painter->image->size;
    Expr *tick = painter->tick;
    circuit_section(painter->plan->circuit, "Where in the picture that pixel is.");
    Timed x = own_pixel(painter, "x", brush.across, size.width, scroll.x);
    Timed y = own_pixel(painter, "y", brush.down, size.height, scroll.y);
    int delay = max_int(x.delay, y.delay);
    Expr *column = circuit_delay("column", x.value, delay - x.delay, tick);
    Expr *row = circuit_delay("row", y.value, delay - y.delay, tick);
    column = sheet_mirrored(column, size.width, trait_delay("flip_x", brush.flip_x, delay, tick));
    row = sheet_mirrored(row, size.height, trait_delay("flip_y", brush.flip_y, delay, tick));
    if (ex_has_logic(column) || ex_has_logic(row)) {
        column = circuit_stage("column", column, tick);
        row = circuit_stage("row", row, tick);
        delay++;
    }
    Expr *frame = trait_delay("pose", brush.frame, delay, tick);
    Timed address = sheet_address(painter->plan, painter->layer, (Spot){frame, column, row}, tick);
    address.delay += delay;
    return address;
}

/* A word on its way into a line buffer. */
typedef struct {
    Expr *wanted, *buffer, *x, *word;
} Stroke;

/* The buffer that was painted last, as its line is shown `delay` ticks into the chain. */
static RomWord show(const Painter *painter, Stroke stroke, int delay) {
    Plan *plan = painter->plan;
    Scan scan = scan_open(plan, delay, 0);
    circuit_section(plan->circuit, "One line buffer is painted while the other is shown. Each word "
                                   "of that is wiped as soon as it is read.");
    Expr *x = track_index(plan, scan.x, "read_x");
    Expr *shown = circuit_register(plan->circuit, "shown_buffer", 1, plan->ce);
    register_when(shown, ex_not(scan.x.running), ex_not(stroke.buffer));
    Expr *wiping = plan_stage(plan, "wiping", scan.x.running);
    Expr *wipe_x = plan_stage(plan, "wipe_x", x);
    Expr *words[2];
    int latency = 0;
    for (int i = 0; i < 2; i++) {
        Expr *wipe = circuit_wire(plan_name(plan, "wipe%d", i),
                                  ex_and(wiping, ex_equals(shown, (uint64_t)i)));
        Expr *paint = circuit_wire(plan_name(plan, "paint%d", i),
                                   ex_and(stroke.wanted, ex_equals(stroke.buffer, (uint64_t)i)));
        Memory *memory = memory_new(
            plan, (MemoryShape){.name = plan_name(plan, "%s_line%d", painter->layer->name, i),
                                .words = max_int(plan->design->screen.width, 2),
                                .bits = stroke.word->width + 1,
                                .writable = true,
                                .cleared = true,
                                .layer = painter->layer,
                                .at = painter->layer->node->at});
        memory_write(plan, memory, ex_or(wipe, paint), ex_mux(wipe, wipe_x, stroke.x),
                     ex_concat(ex_not(wipe), stroke.word));
        words[i] = memory_read(plan, memory, x, plan->ce);
        latency = memory->latency;
    }
    Expr *word = plan_stage(
        plan, "line_word",
        ex_mux(plan_delay(plan, "shown_buffer", shown, latency - 1), words[1], words[0]));
    return (RomWord){ex_resize(word, stroke.word->width), ex_top(word, 1), delay + latency + 1};
}

Stream painter_build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Design *design = plan->design;
    const ImageSettings *image = layer->settings;
    Circuit *circuit = plan->circuit;
    int clocks_a_tick = painter_runs_every_clock(design) ? design->clocks_per_pixel : 1;
    Expr *tick = clocks_a_tick > 1 ? ex_true(circuit) : plan->ce;
    Painter painter = {plan, layer, image, image->copies.items[0]->layer.place.scale, tick};
    LIST_PUSH(plan->arena, circuit->current->remarks,
              plan_name(plan, "The copies are %dx%d each, and are painted a line before they show.",
                        image->size.width * painter.scale, image->size.height * painter.scale));

    Scan corner = {.x = {.first = ex_false(circuit), .count = image->size.width},
                   .y = {.first = ex_false(circuit), .count = image->size.height}};
    Scan scroll = scroll_scan(plan, &corner, image->scroll, image->size);
    /* A line's painting starts as the scan's line before ends, and lasts until this one does. */
    int width = design->screen.width, blanking = axis_total(design->timing.h) - width;
    plan_warm_up(plan, blanking + 1 + max_int(scroll.x.first_ticks, scroll.y.first_ticks));

    circuit_section(circuit, "Each line starts afresh, in the other line buffer.");
    Expr *start = clocks_a_tick > 1 ? ex_and(plan->ce, scan->y.step) : scan->y.step;
    Expr *buffer = circuit_register(circuit, "paint_buffer", 1, tick);
    register_when(buffer, start, ex_not(buffer));
    Expr *busy = image->size.width * painter.scale > 1 ? circuit_register(circuit, "busy", 1, tick)
                                                       : ex_false(circuit);
    Brush brush = paint(&painter, copy_list_build(plan, layer, scan->y, start, tick, busy), busy);
    Timed address = brush_address(&painter, brush, scroll);

    circuit_section(circuit, "The picture, and what keeps step with it.");
    MemoryShape shape = {.name = layer->name, .layer = layer, .at = layer->node->at};
    RomWord word = picture_rom_word(plan, stored_rom(image), shape, address, need, tick);
    Stroke stroke = {.word = word.color};
    stroke.wanted =
        ex_and(circuit_delay("on_screen", brush.on_screen, word.delay, tick), word.opaque);
    stroke.buffer = circuit_delay("write_buffer", buffer, word.delay, tick);
    stroke.x = circuit_delay("write_x", ex_resize(brush.x, bits_for(width - 1)), word.delay, tick);
    /* A tick for the last stroke to land, and one to see that the buffers have changed over. */
    word = show(&painter, stroke, width + word.delay / clocks_a_tick + 2);
    return picture_rom_pixel(plan, stored_rom(image), word, need);
}
