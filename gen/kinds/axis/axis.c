#include "kinds/axis/axis.h"

#include "base/numbers.h"

void axis_add_ports(Design *design, const char *name, Direction direction, ColorDepth depth,
                    Location at) {
    const struct {
        const char *name;
        Direction direction;
        int width;
    } ports[] = {{"tdata", direction, 8 * ceil_div(depth_bits(depth), 8)},
                 {"tvalid", direction, 1},
                 {"tready", direction == INPUT ? OUTPUT : INPUT, 1},
                 {"tuser", direction, 1},
                 {"tlast", direction, 1}};
    for (int i = 0, errors = design->diag->errors;
         i < COUNT_OF(ports) && design->diag->errors == errors; i++)
        design_add_port(design, PORT_TIMED,
                        (Port){text_format(design->arena, "%s_%s", name, ports[i].name),
                               ports[i].direction, ports[i].width, at, .wants_pin = true});
}

Expr *axis_port(Plan *plan, const char *name, const char *signal) {
    return plan_port(plan, plan_name(plan, "%s_%s", name, signal));
}

int axis_channel_at(AxisOrder order, int place) {
    return order == ORDER_RGB || place == RED ? place : GREEN + BLUE - place;
}

/* Exchanges the lowest `low` bits with the `middle` bits above them. */
static Expr *swap_fields(Expr *word, int middle, int low) {
    return ex_concat(
        ex_concat(ex_top(word, word->width - middle - low), ex_slice(word, low - 1, 0)),
        ex_slice(word, low + middle - 1, low));
}

static uint32_t swap_bits(uint32_t word, int middle, int low) {
    uint32_t both = (uint32_t)low_mask(middle + low);
    return (word & ~both) | (word & (uint32_t)low_mask(low)) << middle | (word & both) >> low;
}

static bool is_swapped(ColorDepth depth, AxisOrder order) {
    return order == ORDER_RBG && depth.kind == DEPTH_RGB;
}

Expr *axis_to_wire(Expr *word, ColorDepth depth, AxisOrder order) {
    return is_swapped(depth, order) ? swap_fields(word, depth.bits[GREEN], depth.bits[BLUE]) : word;
}

Expr *axis_from_wire(Expr *tdata, ColorDepth depth, AxisOrder order) {
    Expr *word = ex_resize(tdata, depth_bits(depth));
    return is_swapped(depth, order) ? swap_fields(word, depth.bits[BLUE], depth.bits[GREEN]) : word;
}

uint32_t axis_word_to_wire(uint32_t word, ColorDepth depth, AxisOrder order) {
    return is_swapped(depth, order) ? swap_bits(word, depth.bits[GREEN], depth.bits[BLUE]) : word;
}

uint32_t axis_word_from_wire(uint32_t tdata, ColorDepth depth, AxisOrder order) {
    return is_swapped(depth, order) ? swap_bits(tdata, depth.bits[BLUE], depth.bits[GREEN]) : tdata;
}
