#include "base/numbers.h"
#include "board/header_pins.h"
#include "cli/command.h"
#include "template/value.h"

static const Flag flags[] = {{"json", 0, NULL, "print JSON"}, {0}};

static const char *colors(Arena *arena, const Board *board) {
    BoardVideo video = board_video(board, false);
    return video == VIDEO_NONE ? "" : depth_name(arena, board_depth(board, video));
}

static Value *describe(Arena *arena, const Board *board) {
    Value *entry = value_map(arena);
    value_add_text(entry, "id", board->id);
    value_add_text(entry, "title", board->title);
    value_add_text(entry, "tool", board->family->flow->id);
    value_add_text(entry, "family", board->family->id);
    value_add_text(entry, "part", board->part);
    value_add_number(entry, "oscillator_hz", board->clock.frequency);
    value_add_flag(entry, "pll", board->clock.pll != PLL_NONE);
    value_add_text(entry, "color_depth", colors(arena, board));
    value_add_flag(entry, "vga", board_video(board, false) == VIDEO_VGA);
    value_add_flag(entry, "dvi", board_video(board, true) > VIDEO_VGA);
    value_add_text(entry, "ram_block", board->family->ram->name);
    value_add_int(entry, "ram_blocks", board->ram.blocks);
    value_add_int(entry, "buttons", board->buttons.pins.count);
    value_add_int(entry, "switches", board->switches.pins.count);
    value_add_int(entry, "leds", board->leds.pins.count);
    value_add_int(entry, "digits", board_digits(board));
    value_add_int(entry, "sram_words", board->sram.data.count ? 1 << board->sram.address.count : 0);
    Value *names = value_add_list(entry, "headers");
    Headers headers = board_headers(arena, board);
    FOR_EACH (header, headers)
        value_add_text(names, NULL, header->name);
    Value *notes = value_add_list(entry, "notes"), *sources = value_add_list(entry, "sources");
    FOR_EACH (note, board->notes)
        value_add_text(notes, NULL, (*note)->text);
    FOR_EACH (source, board->sources)
        value_add_text(sources, NULL, (*source)->text);
    return entry;
}

#define ROW_FORMAT "%-21s %-8s %-10s %9s %s\n"

static void print_row(Arena *arena, const Board *board) {
    const RamKind *ram = board->family->ram;
    int bits = 0;
    for (const RamShape *shape = ram->shapes; shape->depth; shape++)
        bits = max_int(bits, ram->parts * shape->depth * shape->width);
    BoardVideo video = board_video(board, false);
    printf(ROW_FORMAT, board->id,
           board->family->flow == &no_flow ? "none" : board->family->flow->title,
           video == VIDEO_NONE ? "none"
                               : text_format(arena, "%s %s", video == VIDEO_VGA ? "VGA" : "DVI",
                                             colors(arena, board)),
           text_format(arena, "%d x %2dK", board->ram.blocks, bits / 1024), board->title);
}

static Status run(Invocation *invocation) {
    Arena *arena = invocation->arena;
    Reader reader = {.arena = arena, .diag = invocation->diag, .folder = "."};
    const char *one = invocation->operand;
    bool as_json = flag_value(invocation, "json");
    if (one && !as_json && board_text(arena, one)) {
        fputs(board_text(arena, one), stdout);
        return STATUS_OK;
    }
    TextList names = one ? (TextList){&one, 1, 1} : board_ids(arena);
    Value *list = value_list(arena), *last = NULL;
    FOR_EACH (name, names) {
        const Board *board = board_load(&reader, node_scalar(arena, *name, NOWHERE));
        if (!board)
            return STATUS_FAILED;
        if (!as_json && !last)
            printf(ROW_FORMAT, "id", "tool", "video", "RAM bits", "board");
        if (!as_json)
            print_row(arena, board);
        last = value_add(list, NULL, describe(arena, board));
    }
    if (as_json)
        fputs(value_to_json(one ? last : list), stdout);
    return STATUS_OK;
}

const Command boards_command = {
    "boards", "[ID]", "List the boards, print one's file, or check a board file of your own.",
    flags,    false,  .run = run};
