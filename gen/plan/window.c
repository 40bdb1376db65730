/* The neighbourhood of each pixel, from line buffers that hold only the bits a filter looks at. */
#include <stdlib.h>

#include "base/numbers.h"
#include "plan/memory.h"
#include "plan/pipeline.h"

/* The distinct channels that are not constant, as one word; NULL if there is none. */
static Expr *pack(Stream stream) {
    Expr *word = NULL;
    for (int i = 0; i < CHANNELS; i++)
        if (!ex_is_constant(stream.channel[i]) && !(i && stream_is_gray(stream)))
            word = ex_concat(word, stream.channel[i]);
    return word;
}

/* The reverse, for a word whose low bits were packed from `model`. */
static Stream unpack(Expr *word, Stream model) {
    Stream stream = model;
    for (int i = BLUE, low = 0; i >= RED; i--) {
        if (ex_is_constant(model.channel[i]))
            continue;
        stream.channel[i] = ex_slice(word, low + model.channel[i]->width - 1, low);
        low += stream_is_gray(model) ? 0 : model.channel[i]->width;
    }
    return stream;
}

/* Where the window's newest pixel is, as late as the line buffer's answer. */
static void connect_position(FilterInput *input, Instance *core, Memory *lines, const Scan *scan,
                             Expr *x, Expr *kept) {
    Plan *plan = input->plan;
    Size size = plan->chain->place.size;
    int late = lines->latency;
    Expr *y = track_index(plan, scan->y, "y");
    Expr *shift =
        plan_delay(plan, "shift", ex_and(scan->inside, ex_equals(scan->x.phase, 0)), late);
    Expr *past_right =
        plan_delay(plan, "past_right", ex_not(ex_below(x, (uint64_t)size.width)), late);
    instance_bit_in(core, "shift", ex_and(plan->ce, shift));
    Expr *at_left = plan_delay(plan, "at_left", ex_equals(x, 0), late);
    Expr *first = at_left, *ends = plan_delay(plan, "x_ends", scan->x.last, late);
    for (int i = 0; i <= MAX_TRAIL_DELAY; i++) {
        input->first_column[i] = first =
            plan_stage(plan, plan_name(plan, "first_column%d", i), first);
        input->column_ends[i] = ends = plan_stage(plan, plan_name(plan, "column_ends%d", i), ends);
    }
    instance_bit_in(core, "at_left", at_left);
    instance_bit_in(core, "past_right", past_right);
    instance_bit_in(core, "at_top", plan_delay(plan, "at_top", ex_equals(y, 0), late));
    instance_bit_in(
        core, "past_bottom",
        plan_delay(plan, "past_bottom", ex_not(ex_below(y, (uint64_t)size.height)), late));
    /* A scaled row comes several times, and moves into the line buffer on the last. */
    Expr *write =
        ex_and(ex_and(plan->ce, shift),
               ex_and(ex_not(past_right), plan_delay(plan, "row_ends", scan->y.last, late)));
    memory_write(plan, lines, write, plan_delay(plan, "x", ex_resize(x, lines->address_bits), late),
                 kept);
}

/* All taps as one word, and their delay from `word`'s. */
static Timed add_window(FilterInput *input, Expr *word) {
    Plan *plan = input->plan;
    const Filter *filter = input->filter;
    Circuit *circuit = plan->circuit;
    Placement place = plan->chain->place;
    int radius = filter->radius, side = 2 * radius + 1;
    Scan scan = scan_open(plan, input->delay, radius);
    circuit_section(circuit, "The %d rows above, and a window of %dx%d on them.", 2 * radius, side,
                    side);
    Expr *x = track_index(plan, scan.x, "x");
    Memory *lines =
        memory_new(plan, (MemoryShape){.name = plan_name(plan, "%s_lines", circuit->current->name),
                                       .words = place.size.width,
                                       .bits = 2 * radius * word->width,
                                       .writable = true,
                                       .at = filter->at});
    Instance *core = circuit_core(circuit, "window", "window");
    instance_parameter(core, "BITS", word->width);
    instance_parameter(core, "SIDE", side);
    instance_bus_in(core, "pixel", plan_delay(plan, "pixel", word, lines->latency));
    instance_bus_in(core, "above", memory_read(plan, lines, x, plan->ce));
    connect_position(input, core, lines, &scan, x,
                     instance_bus_out(core, "kept", "rows_kept", lines->shape.bits));
    int line = axis_total(plan->design->timing.h);
    return (Timed){instance_bus_out(core, "taps", "taps", side * side * word->width),
                   radius * place.scale * (line + 1) + lines->latency + 1};
}

