#include "design/target.h"

#include "board/primitives.h"
#include "target/fit.h"
#include "target/wiring.h"

static bool read_board(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (node->kind != NODE_SCALAR)
        return option_mismatch(reader, option, node);
    const Board *board = board_load(reader, node);
    *(const Board **)slot = board;
    return board != NULL;
}

static const OptionType option_board = {"a board's id, or the path of a board file",
                                        "{\"type\": \"string\"}", read_board, false};

const Option target_options[] = {
    {OPTION(
        Target, board, option_board,
        "Adds a wrapper, constraints and a project for this board; `vgagen boards` lists them.")},
    {OPTION(Target, pins, option_pin_map,
            "Places ports on the board's FPGA pins, lowest bit first, as in `{probe: [J1, L2]}`.")},
    {OPTION(Target, active_low, option_texts,
            "Ports that the board's wrapper inverts, so that their pins are active low."),
     .form = "a list of ports"},
    {0},
};

const NamedPins *target_pins(const Target *target, const char *port) {
    FOR_EACH (named, target->pins)
        if (text_equal_nocase(named->name, port))
            return named;
    return NULL;
}

void target_load(Design *design) {
    Target *target = design->target;
    const Board *board = target->board;
    if (!board)
        return;
    if (!depth_bits(design->depth))
        design->depth = board_depth(board);
    target->seven_segment_digits = board_digits(board);
    target->seven_segment_multiplexed = board->seven_segment.digits.count > 0;
    const NamedPins *own_bus = target_pins(target, "sram_data");
    if (own_bus || !board->sram.data.count)
        return;
    target->sram_width = board->sram.data.count;
    target->sram_words = 1 << board->sram.address.count;
    target->sram_access_seconds = board->sram.access;
}

/* In another letter case, Verilog can still tell the two apart. */
static bool wrapper_instantiates(const Target *target, const char *name) {
    const PllKind *pll = target->pll.kind;
    if (!pll)
        return false;
    Tool tool = target->board->family->tool;
    if (tool == TOOL_ICESTORM)
        return text_equal(name, "SB_PLL40_CORE") || text_equal(name, "SB_PLL40_PAD");
    return text_equal(name, pll->primitive) || (tool != TOOL_QUARTUS && text_equal(name, "BUFG"));
}

void target_check_name(const Design *design, const char *name, Location at, const char *fix) {
    const Board *board = design->target->board;
    if (wrapper_instantiates(design->target, name)) {
        diag_error(design->diag, at,
                   "the board's wrapper makes its clock with the primitive '%s', so no module can "
                   "have that name; %s",
                   name, fix);
        return;
    }
    TextList tools = {0};
    for (Tool tool = TOOL_QUARTUS; tool <= TOOL_ICESTORM; tool++)
        if ((!board || board->family->tool == tool) && is_primitive_of(tool, name))
            LIST_PUSH(design->arena, tools, tool_title(tool));
    if (tools.count)
        diag_warning(design->diag, at,
                     "%s may take '%s' for its own primitive of that name, and ignore this module; "
                     "%s",
                     text_choices(design->arena, tools), name, fix);
}

void target_check_fit(Plan *plan) {
    Design *design = plan->design;
    Target *target = design->target;
    if (target->is_trial)
        return;
    if (target->board) {
        fit_check(plan);
        target->wiring = wiring_plan(design);
    } else if (target->pins.count || target->active_low.count) {
        diag_note(design->diag, option_at(design->root, target->pins.count ? "pins" : "active_low"),
                  "'pins' and 'active_low' shape a board's wrapper, so they do nothing until "
                  "there is a 'board'");
    }
}

static void report_pins(Value *ports, const Wiring *wiring) {
    FOR_EACH (pad, wiring->pads) {
        Value *pins = value_add_list(ports, pad->name);
        FOR_EACH (pin, pad->pins)
            value_add_text(pins, NULL, pin->name);
    }
}

void target_report(const Plan *plan, Value *report) {
    const Target *target = plan->design->target;
    const Board *board = target->board;
    if (!board)
        return;
    Value *entry = value_add_map(report, "board");
    value_add_text(entry, "id", board->id);
    value_add_text(entry, "title", board->title);
    value_add_text(entry, "tool", tool_id(board->family->tool));
    value_add_text(entry, "part", board->part);
    value_add_number(entry, "oscillator_hz", target->oscillator_hz);
    if (target->pll.kind) {
        Value *pll = value_add_map(entry, "pll");
        value_add_number(pll, "divide_in", target->pll.divide_in);
        value_add_number(pll, "multiply", target->pll.multiply);
        value_add_number(pll, "divide_out", target->pll.divide_out);
    }
    value_add_text(entry, "ram_block", board->family->ram->name);
    value_add_number(entry, "ram_blocks", fit_ram_blocks(plan));
    value_add_int(entry, "ram_blocks_available", board->ram.blocks);
    report_pins(value_add_map(entry, "pins"), target->wiring);
}
