#include "plan/target.h"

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

void target_check_fit(Plan *plan) {
    (void)plan;
}

void target_report(const Plan *plan, Value *report) {
    (void)plan, (void)report;
}
