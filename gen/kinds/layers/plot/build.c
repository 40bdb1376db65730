/* A plot's hardware: its stored traces, and the way to the live ones. */
#include "base/numbers.h"
#include "kinds/layers/plot/plot.h"

static Timed build_series(Plan *plan, const Layer *layer, const char *name, const RowSpan *spans,
                          Beam beam) {
    int columns = layer->place.size.width, bits = bits_for(layer->place.size.height - 1);
    uint32_t *words = NEW_ARRAY(plan->arena, uint32_t, columns);
    for (int x = 0; x < columns; x++)
        words[x] = (uint32_t)spans[x].top << bits | (uint32_t)spans[x].bottom;
    circuit_section(plan->circuit, "The trace: each column's top and bottom row.");
    Memory *rom =
        memory_new(plan, (MemoryShape){.name = plan_name(plan, "%s_%s", layer->name, name),
                                       .words = columns,
                                       .bits = 2 * bits,
                                       .contents = words,
                                       .layer = layer,
                                       .at = layer->node->at});
    Timed word = {memory_read(plan, rom, beam.x, plan->ce), rom->latency};
    return chart_in_span(plan, name, word, beam);
}

/* A lone fixed portrait shares the decoration's ROM, unless the two differ in colour where they
 * mix. */
static bool shares_one_rom(const Plot *plot) {
    const Chart *chart = &plot->chart;
    return plot->y.count == 1 && plot->shapes[0].portrait.bits && chart->decoration.bits &&
           (!chart->axes_color.given || (chart->axes && !chart->grid));
}

static Bitmap merged(Arena *arena, Bitmap a, Bitmap b) {
    Bitmap both = bitmap_new(arena, (Size){a.width, a.height});
    for (int i = 0; i < a.width * a.height; i++)
        both.bits[i] = a.bits[i] | b.bits[i];
    return both;
}

static Timed build_trace(Plan *plan, const Layer *layer, int trace, Beam beam) {
    const Plot *plot = layer->settings;
    if (plot->live)
        return plot_build_live(plan, layer, trace, beam);
    const char *name = chart_trace_name(plan->arena, &plot->chart, trace);
    TraceShape shape = plot->shapes[trace];
    return shape.spans ? build_series(plan, layer, name, shape.spans, beam)
                       : bitmap_build(plan, layer, name, shape.portrait, beam);
}

Stream plot_build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Plot *plot = layer->settings;
    const Chart *chart = &plot->chart;
    Beam beam = chart_beam(plan, scan);
    ChartBits bits = {.ink_has_traces = shares_one_rom(plot)};
    if (bits.ink_has_traces) {
        Bitmap both = merged(plan->arena, chart->decoration, plot->shapes[0].portrait);
        bits.ink = bitmap_build(plan, layer, "picture", both, beam);
        bits.traces[0] = chart->axes_color.given ? chart_in_area(plan, chart, beam) : bits.ink;
    } else {
        bits.ink = chart_build_axes(plan, layer, chart, beam);
        for (int i = 0; i < plot->y.count; i++)
            bits.traces[i] = build_trace(plan, layer, i, beam);
    }
    return chart_paint(plan, chart, beam, bits, need);
}
