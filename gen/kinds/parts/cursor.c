#include "kinds/parts/cursor.h"

#include <math.h>

#include "base/numbers.h"
#include "kinds/kinds.h"

static const Option options[] = {
    {OPTION(Cursor, up, option_condition, "Moves it up while high.")},
    {OPTION(Cursor, down, option_condition, "Moves it down while high.")},
    {OPTION(Cursor, left, option_condition, "Moves it left while high.")},
    {OPTION(Cursor, right, option_condition, "Moves it right while high.")},
    {OPTION(Cursor, paint, option_condition,
            "While high, it writes `color` under itself each frame.")},
    {OPTION(Cursor, color, option_any_paint,
            "What it paints: a colour, or a signal that holds a stored word."),
     .fallback = "white"},
    {OPTION(Cursor, start, option_point,
            "Its top left corner after reset, in the framebuffer's pixels. Default: the middle, or "
            "as near as fits.")},
    {OPTION(Cursor, size, option_int, "Its side, in the framebuffer's pixels."), .fallback = "1",
     .least = 1, .most = 1024},
    {OPTION(Cursor, every, option_int,
            "The frames from one step to the next. The first step comes at once."),
     .fallback = "1", .least = 1, .most = 65536},
    {OPTION_AS("layer", Cursor, layer_name, option_text,
               "The name of its framebuffer, if there are several.")},
    {0},
};

static bool place(Design *design, const Part *part, Size size) {
    Cursor *cursor = part->settings;
    Point last = cursor->last = (Point){size.width - cursor->size, size.height - cursor->size};
    if (last.x < 0 || last.y < 0)
        return diag_error(design->diag, option_at(part->node, "size"),
                          "a cursor of size %d does not fit on a framebuffer of %dx%d",
                          cursor->size, size.width, size.height);
    if (!node_entry(part->node, "start"))
        cursor->start = (Point){min_int(size.width / 2, last.x), min_int(size.height / 2, last.y)};
    Point start = cursor->start;
    if (start.x < 0 || start.y < 0 || start.x > last.x || start.y > last.y)
        return diag_error(design->diag, option_at(part->node, "start"),
                          "the cursor must start between [0, 0] and [%d, %d]; 'start' counts the "
                          "framebuffer's own pixels, before 'scale'",
                          last.x, last.y);
    return true;
}

static bool measure_position(Design *design, Signal *signal) {
    const Part *part = signal->owner;
    Cursor *cursor = part->settings;
    const Store *store = store_find(design, part, cursor->layer_name, "");
    if (!store)
        return false;
    bool good = true;
    FOR_EACH (layer, design->layers)
        if ((*layer)->store == store)
            good = place(design, part, layer_foresee_size(design, *layer));
    bool across = signal == cursor->x;
    int last = across ? cursor->last.x : cursor->last.y;
    ValueBounds range = bounds_between(0, (uint64_t)last);
    signal->range = arena_copy(design->arena, &range, sizeof range);
    signal->width = bits_for(last);
    signal->initial = (uint64_t)(across ? cursor->start.x : cursor->start.y);
    return good;
}

static const Signal *offer_position(Design *design, Part *part, const char *name) {
    Signal *signal = signal_offer(design, name, 0, part->at);
    signal->measure = measure_position;
    signal->owner = part;
    return signal;
}

static void declare(Design *design, Part *part) {
    Cursor *cursor = part->settings;
    cursor->x = offer_position(design, part, "cursor.x");
    cursor->y = offer_position(design, part, "cursor.y");
}

static bool choose_color(Design *design, Cursor *cursor) {
    if (cursor->color.signal) {
        cursor->color.signal->exact_width = depth_bits(cursor->store->depth);
        return signal_resolve(design, cursor->color.signal);
    }
    cursor->word = store_word(design->arena, cursor->store, cursor->color.color);
    return true;
}

