/* A chart's hardware: one bit for each trace and one for the decoration, and their colours. */
#include "base/numbers.h"
#include "kinds/layers/plot/chart.h"

const char *chart_trace_name(Arena *arena, const Chart *chart, int trace) {
    return chart->colors.count > 1 ? text_format(arena, "trace%d", trace + 1) : "trace";
}

Beam chart_beam(Plan *plan, const Scan *scan) {
    circuit_section(plan->circuit, "The position within the plot.");
    Beam beam = {scan, track_index(plan, scan->x, "x"), NULL};
    beam.y = track_index(plan, scan->y, "y");
    return beam;
}

Timed chart_later(Plan *plan, const char *name, Timed bit, int delay) {
    return (Timed){plan_delay(plan, name, bit.value, delay - bit.delay), delay};
}

Timed chart_both(Plan *plan, const char *name, Timed a, Timed b) {
    int delay = max_int(a.delay, b.delay);
    a = chart_later(plan, name, a, delay);
    b = chart_later(plan, name, b, delay);
    return (Timed){ex_and(a.value, b.value), delay};
}

static Expr *is_within(Expr *position, int first, int length, int count) {
    Expr *within = ex_not(ex_below(position, (uint64_t)first));
    return first + length < count
               ? ex_and(within, ex_below(position, (uint64_t)first + (uint64_t)length))
               : within;
}

static Timed in_box(Plan *plan, const char *name, Rect box, Beam beam) {
    Expr *across = is_within(beam.x, box.x, box.width, beam.scan->x.count);
    Expr *down = is_within(beam.y, box.y, box.height, beam.scan->y.count);
    return (Timed){plan_stage(plan, name, ex_and(across, down)), 1};
}

Timed chart_in_area(Plan *plan, const Chart *chart, Beam beam) {
    Rect area = chart->area;
    circuit_section(plan->circuit, "The trace's area: %dx%d at (%d, %d).", area.width, area.height,
                    area.x, area.y);
    return in_box(plan, "in_area", area, beam);
}

Timed chart_in_span(Plan *plan, const char *name, Timed word, Beam beam) {
    int bits = word.value->width / 2;
    Timed *late = PLAN_RECORD(plan, beam.y, Timed); /* the traces share it */
    if (!late->value || late->delay != word.delay)
        *late = chart_later(plan, "y", (Timed){beam.y, 0}, word.delay);
    Expr *y = late->value;
    Expr *top = circuit_wire(plan_name(plan, "%s_top", name), ex_top(word.value, bits));
    Expr *bottom = circuit_wire(plan_name(plan, "%s_bottom", name), ex_resize(word.value, bits));
    Expr *within = ex_and(ex_not(ex_less(y, top)), ex_not(ex_greater(y, bottom)));
    return (Timed){plan_stage(plan, plan_name(plan, "in_%s", name), within), word.delay + 1};
}

Timed chart_build_axes(Plan *plan, const Layer *layer, const Chart *chart, Beam beam) {
    return chart->decoration.bits ? bitmap_build(plan, layer, "axes", chart->decoration, beam)
                                  : (Timed){ex_false(plan->circuit), 0};
}

/* Whether the beam is on a trace or on its sample in the legend, at this delay. */
static Expr *takes_color(Plan *plan, const Chart *chart, int trace, Beam beam, Timed bit) {
    if (!chart->swatches[trace].width)
        return bit.value;
    const char *own = chart_trace_name(plan->arena, chart, trace),
               *name = plan_name(plan, "%s_in_legend", own);
    Timed swatch = in_box(plan, name, chart->swatches[trace], beam);
    swatch = chart_later(plan, name, swatch, bit.delay);
    return circuit_wire(plan_name(plan, "%s_colors", own), ex_or(bit.value, swatch.value));
}

Stream chart_paint(Plan *plan, const Chart *chart, Beam beam, ChartBits bits, Need need) {
    int count = chart->colors.count, delay = bits.ink.delay;
    for (int i = 0; i < count; i++)
        delay = max_int(delay, bits.traces[i].delay);
    circuit_section(plan->circuit, count > 1 ? "The traces lie over the axes, the last on top."
                                             : "The trace lies over the axes.");
    Expr *opaque = chart_later(plan, "on_axes", bits.ink, delay).value;
    bool has_axes_color = chart->axes_color.given && chart->decoration.bits;
    Stream stream =
        has_axes_color ? stream_paint(plan, "axes_color", chart->axes_color) : (Stream){0};
    for (int i = 0; i < count; i++) {
        const char *name = plan_name(plan, "on_%s", chart_trace_name(plan->arena, chart, i));
        Timed bit = chart_later(plan, name, bits.traces[i], delay);
        if ((i || has_axes_color) && ex_has_logic(bit.value))
            bit.value = circuit_wire(name, bit.value);
        Stream color = stream_paint(plan, count > 1 ? plan_name(plan, "color%d", i + 1) : "color",
                                    chart->colors.items[i]);
        stream = i || has_axes_color
                     ? stream_select(takes_color(plan, chart, i, beam, bit), color, stream, need)
                     : color;
        if (!bits.ink_has_traces)
            opaque = ex_or(opaque, bit.value);
    }
    stream.opaque = opaque;
    stream.delay = delay;
    return stream;
}
