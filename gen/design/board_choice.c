#include "design/board_choice.h"

#include "board/header_pins.h"
#include "board/primitives.h"
#include "kinds/kind.h"

static bool read_board(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (node->kind != NODE_SCALAR)
        return option_mismatch(reader, option, node);
    const Board *board = board_load(reader, node);
    *(const Board **)slot = board;
    return board != NULL;
}

static const OptionType option_board = {"a board's id, or the path of a board file",
                                        "{\"type\": \"string\"}", read_board, false};

/* The board may come later in the spec, so design_read_pins() does the rest. */
static bool read_pins_later(Reader *reader, const Option *option, const Node *node, void *slot) {
    (void)slot;
    return node->kind == NODE_MAP || option_mismatch(reader, option, node);
}

static const OptionType option_placements = {"a map from names to pins", PIN_MAP_SCHEMA,
                                             read_pins_later, false};

const Option board_choice_options[] = {
    {OPTION(
        Design, board, option_board,
        "Adds a wrapper, constraints and a project for this board; `vgagen boards` lists them.")},
    {OPTION(Design, pins, option_placements,
            "Places ports on the FPGA's pins or a header's, lowest bit first, as in `{probe: [J1, "
            "JA.2], byte: JB}`.")},
    {OPTION(Design, active_low, option_texts,
            "Ports that the board's wrapper inverts, so that their pins are active low."),
     .form = "a list of ports"},
    {0},
};

static bool read_placed_pin(Reader *reader, const Node *node, Pins *pins) {
    const Design *design = reader->owner;
    return board_read_pin(reader, design->board, node, pins);
}

static bool uses_header(const Design *design, const Header *header) {
    FOR_EACH (named, design->pins)
        FOR_EACH (pin, named->pins)
            if (pin->header == header->name)
                return true;
    return false;
}

void design_read_pins(Design *design) {
    const Entry *entry = node_entry(design->root, "pins");
    const Option option = {.name = "pins", .type = &option_placements};
    if (!entry || entry->value->null ||
        !pin_map_read(&design->reader, &option, entry->value, read_placed_pin, &design->pins) ||
        !design->board)
        return;
    Headers headers = board_headers(design->arena, design->board);
    FOR_EACH (header, headers)
        if (header->note && uses_header(design, header))
            diag_note(design->diag, NOWHERE, "%s: %s", design->board->id,
                      text_for_comment(design->arena, header->note, 400));
}

BoardVideo design_board_video(const Design *design) {
    if (!design->board)
        return VIDEO_NONE;
    bool is_dvi = design->output_kind->wants_dvi;
    BoardVideo video = board_video(design->board, is_dvi);
    return video == VIDEO_TMDS && !is_dvi ? VIDEO_NONE : video;
}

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

static bool is_among(const char *name, const char *const *names, int count) {
    for (int i = 0; i < count; i++)
        if (names[i] && text_equal(name, names[i]))
            return true;
    return false;
}

/* In another letter case, Verilog can still tell the two apart. */
static bool wrapper_instantiates(const Design *design, const char *name) {
    const PllKind *pll = design->pll.kind;
    const PadKind *pads = design->board ? design->board->family->pads : NULL;
    bool has_cells = design->pll.serial_times || design_board_video(design) == VIDEO_TRANSMITTER ||
                     design_pins(design, PIXEL_CLOCK_PAD);
    if (pll && is_among(name, (const char *[]){pll->primitive, pll->pad_primitive, pll->buffer}, 3))
        return true;
    return pads && has_cells &&
           (is_among(name, pads->primitives, COUNT_OF(pads->primitives)) ||
            is_among(name, &pads->buffer, 1));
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
                   "the board's wrapper uses the primitive '%s', so no module can "
                   "have that name; %s",
                   name, fix);
        return;
    }
    TextList tools = {0};
    for (const Family *family = families; family->id; family++)
        if ((!board || board->family == family) && family->primitives &&
            primitives_include(family->primitives, name))
            add_once(design->arena, &tools, family->flow->title);
    if (tools.count)
        diag_warning(design->diag, at,
                     "%s may take '%s' for its own primitive of that name, and ignore this module; "
                     "%s",
                     text_choices(design->arena, tools), name, fix);
}
