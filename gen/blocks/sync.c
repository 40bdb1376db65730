/* The sync generator. Unlike the core in a design, it is written to be read by a beginner. */
#include "base/numbers.h"
#include "blocks/block.h"
#include "kinds/kinds.h"

static void add_axis(Value *values, const char *key, Axis axis) {
    Value *value = value_add_map(values, key);
    value_add_int(value, "active", axis.active);
    value_add_int(value, "front", axis.front);
    value_add_int(value, "sync", axis.sync);
    value_add_int(value, "back", axis.back);
    value_add_flag(value, "positive", axis.positive);
    /* Verilator wants a count as wide as the constants that it is compared with. */
    value_add_int(value, "count_high", bits_for(axis_total(axis)) - 1);
    value_add_int(value, "position_high", bits_for(axis.active - 1) - 1);
}

static const char *pulse_text(Axis axis) {
    return axis.positive ? "to the monitor; high during the pulse"
                         : "to the monitor; low during the pulse";
}

static void add_ports(Value *values, const Timing *timing) {
    Arena *arena = values->arena;
    block_add_port(values, "hsync", false, 1, pulse_text(timing->h));
    block_add_port(values, "vsync", false, 1, pulse_text(timing->v));
    block_add_port(values, "de", false, 1, "the pixel is visible; send black while this is low");
    block_add_port(
        values, "x", false, bits_for(timing->h.active - 1),
        text_format(arena, "its column, 0 to %d, while de is high", timing->h.active - 1));
    block_add_port(values, "y", false, bits_for(timing->v.active - 1),
                   text_format(arena, "its row, 0 to %d, while de is high", timing->v.active - 1));
    block_add_port(values, "ce", false, 1, "high in each pixel's last clock");
    block_add_port(values, "frame", false, 1, "high for one clock after each picture");
}

const char *block_sync(BlockRequest *request) {
    Arena *arena = request->arena;
    const Design *design = design_read(arena, request->diag, &all_kinds, request->options, "sync");
    if (!design)
        return NULL;
    const Timing *timing = &design->timing;
    Value *values = block_values(request, design->clock_hz);
    add_ports(values, timing);
    add_axis(values, "h", timing->h);
    add_axis(values, "v", timing->v);
    value_add_text(values, "mode",
                   text_format(arena, "%s (%s) at %.2f Hz",
                               text_for_comment(arena, timing->name, 40), timing->origin,
                               design->refresh_hz));
    value_add_flag(values, "divided", design->clocks_per_pixel > 1);
    value_add_int(values, "clocks_per_pixel", design->clocks_per_pixel);
    value_add_int(values, "last_clock", design->clocks_per_pixel - 1);
    value_add_int(values, "clock_count_high", bits_for(design->clocks_per_pixel - 1) - 1);
    return block_render(request, "sync", block_choose_name(request, "sync", values),
                        (OutputFiles){0}, values);
}
