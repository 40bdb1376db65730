/* Finds a board's file, reads it, and checks what the option tables cannot. */
#include "board/board.h"

#include <stdlib.h>

#include "base/embedded.h"
#include "base/files.h"
#include "base/identifier.h"
#include "base/numbers.h"
#include "board/part.h"

#define BOARD_FOLDER "gen/data/boards/"

static int compare_texts(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

TextList board_ids(Arena *arena) {
    TextList ids = {0};
    for (const EmbeddedFile *file = embedded_files; file->path; file++)
        if (text_starts_with(file->path, BOARD_FOLDER))
            LIST_PUSH(arena, ids, path_stem(arena, file->path));
    if (ids.count)
        qsort(ids.items, (size_t)ids.count, sizeof *ids.items, compare_texts);
    return ids;
}

const char *board_text(Arena *arena, const char *id) {
    const EmbeddedFile *file =
        embedded_find(text_format(arena, BOARD_FOLDER "%s.yaml", text_lower(arena, id)));
    return file ? file->data : NULL;
}

/* Whether it is `stem`, or goes on from there as "ulx3s-12f" does. */
static bool is_variant(const char *id, const char *stem) {
    return text_starts_with(id, stem) && (!id[strlen(stem)] || id[strlen(stem)] == '-');
}

/* In quotes: all that hold what was typed, as "tang-nano" is held, and all variants of the board
 * that it starts with, as the nearest to "zybo-z7-20" is another FPGA; else the nearest. */
static TextList ids_like(Arena *arena, const char *typed) {
    TextList ids = board_ids(arena), like = {0};
    const char *stem = typed;
    FOR_EACH (id, ids)
        if (is_variant(stem, *id))
            stem = *id;
    FOR_EACH (id, ids)
        if ((strlen(typed) > 2 && strstr(*id, typed)) || is_variant(*id, stem))
            LIST_PUSH(arena, like, text_format(arena, "'%s'", *id));
    const char *nearest = text_nearest(typed, ids);
    if (!like.count && nearest)
        LIST_PUSH(arena, like, text_format(arena, "'%s'", nearest));
    return like;
}

static Node *load_built_in(Reader *reader, const Node *name, const char *other_way) {
    Arena *arena = reader->arena;
    const char *id = text_lower(arena, name->text);
    Source *source = NEW(arena, Source);
    *source = (Source){text_format(arena, "built-in board %s", id), board_text(arena, id)};
    if (source->text)
        return node_load_text(arena, reader->diag, source);
    TextList near = ids_like(arena, id);
    diag_error(reader->diag, name->at, "unknown board '%.80s'; %s'vgagen boards' lists them%s",
               name->text,
               near.count ? text_format(arena, "did you mean %s? ", text_choices(arena, near)) : "",
               other_way);
    return NULL;
}

static Node *load_named(Reader *reader, const Node *name) {
    Arena *arena = reader->arena;
    if (!strpbrk(name->text, "./\\"))
        return load_built_in(reader, name, ", or give the path of a board file");
    const char *path = name->text;
    if (name->at.line)
        option_file.read(reader, &(Option){.name = "board", .type = &option_file}, name, &path);
    else
        LIST_PUSH(arena, reader->files, path);
    if (file_exists(path))
        return node_load_file(arena, reader->diag, path);
    diag_error(reader->diag, name->at,
               "there is no board file '%.200s'; 'vgagen boards' lists the built-in boards", path);
    return NULL;
}

/* The version comes first, as a later one may have keys that this one would call mistakes. */
static bool check_format(Reader *reader, const Node *root) {
    const Entry *entry = node_entry(root, "format");
    int64_t format;
    if (!entry)
        return diag_error(reader->diag, root->at,
                          "a board file is a map of keys that starts with 'format: %d'; "
                          "'vgagen boards ID' prints one to start from",
                          BOARD_FORMAT);
    if (!parse_integer(entry->value->text, &format) || format != BOARD_FORMAT)
        return diag_error(reader->diag, entry->value->at,
                          "this vgagen reads board files of format %d, not '%.80s'", BOARD_FORMAT,
                          entry->value->text);
    return true;
}

/* Adds the keys of the base, and of its bases, that `root` lacks. An empty key removes a part. */
static bool inherit(Reader *reader, Node *root) {
    for (const Node *from = root; node_entry(from, "base");) {
        from = load_built_in(reader, node_entry(from, "base")->value, "");
        if (!from)
            return false;
        FOR_EACH (entry, from->entries)
            if (!node_entry(root, entry->key->text))
                LIST_PUSH(reader->arena, root->entries, *entry);
    }
    int kept = 0;
    FOR_EACH (entry, root->entries)
        if (!entry->value->null)
            root->entries.items[kept++] = *entry;
    root->entries.count = kept;
    return true;
}

static void add_standard(Arena *arena, Board *board, const char *name, Pins pins, Location at) {
    if (name)
        LIST_PUSH(arena, board->io_standards, (NamedPins){name, at, pins});
}

static void add_group_standard(Arena *arena, Board *board, const Option *group, Location at) {
    const char *fields = (const char *)board + group->offset, *name = NULL;
    for (const Option *member = group->members; member->name; member++)
        if (text_equal(member->name, "io_standard"))
            name = *(const char *const *)(fields + member->offset);
    for (const Option *member = group->members; member->name; member++) {
        const void *field = fields + member->offset;
        if (member->type == &option_pins)
            add_standard(arena, board, name, *(const Pins *)field, at);
        if (member->type == &option_pin_map)
            FOR_EACH (held, *(const PinMap *)field)
                add_standard(arena, board, name, held->pins, at);
    }
}

/* The groups' standards go after those of `io_standards`, which therefore win. */
static void gather_standards(Arena *arena, Board *board, const Option *options, const Node *root) {
    for (const Option *option = options; option->name; option++)
        if (option->members)
            add_group_standard(arena, board, option, option_at(root, option->name));
    FOR_EACH (pmod, board->pmods)
        add_standard(arena, board, pmod->io_standard, pmod->pins, pmod->at);
    FOR_EACH (header, board->headers)
        add_standard(arena, board, header->io_standard, header->pins, header->at);
    if (!board->io_standard)
        board->io_standard = board->family->io_standard;
    if (!board->dvi.tmds_standard)
        board->dvi.tmds_standard = board->family->tmds_standard;
}

static void check_electrics(Diag *diag, const Board *board, const Node *root) {
    const char *marks = board->family->flow->standard_marks;
    board_check_word(diag, option_at(root, "io_standard"), board->io_standard, marks);
    board_check_word(diag, option_at(root, "dvi"), board->dvi.tmds_standard, marks);
    FOR_EACH (standard, board->io_standards)
        board_check_word(diag, standard->at, standard->name, marks);
    if (board->pull_down.count && !board->family->has_pull_downs)
        diag_error(diag, option_at(root, "pull_down"),
                   "the %s family has no pull-downs; use 'pull_up' and an active-low input",
                   board->family->name);
    FOR_EACH (pin, board->pull_up)
        if (pins_include(board->pull_down, pin->name))
            diag_error(diag, pin->at, "pin %s is in 'pull_down' too; keep one", pin->name);
}

static void check_group(Diag *diag, const PinGroup *group) {
    if (group->names.count && group->names.count != group->pins.count)
        diag_error(diag, group->names.items[0]->at, "there are %d names for %d pins",
                   group->names.count, group->pins.count);
}

static void check_held_pins(Reader *reader, PinMap held) {
    FOR_EACH (named, held) {
        const char *problem =
            identifier_problem(text_format(reader->arena, "sram_%s", named->name));
        if (problem)
            diag_error(reader->diag, named->at, "the port's name 'sram_%.80s' %s", named->name,
                       problem);
    }
}

static void check_parts(Reader *reader, const Board *board, const Node *root) {
    Diag *diag = reader->diag;
    const BoardDisplay *display = &board->seven_segment;
    if (display->digits.count ? display->segments.count != SEGMENTS_IN_A_DIGIT
                              : display->segments.count % SEGMENTS_IN_A_DIGIT != 0)
        diag_error(diag, option_at(root, "seven_segment"), "'segments' takes 7 pins%s, not %d",
                   display->digits.count ? "" : " for each digit", display->segments.count);
    if (board->reset.pins.count > 1)
        diag_error(diag, option_at(root, "reset"), "'reset' takes one pin");
    const BoardTransmitter *transmitter = &board->transmitter;
    if (transmitter->chip == CHIP_ADV7513 && !(transmitter->scl.count && transmitter->sda.count))
        diag_error(diag, option_at(root, "transmitter"),
                   "an adv7513 is set up over I2C, so it needs 'scl' and 'sda'");
    if (transmitter->clk.count && board->dvi.clock.count)
        diag_error(diag, option_at(root, "transmitter"),
                   "a board has either 'dvi' or 'transmitter'; keep one");
    FOR_EACH (header, board->headers)
        if (headers_find(board->pmods, header->name))
            diag_error(diag, header->at, "'%s' is in 'pmods' too; keep one", header->name);
    check_group(diag, &board->buttons);
    check_group(diag, &board->switches);
    check_group(diag, &board->leds);
    check_held_pins(reader, board->sram.low);
    check_held_pins(reader, board->sram.high);
    board_check_word(diag, option_at(root, "programmer"), board->programmer.adept, "-_");
    board_check_word(diag, option_at(root, "programmer"), board->programmer.openfpgaloader, "-_");
}

/* Looks ahead, since the family decides which other keys are needed. */
static bool has_flow(const Node *root) {
    const Entry *entry = node_entry(root, "family");
    for (const Family *family = families; entry && family->id; family++)
        if (text_equal_nocase(entry->value->text, family->id))
            return family->flow != &no_flow;
    return true;
}

static bool is_own(const Node *root, const char *key) {
    const Entry *entry = node_entry(root, key);
    return entry && entry->key->at.source == root->at.source;
}

/* A list takes the place of the base's, whose buttons would then float. */
static void check_pulls_kept(Reader *reader, const Board *board, const Node *root, const char *key,
                             Pins of_base) {
    TextList lost = {0};
    FOR_EACH (pin, of_base)
        if (!board_pulls(board, pin->name) && board_has_input_on(board, pin->name))
            LIST_PUSH(reader->arena, lost, pin->name);
    if (lost.count && is_own(root, key))
        diag_warning(reader->diag, option_at(root, key),
                     "this replaces the base's '%s', so its buttons or switches may float; add %s "
                     "to the list",
                     key, text_join(reader->arena, lost, ", "));
}

/* Keys that are seldom right alone. */
static void check_against_base(Reader *reader, const Board *board, const Node *root) {
    bool keeps_ram = is_own(root, "part") && !is_own(root, "ram") && board->ram.blocks;
    if (!is_own(root, "base") ||
        !(keeps_ram || is_own(root, "pull_up") || is_own(root, "pull_down")))
        return;
    const Board *base = board_load(reader, node_entry(root, "base")->value);
    check_pulls_kept(reader, board, root, "pull_up", base->pull_up);
    check_pulls_kept(reader, board, root, "pull_down", base->pull_down);
    if (keeps_ram && !text_equal_nocase(board->part, base->part))
        diag_note(reader->diag, option_at(root, "part"),
                  "this still counts on the %d RAM blocks of the base's %s; if the size differs, "
                  "give 'ram' and 'luts' too",
                  board->ram.blocks, base->part);
}

const Board *board_load(Reader *reader, const Node *name) {
    Arena *arena = reader->arena;
    int errors = reader->diag->errors;
    Board *board = NEW(arena, Board);
    Node *root = load_named(reader, name);
    if (!root || !check_format(reader, root) || !inherit(reader, root))
        return NULL;
    const Option *options = board_options(arena, has_flow(root));
    if (!options_read(reader, root, "a board file", options, board))
        return NULL;
    board->id = text_for_comment(arena, text_lower(arena, path_stem(arena, name->text)), 40);
    board->title = board->title ? text_for_comment(arena, board->title, 60) : board->id;
    board->family = &families[board->family_index];
    if (!board->family->pll)
        board->clock.pll = PLL_NONE;
    if (!board->part)
        board->part = "FPGA";
    gather_standards(arena, board, options, root);
    board_split_part(reader, board, root);
    check_electrics(reader->diag, board, root);
    check_parts(reader, board, root);
    if (reader->diag->errors > errors)
        return NULL;
    check_against_base(reader, board, root);
    return board;
}

bool board_pulls(const Board *board, const char *pin) {
    return pins_include(board->pull_up, pin) || pins_include(board->pull_down, pin);
}

bool board_has_input_on(const Board *board, const char *pin) {
    return pins_include(board->reset.pins, pin) || pins_include(board->buttons.pins, pin) ||
           pins_include(board->switches.pins, pin);
}

bool board_limits_ram(const Board *board) {
    return board->ram.blocks || board->family->flow != &no_flow;
}

int board_digits(const Board *board) {
    const BoardDisplay *display = &board->seven_segment;
    return display->digits.count ? display->digits.count
                                 : display->segments.count / SEGMENTS_IN_A_DIGIT;
}

BoardVideo board_video(const Board *board, bool wants_dvi) {
    BoardVideo dvi = board->dvi.clock.count         ? VIDEO_TMDS
                     : board->transmitter.clk.count ? VIDEO_TRANSMITTER
                                                    : VIDEO_NONE;
    return board->vga.hsync.count && !(wants_dvi && dvi != VIDEO_NONE) ? VIDEO_VGA : dvi;
}

ColorDepth board_depth(const Board *board, BoardVideo video) {
    const Pins *channels =
        video == VIDEO_TRANSMITTER ? board->transmitter.channel : board->vga.channel;
    ColorDepth depth = {.kind = DEPTH_RGB};
    for (int i = 0; i < CHANNELS && video != VIDEO_NONE; i++)
        depth.bits[i] = video == VIDEO_TMDS ? 8 : min_int(channels[i].count, 8);
    return depth;
}

const char *board_io_standard(const Board *board, const char *pin) {
    FOR_EACH (standard, board->io_standards)
        if (pins_include(standard->pins, pin))
            return standard->name;
    return board->io_standard;
}

bool board_check_pins(Diag *diag, const Board *board, Pins pins) {
    PackagePin sample = board->clock.pin.items[0];
    FOR_EACH (pin, pins)
        if (pin_is_numbered(*pin) != pin_is_numbered(sample))
            return diag_error(diag, pin->at,
                              "the %s has no pin %s; its pins have names like %s, which are not "
                              "the numbers on a header",
                              board->part, pin->name, sample.name);
    return true;
}
