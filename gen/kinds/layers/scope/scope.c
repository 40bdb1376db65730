#include "kinds/layers/scope/scope.h"

#include <math.h>

#include "kinds/kinds.h"

/* Well past any signal's, and well within a double's whole numbers. */
#define LARGEST_CODE 0x1p48

static bool read_signals(Reader *reader, const Option *option, const Node *node, void *slot) {
    ScopeSignals *signals = slot;
    signals->count = chart_read_each(reader, option, &option_signed_signal, node, signals->items,
                                     sizeof(SignalUse *));
    return signals->count;
}

static bool read_level(Reader *reader, const Option *option, const Node *node, void *slot) {
    Level *level = slot;
    int64_t whole;
    level->given = true;
    if (parse_integer(node->text, &whole)) {
        level->number = (double)whole;
        return true;
    }
    bool is_edge = key_means(node->text, "rising") || key_means(node->text, "falling");
    if (is_edge && !signal_find(reader->owner, node->text))
        return diag_error(reader->diag, node->at,
                          "'%s' is an edge, not a level; write 'trigger: {edge: %s}'", node->text,
                          node->text);
    return signal_is_meant(node)
               ? option_signed_signal.read(reader, option, node, &level->reading.use)
               : option_number.read(reader, option, node, &level->number);
}

static bool read_every(Reader *reader, const Option *option, const Node *node, void *slot) {
    Amount *every = slot;
    return signal_is_meant(node) ? option_signal.read(reader, option, node, &every->signal)
                                 : option_int.read(reader, option, node, &every->number);
}

static const OptionType option_signals = {"a signal, or a list of them",
                                          "{\"type\": [\"string\", \"integer\", \"array\"]}",
                                          read_signals, false};
static const OptionType option_trigger_level = {
    "a number or a signal", "{\"type\": [\"string\", \"number\"]}", read_level, false};
static const OptionType option_every = {"a signal, or a whole number",
                                        "{\"type\": [\"string\", \"integer\"]}", read_every, false};

static const Option trigger_options[] = {
    {OPTION(Trigger, level, option_trigger_level,
            "What the first signal must cross. Default: the middle of `range`."),
     .main = true},
    {OPTION(Trigger, edge, option_choice,
            "`rising` starts with a sample at or above the level, after one below it; `falling` "
            "with one below it, after one that is not."),
     CHOICES("rising", "falling"), .fallback = "rising"},
    {0},
};

static const Option options[] = {
    {OPTION_AS("signal", Scope, signals, option_signals,
               "What it draws, or up to 8 of them for as many traces. An expression may be "
               "negative here."),
     .required = true, .sought_as = "y source data input"},
    {OPTION_AS("signed", Scope, is_signed, option_flag,
               "Reads the bits as two's complement, and an oscillator's state in its own units."),
     .fallback = "false"},
    {OPTION(Scope, valid, option_condition,
            "It takes a sample in each clock in which this is 1. Default: in every clock.")},
    {OPTION(Scope, every, option_every,
            "Keeps one in this many of those samples. A signal of 0 counts as 1."),
     .fallback = "1", .least = 1, .most = INT32_MAX},
    {OPTION(Scope, trigger, option_group, "When a sweep starts. Default: at once."),
     .members = trigger_options},
    {OPTION(Scope, hold, option_condition, "While this is 1, the last whole sweep stays.")},
    {OPTION_AS("range", Scope, chart.range.y, option_range,
               "The values at the bottom and the top; those beyond are clamped. Default: all that "
               "the signals can take.")},
    CHART_OPTIONS(Scope),
    {0},
};

/* They act in single clocks, so the scope's own rig tries them. */
static void declare(Design *design, Layer *layer) {
    (void)design;
    Scope *scope = layer->settings;
    SignalUse *controls[] = {scope->valid, scope->hold, scope->every.signal,
                             scope->trigger.level.reading.use};
    for (int i = 0; i < COUNT_OF(controls); i++)
        if (controls[i])
            controls[i]->hint.needs_no_frame = true;
    FOR_EACH (use, scope->signals)
        (*use)->hint.needs_no_frame = true;
    scope->is_triggered = node_entry(layer->node, "trigger");
}

static Range reach_of(const Reading *reading) {
    /* A fixed-point signal's top is as good as round. */
    return (Range){.low = reading_value(reading, reading->least),
                   .high = reading_value(reading, reading->most + (reading->fraction > 0))};
}

/* It goes well below 0 and cuts off the upper half, where two's complement has its negatives. */
static bool is_range_of_signed(const Reading *reading, Range range) {
    return !reading->zero && !signal_is_expression(reading->use) && reading->use->width > 1 &&
           range.low <= -range.high / 2 && range.high <= ldexp(1, reading->use->width - 1) &&
           range.high < (double)reading->most;
}

