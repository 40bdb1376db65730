#include "plan/scan.h"

#include <stdlib.h>

#include "base/numbers.h"
#include "kinds/kind.h"

/* One to work out a counter's first value, one to load it, and one for a moving layer's flags. */
enum { FIRST_VALUE_TICKS = 3 };

/* A box on the screen whose strobes come early by a lead that is not yet known. */
struct Region {
    Chain *chain;
    int delay;
    Rect box;
    const char *prefix; /* of its names */
    Module *module;
    Section *section;
    Expr *columns, *rows, *line_done;
};

typedef struct {
    int from, length;
} Interval;

/* The part of the screen's axis in which a layer can show. */
static Interval visible_part(Amount position, int length, int screen) {
    if (position.signal) {
        int64_t last = position.number + (int64_t)low_mask(position.signal->width) + length - 1;
        return (Interval){0, position.number < screen && last >= 0 ? screen : 0};
    }
    int from = max_int(position.number, 0);
    return (Interval){from, min_int(position.number + length, screen) - from};
}

bool placement_can_show(Placement place, Size screen) {
    return visible_part(place.x, place.size.width * place.scale, screen.width).length > 0 &&
           visible_part(place.y, place.size.height * place.scale, screen.height).length > 0;
}

/* A module's second region is named by when it comes. */
static const char *region_prefix(const Plan *plan, int delay) {
    FOR_EACH (other, plan->regions)
        if ((*other)->module == plan->circuit->current)
            return delay < (*other)->delay ? "early_" : "late_";
    return "";
}

static Region *add_region(Plan *plan, int delay, Rect box, int margin) {
    Circuit *circuit = plan->circuit;
    circuit_section(
        circuit,
        "Strobes for the box of %dx%d at (%d, %d), early by the latency from here to the pins.%s",
        box.width, box.height, box.x, box.y,
        margin ? plan_name(plan,
                           " It runs %d past the picture's right and bottom, as the window's "
                           "centre trails its newest pixel by that much.",
                           margin)
               : "");
    Region *region = NEW(plan->arena, Region);
    *region = (Region){.chain = plan->chain,
                       .delay = delay,
                       .box = box,
                       .prefix = region_prefix(plan, delay),
                       .module = circuit->current,
                       .section = circuit->current->section};
    region->columns = circuit_declare(circuit, plan_name(plan, "%scolumns", region->prefix), 1);
    region->rows = circuit_declare(circuit, plan_name(plan, "%srows", region->prefix), 1);
    region->line_done = circuit_declare(circuit, plan_name(plan, "%sline_done", region->prefix), 1);
    LIST_PUSH(plan->arena, plan->regions, region);
    return region;
}

static Track fixed_track(Plan *plan, Expr *running, Expr *step, int position, int length) {
    int skipped = clamp_int(-position, 0, length - 1);
    return (Track){.running = running,
                   .step = step,
                   .count = length,
                   .first_largest = skipped,
                   .first = ex_constant(plan->circuit, bits_for(skipped), (uint64_t)skipped)};
}

/* `screen` runs over the whole screen. The result is a tick later, and runs inside the layer. */
static Track moving_track(Plan *plan, Track screen, Amount position, int screen_length,
                          const char *axis) {
    Expr *signal = plan_signal(plan, position.signal);
    int64_t furthest = position.number + (int64_t)low_mask(signal->width);
    /* Wide enough that no distance before the layer looks like one inside it. */
    int width = max_int(bits_for(furthest + screen.count),
                        bits_for(max_int(screen_length - position.number, screen.count)));
    Expr *start = ex_subtract(ex_constant(plan->circuit, max_int(width, signal->width),
                                          (uint64_t) - (int64_t)position.number),
                              signal);
    start = circuit_wire(plan_name(plan, "%s_at_edge", axis), start);
    Expr *distance = circuit_register(plan->circuit, plan_name(plan, "%s_from_corner", axis),
                                      start->width, plan->ce);
    register_when(distance, ex_not(screen.running), start);
    register_when(distance, screen.step, ex_plus(distance, 1));
    Track track = screen;
    track.running = ex_and(screen.running, ex_below(distance, (uint64_t)screen.count));
    if (track.first_largest) {
        Expr *clipped = ex_resize(start, bits_for(track.first_largest));
        track.first = plan_stage(
            plan, plan_name(plan, "%s_clipped", axis),
            ex_mux(ex_below(signal, (uint64_t)-position.number), clipped, ex_like(clipped, 0)));
    }
    return track;
}

static void follow_signals(Plan *plan, Placement place, Scan *scan) {
    const Design *design = plan->design;
    circuit_section(plan->circuit, "The layer moves: count the distance from its corner.");
    if (place.x.signal)
        scan->x = moving_track(plan, scan->x, place.x, design->screen.width, "x");
    if (place.y.signal)
        scan->y = moving_track(plan, scan->y, place.y, design->screen.height, "y");
    scan->x.running = plan_stage(plan, "in_columns", scan->x.running);
    scan->y.running = plan_stage(plan, "in_rows", scan->y.running);
    scan->y.step = plan_stage(plan, "next_line", scan->y.step);
    plan_warm_up(plan, place.y.signal ? scan->y.first_ticks : scan->x.first_ticks);
}