/* What the filter reads: the luma or the colours, and black where transparent. */
static Stream filter_view(Plan *plan, const Filter *filter, Stream *stream) {
    Stream view = *stream;
    if (filter->kind->reads_luma) {
        Timed luma = stream_luma(plan, *stream);
        *stream = stream_delay(plan, "early", *stream, luma.delay);
        view = stream_gray(luma.value);
    }
    for (int i = 0; i < CHANNELS; i++)
        view.channel[i] = ex_mux(stream->opaque, view.channel[i], ex_like(view.channel[i], 0));
    return view;
}

Trail window_trail(const FilterInput *input, const char *name, Timed value) {
    Plan *plan = input->plan;
    if (ex_is_constant(value.value))
        return (Trail){value.value, value.value, value.value};
    Expr *first = input->first_column[value.delay];
    Expr *moves = ex_and(plan->ce, input->column_ends[value.delay]);
    Expr *centre = circuit_stage(plan_name(plan, "%s_c", name), value.value, moves);
    Expr *west =
        circuit_stage(plan_name(plan, "%s_w", name), ex_mux(first, value.value, centre), moves);
    return (Trail){value.value, centre, west};
}

const char *window_tap_name(const FilterInput *input, int tap) {
    int radius = input->filter->radius, side = 2 * radius + 1;
    int down = tap / side - radius, right = tap % side - radius;
    if (!down && !right)
        return "c";
    return plan_name(input->plan, "%.*s%.*s", abs(down), down < 0 ? "nn" : "ss", abs(right),
                     right < 0 ? "ww" : "ee");
}

Stream window_build(FilterInput *input, Stream stream, Expr *enabled) {
    Plan *plan = input->plan;
    const Filter *filter = input->filter;
    int side = 2 * filter->radius + 1;
    Stream view = filter_view(plan, filter, &stream), plain = view;
    circuit_section(plan->circuit, "What goes into the window.");
    Expr *word = pack(view);
    bool shares_buffer = filter->kind->reads_luma && !ex_is(enabled, 1) && !stream_is_gray(stream);
    if (shares_buffer) {
        plain = stream_narrow(stream, input->need);
        if (pack(plain))
            word = word ? circuit_wire("luma_or_plain", ex_mux(enabled, word, pack(plain)))
                        : pack(plain);
    }
    if (!ex_is_constant(stream.opaque))
        word = ex_concat(stream.opaque, word);
    plain.opaque = stream.opaque;
    input->tap_count = side * side;
    input->delay = plain.delay = stream.delay;
    for (int i = 0; i < input->tap_count; i++)
        input->taps[i] = view;
    if (!word)
        return plain;

    if (ex_has_logic(word) || shares_buffer) {
        word = plan_stage(plan, "incoming", word);
        input->delay++;
    }
    Timed taps = add_window(input, word);
    input->delay += taps.delay;
    circuit_section(plan->circuit,
                    "The taps, by the compass from the centre c: nw is one up and one left.");
    for (int i = 0; i < input->tap_count; i++) {
        int row = i / side, column = i % side,
            low = ((side - 1 - column) * side + side - 1 - row) * word->width;
        Expr *tap = circuit_wire(plan_name(plan, "tap_%s", window_tap_name(input, i)),
                                 ex_slice(taps.value, low + word->width - 1, low));
        input->taps[i] = unpack(tap, view);
        if (i != input->tap_count / 2)
            continue;
        plain = unpack(tap, plain);
        plain.opaque = ex_is_constant(stream.opaque) ? stream.opaque : ex_top(tap, 1);
        plain.delay = input->delay;
    }
    return plain;
}