static bool range_suits(Design *design, const Layer *layer, const Reading *reading, Range range) {
    Location at = option_at(layer->node, "range");
    Range reach = reach_of(reading);
    if (fabs(reading_place(reading, fmax(-range.low, range.high))) > LARGEST_CODE)
        return diag_error(design->diag, at,
                          "this range is far too wide for '%.80s', which goes from %.10g to %.10g",
                          reading->use->text, reach.low, reach.high);
    if (range.given && !reading->fraction &&
        (range.low != floor(range.low) || range.high != floor(range.high)))
        return diag_error(design->diag, at,
                          "'%.80s' is a whole number from %.10g to %.10g, so its range takes whole "
                          "numbers",
                          reading->use->text, reach.low, reach.high);
    const Scope *scope = layer->settings;
    if (range.given && range.low < 0 && !scope->is_signed && reading->use->signal->is_fixed_point)
        diag_warning(design->diag, at,
                     "'%.80s' is the state plus half its range, and never negative; add 'signed: "
                     "true' to show it in the oscillator's own units",
                     reading->use->text);
    else if (range.given && reach.low < reach.high &&
             (reach.high <= range.low || reach.low >= range.high))
        diag_warning(design->diag, at,
                     "'%.80s' goes from %.10g to %.10g, so in this range its trace is a level line "
                     "at the edge",
                     reading->use->text, reach.low, reach.high);
    else if (range.given && is_range_of_signed(reading, range))
        diag_warning(design->diag, at,
                     "'%.80s' is read as unsigned, from 0 to %.10g; if it is in two's complement, "
                     "add 'signed: true'",
                     reading->use->text, reach.high);
    return true;
}

static bool settle_range(Design *design, const Layer *layer) {
    Scope *scope = layer->settings;
    Range *range = &scope->chart.range.y;
    for (int i = 0; !range->given && i < scope->signals.count; i++) {
        Range own = reach_of(&scope->readings[i]);
        range->low = i ? fmin(range->low, own.low) : own.low;
        range->high = i ? fmax(range->high, own.high) : own.high;
    }
    chart_open_range(range);
    for (int i = 0; i < scope->signals.count; i++)
        if (!range_suits(design, layer, &scope->readings[i], *range))
            return false;
    return true;
}

static void settle_level(Design *design, const Layer *layer) {
    Scope *scope = layer->settings;
    Level *level = &scope->trigger.level;
    const Reading *watched = &scope->readings[0];
    SignalUse *use = level->reading.use;
    if (use) {
        level->reading = reading_of(use, scope->is_signed && use->width == watched->use->width);
        return;
    }
    if (!level->given)
        level->number = (scope->chart.range.y.low + scope->chart.range.y.high) / 2;
    double code = ceil(reading_place(watched, level->number));
    Range reach = reach_of(watched);
    if (code <= (double)watched->least || code > (double)watched->most)
        diag_warning(
            design->diag, option_at(layer->node, "trigger"),
            "'%.80s' goes from %.10g to %.10g, so it never crosses %.10g, and no trace will "
            "show; choose a level between%s",
            watched->use->text, reach.low, reach.high, level->number,
            level->number <= 0 && !watched->zero ? ", or add 'signed: true'" : "");
}

static void prepare(Design *design, Layer *layer) {
    Scope *scope = layer->settings;
    Chart *chart = &scope->chart;
    layer->place.size = layer_size_or_screen(design, layer);
    TextList names = {0};
    for (int i = 0; i < scope->signals.count; i++) {
        scope->readings[i] = reading_of(scope->signals.items[i], scope->is_signed);
        LIST_PUSH(design->arena, names, scope->signals.items[i]->text);
    }
    chart->per_column = scope->every.signal ? 1 : scope->every.number;
    if (!settle_range(design, layer) || !chart_prepare(design, layer, chart, names))
        return;
    for (int i = 0; i < scope->signals.count; i++)
        scope->scales[i] = row_scale(&scope->readings[i], chart->range.y, chart->area);
    if (scope->is_triggered)
        settle_level(design, layer);
    layer->detail = text_join(design->arena, names, ", ");
    LIST_PUSH(design->arena, design->preview_notes,
              text_format(design->arena,
                          "'%s' shows what it would if no signal ever changed; 'vgagen sim' shows "
                          "it running",
                          layer->name));
}

/* With no bench, every signal stands still: that makes a level line, or never triggers. */
static void draw_still(const Scope *scope, const Scene *scene, Image picture) {
    Arena *scratch = arena_new();
    TraceShape shapes[MAX_TRACES] = {0};
    Rect area = scope->chart.area;
    bool sweeps = !scope->is_triggered &&
                  scene_holds(scene, (Condition){.when = scope->valid, .unless = scope->hold});
    for (int i = 0; sweeps && i < scope->signals.count; i++) {
        int row =
            row_scale_row(&scope->scales[i], reading_code(&scope->readings[i], scene->values));
        shapes[i].spans = chart_empty_spans(scratch, picture.width);
        for (int x = area.x; x < area.x + area.width; x++)
            chart_cover(&shapes[i].spans[x], row);
    }
    chart_draw(&scope->chart, scene, shapes, picture);
    arena_free(scratch);
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const Scope *scope = layer->settings;
    const TraceShape *swept = scene->layer_states[layer->index];
    if (swept)
        chart_draw(&scope->chart, scene, swept, picture);
    else
        draw_still(scope, scene, picture);
}

const LayerKind scope_layer = {
    .info = {.name = "scope",
             .sought_as = "oscilloscope waveform",
             .help = "A triggered trace of a signal, a sample to a column, with a plot's axes.",
             KIND_SETTINGS(Scope, options)},
    .declare = declare,
    .prepare = prepare,
    .build = scope_build,
    .draw = draw,
};