Scan scan_open(Plan *plan, int delay, int margin) {
    Placement place = plan->chain->place;
    Size screen = plan->design->screen;
    int width = (place.size.width + margin) * place.scale,
        height = (place.size.height + margin) * place.scale;
    Interval across = visible_part(place.x, width, screen.width + margin * place.scale);
    Interval down = visible_part(place.y, height, screen.height + margin * place.scale);
    bool shows = placement_can_show(place, screen), moves = place.x.signal || place.y.signal;
    Region *region = add_region(plan, delay - moves,
                                shows ? (Rect){across.from, down.from, across.length, down.length}
                                      : (Rect){0, 0, 1, 1},
                                shows ? margin * place.scale : 0);

    Scan scan = {
        .x = fixed_track(plan, region->columns, ex_true(plan->circuit), place.x.number, width),
        .y = fixed_track(plan, region->rows, region->line_done, place.y.number, height)};
    /* Rows take their start values as the line before ends. */
    scan.x.first_ticks = FIRST_VALUE_TICKS;
    scan.y.first_ticks = FIRST_VALUE_TICKS + axis_total(plan->design->timing.h) - region->box.width;
    if (moves && shows)
        follow_signals(plan, place, &scan);
    scan.inside = shows ? ex_and(scan.x.running, scan.y.running) : ex_false(plan->circuit);
    circuit_section(plan->circuit, "Each of the layer's pixels covers %dx%d on the screen.",
                    place.scale, place.scale);
    scan.x = track_divide(plan, scan.x, place.scale, "x");
    scan.y = track_divide(plan, scan.y, place.scale, "y");
    plan->circuit->current->section = NULL;
    return scan;
}

int chain_lead(const Chain *chain) {
    return chain->length + (chain->next ? chain_lead(chain->next) - chain->joins_at : 0);
}

/* The core's output takes the place of the declared wire. */
static void connect_output(Plan *plan, Instance *core, const char *port, Expr *wire) {
    wire->net->instance = core;
    LIST_PUSH(plan->arena, core->connections, (Connection){port, OUTPUT, NET_BIT, wire, NULL});
}

/* One of the raster's counters, and a region's lead along it. */
typedef struct {
    Constant start, total, lead;
} Ruler;

/* The count at which a box's edge comes: `position` + `size` + `carry` into the active part, early
 * by the lead, and wrapped into 1 to the total. */
static void add_edge(Instance *core, const char *name, const Ruler *ruler, int position, int size,
                     int carry) {
    int count = (int)(ruler->start.value - ruler->lead.value) + position + size + carry;
    int turns = floor_div(count - 1, (int)ruler->total.value);
    Addend sum[] = {{1, &ruler->start},
                    {position, NULL},
                    {size, NULL},
                    {-1, &ruler->lead},
                    {carry, NULL},
                    abs(turns) == 1 ? (Addend){-turns, &ruler->total}
                                    : (Addend){-turns * ruler->total.value, NULL}};
    instance_sum(core, name, sum, COUNT_OF(sum));
}

static void add_region_core(Plan *plan, const Region *region, int lead) {
    const Timing *timing = &plan->design->timing;
    const char *prefix = text_upper(plan->arena, region->prefix);
    int line = axis_total(timing->h);
    Rect box = region->box;
    Ruler h = {{"H_START", 0, axis_start(timing->h), "pixels of sync and back porch"},
               {"H_TOTAL", 0, line, "pixels a line"},
               {plan_name(plan, "%sLEAD", prefix), 0, floor_mod(lead, line),
                "pixels of latency from here to the pins"}};
    Ruler v = {{"V_START", 0, axis_start(timing->v), "lines of sync and back porch"},
               {"V_TOTAL", 0, axis_total(timing->v), "lines a frame"},
               {plan_name(plan, "%sLEAD_LINES", prefix), 0, floor_div(lead, line),
                "whole lines of latency"}};
    /* Rows are counted as a row of the box ends, which may be in the line before or after. */
    int carry = floor_div((int)(h.start.value - h.lead.value) + box.x + box.width, line);
    Instance *core =
        circuit_core(plan->circuit, "region", plan_name(plan, "%sregion", region->prefix));
    instance_parameter(core, "H_BITS", plan->raster.h->width);
    instance_parameter(core, "V_BITS", plan->raster.v->width);
    add_edge(core, "H_OPEN", &h, box.x, 0, 0);
    add_edge(core, "H_CLOSE", &h, box.x, box.width, 0);
    add_edge(core, "V_OPEN", &v, box.y, 0, carry);
    add_edge(core, "V_CLOSE", &v, box.y, box.height, carry);
    /* Left alone, it is right again after a frame, which is soon enough for a monitor. */
    core->never_reset = !plan->design->output_kind->waits;
    if (!core->never_reset)
        instance_bit_in(core, "rst", plan->circuit->rst);
    instance_enable(core, plan->ce);
    instance_bus_in(core, "h", plan->raster.h);
    instance_bus_in(core, "v", plan->raster.v);
    connect_output(plan, core, "columns", region->columns);
    connect_output(plan, core, "rows", region->rows);
    connect_output(plan, core, "line_done", region->line_done);
}

void scans_finish(Plan *plan) {
    Size screen = plan->design->screen;
    FOR_EACH (item, plan->regions) {
        Region *region = *item;
        int lead = chain_lead(region->chain) - region->delay;
        circuit_enter(plan->circuit, region->module);
        region->module->section = region->section;
        if (lead || region->box.x || region->box.y || region->box.width != screen.width ||
            region->box.height != screen.height) {
            add_region_core(plan, region, lead);
            continue;
        }
        region->section->comment =
            "The layer fills the screen with no latency, so the raster's strobes serve.";
        circuit_drive(region->columns, plan->raster.columns);
        circuit_drive(region->rows, plan->raster.rows);
        circuit_drive(region->line_done, plan->raster.line_end);
    }
}
