#include "emit/report.h"

#include "base/version.h"
#include "kinds/kind.h"
#include "plan/memory.h"

static void add_axis(Value *axis_value, Axis axis) {
    value_add_int(axis_value, "active", axis.active);
    value_add_int(axis_value, "front", axis.front);
    value_add_int(axis_value, "sync", axis.sync);
    value_add_int(axis_value, "back", axis.back);
    value_add_text(axis_value, "polarity", axis.positive ? "+" : "-");
}

Value *report_timing(Arena *arena, const Timing *timing) {
    Value *value = value_map(arena);
    value_add_text(value, "name", timing->name);
    value_add_text(value, "origin", timing->origin);
    value_add_number(value, "pixel_clock_hz", timing->pixel_clock_hz);
    add_axis(value_add_map(value, "h"), timing->h);
    add_axis(value_add_map(value, "v"), timing->v);
    return value;
}

static void add_ports(Value *ports, const Design *design) {
    FOR_EACH (item, design->ports) {
        const Port *port = *item;
        Value *entry = value_add_map(ports, NULL);
        value_add_text(entry, "name", port->name);
        value_add_text(entry, "direction", port->direction == INPUT ? "in" : "out");
        value_add_int(entry, "width", port->width);
    }
}

static void add_memories(Value *memories, const Plan *plan) {
    FOR_EACH (memory, plan->memories) {
        const MemoryShape *shape = &(*memory)->shape;
        if (!memory_is_used(*memory))
            continue;
        Value *entry = value_add_map(memories, NULL);
        value_add_text(entry, "name", shape->name);
        value_add_text(entry, "kind", memory_options->choices[shape->kind]);
        value_add_int(entry, "words", shape->words);
        value_add_int(entry, "bits", shape->bits);
    }
}

static void add_parts(Value *report, const Design *design) {
    for (const PartKind *const *kind = design->kinds->parts; *kind; kind++) {
        if (!(*kind)->report || !((*kind)->named || design_find_part(design, *kind, NULL)))
            continue;
        Value *all = value_add_map(report, (*kind)->info.name);
        FOR_EACH (part, design->parts) {
            if ((*part)->kind != *kind)
                continue;
            Value *entry = (*kind)->named ? value_map(report->arena) : all;
            (*kind)->report(*part, entry);
            if (entry != all && entry->truth)
                value_add(all, (*part)->name, entry);
        }
    }
}

static void add_pins(Value *ports, const Wiring *wiring) {
    FOR_EACH (pad, wiring->pads) {
        Value *pins = value_add_list(ports, pad->name);
        FOR_EACH (pin, pad->pins)
            value_add_text(pins, NULL, pin->name);
    }
}

static void add_board(Value *entry, const Target *target) {
    const Design *design = target->plan->design;
    const Board *board = target->board;
    value_add_text(entry, "id", board->id);
    value_add_text(entry, "title", board->title);
    value_add_text(entry, "tool", board->family->flow->id);
    value_add_text(entry, "part", board->part);
    value_add_number(entry, "oscillator_hz", design->oscillator_hz);
    if (design->pll.kind) {
        Value *pll = value_add_map(entry, "pll");
        value_add_number(pll, "divide_in", design->pll.divide_in);
        value_add_number(pll, "multiply", design->pll.multiply);
        value_add_number(pll, "divide_out", design->pll.divide_out);
    }
    value_add_text(entry, "ram_block", board->family->ram->name);
    value_add_number(entry, "ram_blocks", target->ram_blocks);
    value_add_int(entry, "ram_blocks_available", board->ram.blocks);
    add_pins(value_add_map(entry, "pins"), target->wiring);
}

Value *report_design(const Target *target) {
    const Plan *plan = target->plan;
    const Design *design = plan->design;
    Value *report = value_map(plan->arena);
    value_add_text(report, "name", design->name);
    value_add_text(report, "vgagen", VGAGEN_VERSION);
    value_add_text(report, "output", design->output.name);
    value_add(report, "timing", report_timing(plan->arena, &design->timing));
    value_add_number(report, "clock_hz", design->clock_hz);
    value_add_int(report, "clocks_per_pixel", design->clocks_per_pixel);
    value_add_number(report, "refresh_hz", design->refresh_hz);
    value_add_text(report, "color_depth", depth_name(plan->arena, design->depth));
    value_add_int(report, "latency_pixels", plan->lead + 1);
    add_ports(value_add_list(report, "ports"), design);
    add_memories(value_add_list(report, "memories"), plan);
    add_parts(report, design);
    if (target->board)
        add_board(value_add_map(report, "board"), target);
    return report;
}
