/* A plot's hardware: one bit for the trace and one for the decoration, and their colours. */
#include "base/numbers.h"
#include "kinds/layers/plot/plot.h"

static Timed later(Plan *plan, const char *name, Timed bit, int delay) {
    return (Timed){plan_delay(plan, name, bit.value, delay - bit.delay), delay};
}

Timed plot_both(Plan *plan, const char *name, Timed a, Timed b) {
    int delay = max_int(a.delay, b.delay);
    a = later(plan, name, a, delay);
    b = later(plan, name, b, delay);
    return (Timed){ex_and(a.value, b.value), delay};
}

static Expr *is_within(Expr *position, int first, int length, int count) {
    Expr *within = ex_not(ex_below(position, (uint64_t)first));
    return first + length < count
               ? ex_and(within, ex_below(position, (uint64_t)first + (uint64_t)length))
               : within;
}

Timed plot_in_area(Plan *plan, const Plot *plot, Beam beam) {
    Rect area = plot->area;
    circuit_section(plan->circuit, "The trace's area: %dx%d at (%d, %d).", area.width, area.height,
                    area.x, area.y);
    Expr *across = is_within(beam.x, area.x, area.width, beam.scan->x.count);
    Expr *down = is_within(beam.y, area.y, area.height, beam.scan->y.count);
    return (Timed){plan_stage(plan, "in_area", ex_and(across, down)), 1};
}

Timed plot_in_span(Plan *plan, Timed word, Beam beam) {
    int bits = word.value->width / 2;
    Expr *y = plan_delay(plan, "y", beam.y, word.delay);
    Expr *top = circuit_wire("top", ex_top(word.value, bits));
    Expr *bottom = circuit_wire("bottom", ex_resize(word.value, bits));
    Expr *within = ex_and(ex_not(ex_less(y, top)), ex_not(ex_greater(y, bottom)));
    return (Timed){plan_stage(plan, "in_span", within), word.delay + 1};
}

static Timed build_series(Plan *plan, const Layer *layer, Beam beam) {
    const Plot *plot = layer->settings;
    int columns = layer->place.size.width, bits = bits_for(layer->place.size.height - 1);
    uint32_t *words = NEW_ARRAY(plan->arena, uint32_t, columns);
    for (int x = 0; x < columns; x++)
        words[x] = (uint32_t)plot->spans[x].top << bits | (uint32_t)plot->spans[x].bottom;
    circuit_section(plan->circuit, "The trace: each column's top and bottom row.");
    Memory *rom = memory_new(plan, (MemoryShape){.name = plan_name(plan, "%s_trace", layer->name),
                                                 .words = columns,
                                                 .bits = 2 * bits,
                                                 .contents = words,
                                                 .layer = layer,
                                                 .at = layer->node->at});
    return plot_in_span(plan, (Timed){memory_read(plan, rom, beam.x, plan->ce), rom->latency},
                        beam);
}

/* A fixed portrait shares the decoration's ROM, unless the two differ in colour where they mix. */
static bool shares_one_rom(const Plot *plot) {
    return plot->portrait.bits && plot->decoration.bits &&
           (!plot->axes_color.given || (plot->axes && !plot->grid));
}

static Bitmap merged(Arena *arena, Bitmap a, Bitmap b) {
    Bitmap both = bitmap_new(arena, (Size){a.width, a.height});
    for (int i = 0; i < a.width * a.height; i++)
        both.bits[i] = a.bits[i] | b.bits[i];
    return both;
}

static Timed build_trace(Plan *plan, const Layer *layer, Beam beam) {
    const Plot *plot = layer->settings;
    if (plot->live)
        return plot_build_live(plan, layer, beam);
    return plot->spans ? build_series(plan, layer, beam)
                       : bitmap_build(plan, layer, "trace", plot->portrait, beam);
}

Stream plot_build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Plot *plot = layer->settings;
    circuit_section(plan->circuit, "The position within the plot.");
    Beam beam = {scan, track_index(plan, scan->x, "x"), NULL};
    beam.y = track_index(plan, scan->y, "y");
    bool shared = shares_one_rom(plot);
    Timed ink = {ex_false(plan->circuit), 0};
    if (shared)
        ink = bitmap_build(plan, layer, "picture",
                           merged(plan->arena, plot->decoration, plot->portrait), beam);
    else if (plot->decoration.bits)
        ink = bitmap_build(plan, layer, "axes", plot->decoration, beam);
    Timed trace = !shared                  ? build_trace(plan, layer, beam)
                  : plot->axes_color.given ? plot_in_area(plan, plot, beam)
                                           : ink;

    circuit_section(plan->circuit, "The trace lies over the axes.");
    int delay = max_int(ink.delay, trace.delay);
    ink = later(plan, "on_axes", ink, delay);
    trace = later(plan, "on_trace", trace, delay);
    Stream stream = stream_paint(plan, "color", plot->color);
    if (plot->axes_color.given && plot->decoration.bits)
        stream = stream_select(trace.value, stream,
                               stream_paint(plan, "axes_color", plot->axes_color), need);
    stream.opaque = shared ? ink.value : ex_or(ink.value, trace.value);
    stream.delay = delay;
    return stream;
}