/* The writes that are sure to be taken between one frame's sampling and the next. */
static int64_t writes_a_frame(const Design *design, WriteWindows windows) {
    enum { START_CLOCKS = 3 };
    int64_t line = (int64_t)axis_total(design->timing.h) * design->clocks_per_pixel;
    int lines = axis_total(design->timing.v);
    WritePort in_line = windows.each_line, in_frame = windows.each_frame;
    if (in_line.open >= in_line.period)
        return (line * lines - START_CLOCKS) / in_line.write_clocks;
    int64_t by_line = (int64_t)(lines - 2) * (in_line.open / in_line.write_clocks);
    int64_t by_frame = (in_frame.open - START_CLOCKS) / in_frame.write_clocks - 1;
    return by_line > by_frame ? by_line : by_frame;
}

static void connect(Design *design, Part *part) {
    Cursor *cursor = part->settings;
    WriteWindows windows;
    if (!place(design, part, cursor->store->size) || !choose_color(design, cursor) ||
        !cursor->paint || !store_windows(design, cursor->store, &windows))
        return;
    int writes = (int)fmin(fmax((double)writes_a_frame(design, windows), 0), INT32_MAX);
    if (cursor->size * cursor->size > writes)
        diag_error(design->diag, option_at(part->node, "size"),
                   "the cursor paints %d pixels a frame, but the memory is sure to take only %d; "
                   "use a 'size' of at most %d",
                   cursor->size * cursor->size, writes, (int)sqrt(writes));
}

static Expr *held(Plan *plan, const SignalUse *use) {
    return use ? plan_signal_at_sample(plan, use) : ex_false(plan->circuit);
}

/* The clock in which the cursor may take a step. */
static Expr *build_pace(Plan *plan, const Cursor *cursor) {
    if (cursor->every == 1)
        return plan->sample;
    circuit_section(plan->circuit, "A step at once, and then one in %d frames.", cursor->every);
    const SignalUse *directions[] = {cursor->up, cursor->down, cursor->left, cursor->right};
    Expr *any = ex_false(plan->circuit);
    for (int i = 0; i < COUNT_OF(directions); i++)
        any = ex_or(any, held(plan, directions[i]));
    Expr *waited =
        circuit_register(plan->circuit, "frames_waited", bits_for(cursor->every - 1), plan->sample);
    register_reset(waited, 0);
    register_when(waited, ex_or(ex_not(any), ex_reached(waited, (uint64_t)cursor->every - 1)),
                  ex_like(waited, 0));
    register_otherwise(waited, ex_plus(waited, 1));
    return circuit_wire("step", ex_and(plan->sample, ex_equals(waited, 0)));
}

typedef struct {
    int start, last;
    const char *back_name; /* of the constant that a step back adds */
    Expr *position, *moves, *back;
} Travel;

/* A single bit reads best as it is. */
static Expr *named(Plan *plan, const char *name, int bits, uint64_t value, const char *note) {
    return bits > 1 ? ex_named(plan->circuit,
                               (Constant){name, bits, (int64_t)(value & low_mask(bits)), note})
                    : ex_constant(plan->circuit, bits, value);
}

/* A register that holds `stride` times the position. */
static Expr *add_follower(Plan *plan, const char *name, Travel travel, int stride, int bits) {
    Expr *value = circuit_register(plan->circuit, name, bits, NULL);
    register_reset(value, (uint64_t)travel.start * (uint64_t)stride);
    Expr *back = named(plan, travel.back_name, bits, -(uint64_t)stride,
                       plan_name(plan, "-%d, in two's complement", stride));
    Expr *step = ex_mux(travel.back, back, ex_like(value, (uint64_t)stride));
    register_when(value, travel.moves, ex_add(value, step));
    return value;
}

