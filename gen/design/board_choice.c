#include "design/board_choice.h"

#include "board/primitives.h"

static bool read_board(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (node->kind != NODE_SCALAR)
        return option_mismatch(reader, option, node);
    const Board *board = board_load(reader, node);
    *(const Board **)slot = board;
    return board != NULL;
}

static const OptionType option_board = {"a board's id, or the path of a board file",
                                        "{\"type\": \"string\"}", read_board, false};

const Option board_choice_options[] = {
    {OPTION(
        Design, board, option_board,
        "Adds a wrapper, constraints and a project for this board; `vgagen boards` lists them.")},
    {OPTION(Design, pins, option_pin_map,
            "Places ports on the board's FPGA pins, lowest bit first, as in `{probe: [J1, L2]}`.")},
    {OPTION(Design, active_low, option_texts,
            "Ports that the board's wrapper inverts, so that their pins are active low."),
     .form = "a list of ports"},
    {0},
};

const NamedPins *design_pins(const Design *design, const char *port) {
    FOR_EACH (named, design->pins)
        if (text_equal_nocase(named->name, port))
            return named;
    return NULL;
}

const BoardSram *design_board_sram(const Design *design, const char *data_bus) {
    const Board *board = design->board;
    return board && board->sram.data.count && !design_pins(design, data_bus) ? &board->sram : NULL;
}

/* In another letter case, Verilog can still tell the two apart. */
static bool wrapper_instantiates(const Design *design, const char *name) {
    const PllKind *pll = design->pll.kind;
    if (!pll)
        return false;
    const char *used[] = {pll->primitive, pll->pad_primitive, pll->buffer};
    for (int i = 0; i < COUNT_OF(used); i++)
        if (used[i] && text_equal(name, used[i]))
            return true;
    return false;
}

static void add_once(Arena *arena, TextList *list, const char *text) {
    FOR_EACH (known, *list)
        if (text_equal(*known, text))
            return;
    LIST_PUSH(arena, *list, text);
}

void design_check_module_name(const Design *design, const char *name, Location at,
                              const char *fix) {
    const Board *board = design->board;
    if (wrapper_instantiates(design, name)) {
        diag_error(design->diag, at,
                   "the board's wrapper makes its clock with the primitive '%s', so no module can "
                   "have that name; %s",
                   name, fix);
        return;
    }
    TextList tools = {0};
    for (const Family *family = families; family->id; family++)
        if ((!board || board->family == family) && primitives_include(family->primitives, name))
            add_once(design->arena, &tools, family->flow->title);
    if (tools.count)
        diag_warning(design->diag, at,
                     "%s may take '%s' for its own primitive of that name, and ignore this module; "
                     "%s",
                     text_choices(design->arena, tools), name, fix);
}
