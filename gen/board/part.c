#include "board/part.h"

#include <ctype.h>

#include "base/numbers.h"

bool board_check_word(Diag *diag, Location at, const char *word, const char *marks) {
    bool plain = !word || (isalnum((unsigned char)*word) && strlen(word) <= 60);
    for (const char *letter = word; plain && letter && *letter; letter++)
        plain = isalnum((unsigned char)*letter) || strchr(marks, *letter);
    return plain || diag_error(diag, at,
                               "'%.80s' must start with a letter or a digit, and hold only those "
                               "and the marks \"%s\", 60 at most",
                               word, marks);
}

static bool split_at_dashes(Arena *arena, Board *board) {
    TextList pieces = text_split(arena, text_lower(arena, board->part), "-");
    const char **slots[] = {&board->device, &board->package, &board->speed};
    bool has_form = pieces.count == text_split(arena, board->family->flow->part_form, "-").count;
    for (int i = 0; has_form && i < min_int(pieces.count, COUNT_OF(slots)); i++) {
        *slots[i] = pieces.items[i];
        has_form = *pieces.items[i] != '\0';
    }
    return has_form;
}

typedef struct {
    const char *in_part, *for_tool;
} Spelling;

static const char *respell(const Spelling *spellings, const char *text) {
    while (spellings->in_part && !text_starts_with(text, spellings->in_part))
        spellings++;
    return spellings->for_tool;
}

/* LFE5U-85F-6BG381C is, to nextpnr, the device 85k of speed 6 in the package CABGA381. */
static bool split_ecp5(Arena *arena, Board *board) {
    static const Spelling devices[] = {{"LFE5U-12F-", "12k"},
                                       {"LFE5U-25F-", "25k"},
                                       {"LFE5U-45F-", "45k"},
                                       {"LFE5U-85F-", "85k"},
                                       {"LFE5UM-25F-", "um-25k"},
                                       {"LFE5UM-45F-", "um-45k"},
                                       {"LFE5UM-85F-", "um-85k"},
                                       {"LFE5UM5G-25F-", "um5g-25k"},
                                       {"LFE5UM5G-45F-", "um5g-45k"},
                                       {"LFE5UM5G-85F-", "um5g-85k"},
                                       {0}};
    static const Spelling packages[] = {{"BG256", "CABGA256"},
                                        {"BG381", "CABGA381"},
                                        {"BG554", "CABGA554"},
                                        {"BG756", "CABGA756"},
                                        {"MG285", "CSFBGA285"},
                                        {"TG144", "TQFP144"},
                                        {0}};
    const char *part = text_upper(arena, board->part);
    board->device = respell(devices, part);
    if (!board->device)
        return false;
    const char *speed = strrchr(part, '-') + 1;
    if (*speed < '6' || *speed > '8')
        return false;
    board->speed = text_format(arena, "%c", *speed);
    board->package = respell(packages, speed + 1);
    return board->package != NULL;
}

/* A Gowin part does not tell the version of its die. An R in the device means a memory beside it.
 */
static void name_gowin_die(Reader *reader, Board *board, const Node *root) {
    static const Spelling project_ids[] = {{"GW1NR-9C GW1NR-LV9QN88PC6/I5", "gw1nr9c-004"},
                                           {"GW2A-18C GW2A-LV18PG256C8/I7", "gw2a18c-011"},
                                           {"GW2AR-18C GW2AR-LV18QN88C8/I7", "gw2ar18c-000"},
                                           {0}};
    /* The open tools have one database for all versions of these. */
    static const Spelling unversioned[] = {{"GW1N-4", "GW1N-4"},
                                           {"GW1NS-4", "GW1NS-4"},
                                           {"GW1NSE-4", "GW1NS-4"},
                                           {"GW1NZ-1", "GW1NZ-1"},
                                           {0}};
    Arena *arena = reader->arena;
    Location at = option_at(root, "device");
    if (!board->device) {
        diag_error(reader->diag, at,
                   "a Gowin board needs 'device' too, as in GW1NR-9C or GW2A-18C");
        return;
    }
    board->part = text_upper(arena, board->part);
    board->device = text_upper(arena, board->device);
    const char *die = text_replace(arena, board->device, "R-", "-");
    board->die = respell(unversioned, die) ? respell(unversioned, die) : die;
    board->pll_has_regulator = text_equal(board->die, "GW1NS-4");
    board->project_id =
        respell(project_ids, text_format(arena, "%s %s", board->device, board->part));
    board_check_word(reader->diag, at, board->device, "-");
}

void board_split_part(Reader *reader, Board *board, const Node *root) {
    const Flow *flow = board->family->flow;
    Location at = option_at(root, "part");
    if (board->device && flow->part_style != PART_GOWIN)
        diag_error(reader->diag, option_at(root, "device"),
                   "only a Gowin board takes 'device'; remove it");
    if (!board_check_word(reader->diag, at, board->part,
                          flow->part_style == PART_GOWIN ? "-/" : "-"))
        return;
    if (flow->part_style == PART_GOWIN)
        name_gowin_die(reader, board, root);
    if ((flow->part_style == PART_DASHED && !split_at_dashes(reader->arena, board)) ||
        (flow->part_style == PART_ECP5 && !split_ecp5(reader->arena, board)))
        diag_error(reader->diag, at, "%s takes a part as %s, as in %s", flow->title,
                   flow->part_form, board->family->sample_part);
}