static Travel build_axis(Plan *plan, const char *name, Travel travel, Expr *step,
                         const SignalUse *less, const SignalUse *more) {
    Circuit *circuit = plan->circuit;
    if (!travel.last || (!less && !more)) {
        travel.position = ex_constant(circuit, bits_for(travel.last), (uint64_t)travel.start);
        return travel;
    }
    circuit_section(circuit,
                    "%s runs from 0 to %d. Opposite directions cancel. It never passes its last "
                    "value, so that value's 1 bits are enough to tell it.",
                    name, travel.last);
    travel.back = held(plan, less);
    Expr *one_way = ex_xor(travel.back, held(plan, more));
    travel.moves = circuit_declare(circuit, plan_name(plan, "%s_moves", name), 1);
    travel.position = add_follower(plan, name, travel, 1, bits_for(travel.last));
    Expr *at_first =
        circuit_wire(plan_name(plan, "%s_at_first", name), ex_equals(travel.position, 0));
    Expr *is_last = ex_reached(travel.position, (uint64_t)travel.last);
    is_last->meaning = NULL; /* its comment is for counters that only count up */
    Expr *at_last = circuit_wire(plan_name(plan, "%s_at_last", name), is_last);
    Expr *at_edge =
        circuit_wire(plan_name(plan, "%s_blocked", name), ex_mux(travel.back, at_first, at_last));
    circuit_drive(travel.moves, ex_and(ex_and(step, one_way), ex_not(at_edge)));
    return travel;
}

static Expr *build_corner(Plan *plan, const Cursor *cursor, const CursorNets *nets, Travel down) {
    int stride = cursor->store->stride;
    int bits = cursor->store->addressing.address_bits;
    circuit_section(plan->circuit, "The address of its corner: %d pixels a row.", stride);
    if (is_power_of_two(stride)) {
        Expr *column = stride > 1 ? ex_resize(nets->x, bits_for(stride - 1)) : NULL;
        return circuit_wire("corner", ex_resize(ex_concat(nets->y, column), bits));
    }
    down.back_name = "ROW_UP";
    Expr *row = down.moves
                    ? add_follower(plan, "row_start", down, stride, bits)
                    : ex_constant(plan->circuit, bits, (uint64_t)down.start * (uint64_t)stride);
    /* A larger brush has a register of its own. */
    return cursor->size == 1 ? circuit_stage("corner", ex_add(row, nets->x), NULL)
                             : circuit_wire("corner", ex_add(row, nets->x));
}

static void build_brush(Plan *plan, const Cursor *cursor, CursorNets *nets) {
    Circuit *circuit = plan->circuit;
    Writer *brush = store_writer(plan, cursor->store, cursor->writer);
    brush->data = nets->word =
        cursor->color.signal
            ? plan_signal(plan, cursor->color.signal)
            : named(plan, "PAINT_COLOR", depth_bits(cursor->store->depth), cursor->word,
                    plan_name(plan, "#%06x, as it is stored",
                              (unsigned)pixel_pack(cursor->color.color)));
    circuit_section(circuit, "The brush paints after each frame's step.");
    Instance *core = circuit_core(circuit, "brush", "brush");
    instance_parameter(core, "SIZE", cursor->size);
    instance_parameter(core, "SIZE_BITS", bits_for(cursor->size - 1));
    instance_parameter(core, "STRIDE", cursor->store->stride);
    instance_parameter(core, "ADDRESS_BITS", nets->corner->width);
    instance_bit_in(core, "rst", circuit->rst);
    instance_bit_in(core, "sample", plan->sample);
    instance_bit_in(core, "paint", plan_signal_now(plan, cursor->paint));
    instance_bus_in(core, "corner", nets->corner);
    brush->valid = instance_bit_out(core, "wr_valid", "write");
    instance_bit_in(core, "wr_ready", brush->ready);
    brush->address = instance_bus_out(core, "wr_address", "address", nets->corner->width);
    nets->written = circuit_probe("pixel_painted", ex_and(brush->valid, brush->ready));
}

static void build(Plan *plan, const Part *part) {
    const Cursor *cursor = part->settings;
    CursorNets *nets = PLAN_RECORD(plan, cursor, CursorNets);
    circuit_module(plan->circuit, "cursor",
                   plan_name(plan, "The cursor: %dx%d on layer \"%s\", starting at (%d, %d).",
                             cursor->size, cursor->size, cursor->store->layer->name,
                             cursor->start.x, cursor->start.y));
    Expr *step = build_pace(plan, cursor);
    Travel across = {.start = cursor->start.x, .last = cursor->last.x, .back_name = "STEP_LEFT"};
    Travel down = {.start = cursor->start.y, .last = cursor->last.y, .back_name = "STEP_UP"};
    nets->x = build_axis(plan, "x", across, step, cursor->left, cursor->right).position;
    down = build_axis(plan, "y", down, step, cursor->up, cursor->down);
    nets->y = down.position;
    plan_provide(plan, cursor->x, nets->x);
    plan_provide(plan, cursor->y, nets->y);
    nets->corner = build_corner(plan, cursor, nets, down);
    if (cursor->paint)
        build_brush(plan, cursor, nets);
}

