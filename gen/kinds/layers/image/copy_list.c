#include "kinds/layers/image/copy_list.h"

#include "base/numbers.h"

/* The columns of the table. A position is a signal or a number, plus an offset. */
typedef enum { SHOWN, X, X_OFFSET, Y, Y_OFFSET, FRAME, FLIP_X, FLIP_Y, COLUMNS } Column;

static const char *const column_names[COLUMNS] = {"copy_shown",  "copy_x",        "copy_x_offset",
                                                  "copy_y",      "copy_y_offset", "copy_pose",
                                                  "copy_flip_x", "copy_flip_y"};

Trait trait_stage(const char *name, Trait trait, Expr *enable) {
    if (!trait.is_shared)
        trait.value = circuit_stage(name, trait.value, enable);
    return trait;
}

Expr *trait_delay(const char *name, Trait trait, int clocks, Expr *enable) {
    return trait.is_shared ? trait.value : circuit_delay(name, trait.value, clocks, enable);
}

/* The positions of all copies along one axis. */
typedef struct {
    int base; /* what the table leaves out of each */
    int bits; /* of a distance that must not wrap into view */
    bool has_offsets;
} Spread;

static Amount position_of(const Copy *copy, Column axis) {
    return axis == X ? copy->layer.place.x : copy->layer.place.y;
}

static Spread spread_of(const ImageSettings *image, Column axis, int length, int screen) {
    int64_t end = 0;
    int least = 0, least_offset = INT32_MAX, most_offset = INT32_MIN;
    FOR_EACH (copy, image->copies) {
        Amount position = position_of(*copy, axis);
        int64_t last = position_range(position).to - 1 + length;
        end = last > end ? last : end;
        least = min_int(least, position.number);
        if (position.signal) {
            least_offset = min_int(least_offset, position.number);
            most_offset = max_int(most_offset, position.number);
        }
    }
    Spread spread = {.base = least,
                     .bits = max_int(bits_for(end), bits_for(max_int(screen - least, length)))};
    spread.has_offsets =
        least_offset <= most_offset && (least_offset != least || most_offset != least);
    return spread;
}

static void fill_position(Plan *plan, Expr **cells, Amount position, Spread spread) {
    int number = position.number - spread.base;
    Expr *constant = ex_constant(plan->circuit, bits_for(number), (uint64_t)number);
    cells[1] = spread.has_offsets ? constant : ex_false(plan->circuit);
    cells[0] = position.signal      ? plan_signal(plan, position.signal)
               : spread.has_offsets ? ex_false(plan->circuit)
                                    : constant;
    if (cells[0]->width > spread.bits)
        cells[0] = ex_resize(cells[0], spread.bits);
}

typedef struct {
    Expr *cells[COLUMNS];
} Row;

static Row row_of(Plan *plan, const Layer *layer, const Copy *copy, Spread across, Spread down) {
    Row row;
    row.cells[SHOWN] = plan_condition(plan, copy->layer.condition);
    fill_position(plan, row.cells + X, copy->layer.place.x, across);
    fill_position(plan, row.cells + Y, copy->layer.place.y, down);
    PoseNets pose = sheet_pose(plan, layer, copy->pose);
    row.cells[FRAME] = pose.frame;
    row.cells[FLIP_X] = pose.flip_x;
    row.cells[FLIP_Y] = pose.flip_y;
    return row;
}

/* SHOWN is always looked up, as it is what ends the list. */
static Trait look_up(Plan *plan, const Row *rows, int count, Column column, Expr *index,
                     Expr *enable) {
    Expr **choices = NEW_ARRAY(plan->arena, Expr *, count);
    int width = 1;
    for (int i = 0; i < count; i++)
        width = max_int(width, rows[i].cells[column]->width);
    bool is_shared = column != SHOWN;
    for (int i = 0; i < count; i++) {
        choices[i] = ex_resize(rows[i].cells[column], width);
        is_shared &= ex_same(choices[i], choices[0]);
    }
    return (Trait){is_shared ? choices[0]
                             : circuit_select(column_names[column], index, choices, count, enable),
                   is_shared};
}

NextCopy copy_list_build(Plan *plan, const Layer *layer, Track lines, Expr *start, Expr *tick,
                         Expr *busy) {
    const ImageSettings *image = layer->settings;
    Circuit *circuit = plan->circuit;
    Size screen = plan->design->screen;
    int count = image->copies.count, scale = image->copies.items[0]->layer.place.scale;
    Spread across = spread_of(image, X, image->size.width * scale, screen.width),
           down = spread_of(image, Y, image->size.height * scale, screen.height);
    circuit_section(circuit, "The line being painted, and the turn of each copy on it.");
    Expr *line = circuit_register(circuit, "line_y", down.bits, plan->ce);
    register_when(line, ex_not(lines.running), ex_like(line, (uint64_t)-down.base));
    register_when(line, lines.step, ex_plus(line, 1));
    Expr *index = circuit_register(circuit, "copy", bits_for(count), tick);
    register_when(index, start, ex_like(index, 0));
    register_when(index, ex_and(ex_not(busy), ex_not(ex_equals(index, (uint64_t)count))),
                  ex_plus(index, 1));

    Row *rows = NEW_ARRAY(plan->arena, Row, count);
    for (int i = 0; i < count; i++)
        rows[i] = row_of(plan, layer, image->copies.items[i], across, down);
    circuit_section(circuit, "The copies, from the lowest to the one on top.%s",
                    across.base || down.base
                        ? plan_name(plan, " Their places, and line_y, count from (%d, %d).",
                                    across.base, down.base)
                        : "");
    Expr *moves_on = ex_and(tick, ex_not(busy));
    Trait copy[COLUMNS];
    for (Column column = 0; column < COLUMNS; column++)
        copy[column] = look_up(plan, rows, count, column, index, moves_on);

    circuit_section(circuit, "The copy that is next in turn.");
    Expr *exists = ex_below(copy[FRAME].value, (uint64_t)image->frames);
    Expr *left = ex_add(ex_resize(copy[X].value, across.bits), copy[X_OFFSET].value);
    Expr *below = ex_subtract(ex_subtract(line, copy[Y].value), copy[Y_OFFSET].value);
    NextCopy next;
    next.shown = circuit_stage("next_shown",
                               ex_and(ex_and(lines.running, copy[SHOWN].value), exists), moves_on);
    next.left = circuit_stage("next_x", ex_plus(left, across.base), moves_on);
    next.down = circuit_stage("next_down", below, moves_on);
    next.frame = trait_stage("next_pose", copy[FRAME], moves_on);
    next.flip_x = trait_stage("next_flip_x", copy[FLIP_X], moves_on);
    next.flip_y = trait_stage("next_flip_y", copy[FLIP_Y], moves_on);
    return next;
}