/* Whether the track is within `size` after `position`. */
static Expr *crosses(Plan *plan, Track track, Expr *position, int size, const char *name) {
    if (track.wraps) {
        Expr *index = track_index(plan, track, plan_name(plan, "%s_index", name));
        return ex_below(circuit_wire(name, ex_subtract(index, position)), (uint64_t)size);
    }
    Expr *distance = circuit_register(plan->circuit, name, bits_for(track.count - 1), plan->ce);
    register_when(distance, ex_not(track.running),
                  ex_subtract(ex_resize(track.first, distance->width), position));
    register_when(distance, track.step, ex_plus(distance, 1));
    return ex_below(distance, (uint64_t)size);
}

static Expr *covers(Plan *plan, const Cursor *cursor, const Scan *scan, Timed address, int delay) {
    const CursorNets *nets = plan_find_record(plan, cursor);
    circuit_section(plan->circuit, "The cursor inverts what is under it.");
    plan->chain->reads_signals = true;
    Timed under = {ex_equal(address.value, nets->corner), address.delay};
    plan->chain->warm_up += 2;
    if (cursor->size > 1) {
        Expr *across = crosses(plan, scan->x, nets->x, cursor->size, "x_from_cursor");
        Expr *down = crosses(plan, scan->y, nets->y, cursor->size, "y_from_cursor");
        under = (Timed){ex_and(across, down), 0};
        plan->chain->warm_up += axis_total(plan->design->timing.h);
    }
    return plan_delay(plan, "under_cursor", under.value, delay - under.delay);
}

static Mark build_mark(Plan *plan, const Part *part, const Scan *scan, Timed address, int delay) {
    const Cursor *cursor = part->settings;
    Mark mark = {.inverts = covers(plan, cursor, scan, address, delay)};
    if (!cursor->paint)
        return mark;
    circuit_section(plan->circuit, "Wet paint shows even if the brush has yet to write it.");
    mark.replaces = ex_and(mark.inverts, plan_signal(plan, cursor->paint));
    mark.word = PLAN_RECORD(plan, cursor, CursorNets)->word;
    return mark;
}

uint32_t cursor_word(const Cursor *cursor, const Scene *scene) {
    return cursor->color.signal ? (uint32_t)scene_value(scene, cursor->color.signal) : cursor->word;
}

static void draw(const Part *part, const Scene *scene, Image picture) {
    const Cursor *cursor = part->settings;
    const Point *moved = scene->part_states[part->index];
    Point corner = moved ? *moved : cursor->start;
    bool paints = cursor->paint && scene_value(scene, cursor->paint);
    Pixel paint = store_color(cursor->store, cursor_word(cursor, scene));
    for (int y = corner.y; y < corner.y + cursor->size; y++) {
        for (int x = corner.x; x < corner.x + cursor->size; x++) {
            Pixel *pixel = image_at(picture, x, y);
            *pixel = pixel_unpack(~pixel_pack(paints ? paint : *pixel));
        }
    }
}

static void prepare(Design *design, Part *part) {
    Cursor *cursor = part->settings;
    Store *store = store_find(design, part, cursor->layer_name, "");
    if (!(cursor->store = store))
        return;
    LIST_PUSH(design->arena, store->overlays, (Overlay){part, build_mark, draw});
    if (cursor->paint)
        cursor->writer = store_add_writer(design, store, "brush");
}

const PartKind cursor_part = {
    .info = {.name = "cursor",
             .help = "A square on a framebuffer, shown inverted, that moves and paints. Its corner "
                     "is the signals `cursor.x` and `cursor.y`.",
             KIND_SETTINGS(Cursor, options)},
    .declare = declare,
    .prepare = prepare,
    .connect = connect,
    .build = build,
};
