/* Finds a board's file, reads it, and checks what the option tables cannot. */
#include "board/board.h"

#include <ctype.h>
#include <stdlib.h>

#include "base/embedded.h"
#include "base/files.h"
#include "base/identifier.h"
#include "base/numbers.h"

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

static Node *load_built_in(Reader *reader, const Node *name, const char *other_way) {
    Arena *arena = reader->arena;
    const char *id = text_lower(arena, name->text);
    Source *source = NEW(arena, Source);
    *source = (Source){text_format(arena, "built-in board %s", id), board_text(arena, id)};
    if (source->text)
        return node_load_text(arena, reader->diag, source);
    const char *nearest = text_nearest(id, board_ids(arena));
    diag_error(reader->diag, name->at, "unknown board '%.80s'; %s %s%s", name->text,
               nearest ? text_format(arena, "did you mean '%s'? The boards are", nearest)
                       : "the boards are",
               text_join(arena, board_ids(arena), ", "), other_way);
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

/* These words go into Tcl, Makefiles and commands, so they hold nothing that means more there. */
static bool check_word(Diag *diag, Location at, const char *word, const char *marks) {
    bool plain = !word || (isalnum((unsigned char)*word) && strlen(word) <= 60);
    for (const char *letter = word; plain && letter && *letter; letter++)
        plain = isalnum((unsigned char)*letter) || strchr(marks, *letter);
    return plain || diag_error(diag, at,
                               "'%.80s' must start with a letter or a digit, and hold only those "
                               "and the marks \"%s\", 60 at most",
                               word, marks);
}

static void split_part(Reader *reader, Board *board, Location at) {
    const Flow *flow = board->family->flow;
    if (!check_word(reader->diag, at, board->part, "-") || !flow->part_form)
        return;
    TextList pieces = text_split(reader->arena, text_lower(reader->arena, board->part), "-");
    const char **slots[] = {&board->device, &board->package, &board->speed};
    bool has_form = pieces.count == text_split(reader->arena, flow->part_form, "-").count;
    for (int i = 0; has_form && i < min_int(pieces.count, COUNT_OF(slots)); i++) {
        *slots[i] = pieces.items[i];
        has_form = *pieces.items[i] != '\0';
    }
    if (!has_form)
        diag_error(reader->diag, at, "%s takes a part as %s, as in %s", flow->title,
                   flow->part_form, board->family->sample_part);
}

static void check_electrics(Diag *diag, const Board *board, const Node *root) {
    const char *marks = board->family->flow->standard_marks;
    check_word(diag, option_at(root, "io_standard"), board->io_standard, marks);
    FOR_EACH (standard, board->io_standards)
        check_word(diag, standard->at, standard->name, marks);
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
    check_group(diag, &board->buttons);
    check_group(diag, &board->switches);
    check_group(diag, &board->leds);
    check_held_pins(reader, board->sram.low);
    check_held_pins(reader, board->sram.high);
    check_word(diag, option_at(root, "programmer"), board->programmer.adept, "-_");
    check_word(diag, option_at(root, "programmer"), board->programmer.openfpgaloader, "-_");
}

const Board *board_load(Reader *reader, const Node *name) {
    Arena *arena = reader->arena;
    int errors = reader->diag->errors;
    Board *board = NEW(arena, Board);
    Node *root = load_named(reader, name);
    if (!root || !check_format(reader, root) || !inherit(reader, root) ||
        !options_read(reader, root, "a board file", board_options(arena), board))
        return NULL;
    board->id = text_for_comment(arena, text_lower(arena, path_stem(arena, name->text)), 40);
    board->title = board->title ? text_for_comment(arena, board->title, 60) : board->id;
    board->family = &families[board->family_index];
    if (!board->io_standard)
        board->io_standard = board->family->io_standard;
    split_part(reader, board, option_at(root, "part"));
    check_electrics(reader->diag, board, root);
    check_parts(reader, board, root);
    return reader->diag->errors == errors ? board : NULL;
}

int board_digits(const Board *board) {
    const BoardDisplay *display = &board->seven_segment;
    return display->digits.count ? display->digits.count
                                 : display->segments.count / SEGMENTS_IN_A_DIGIT;
}

ColorDepth board_depth(const Board *board) {
    ColorDepth depth = {.kind = DEPTH_RGB};
    for (int i = 0; i < CHANNELS; i++)
        depth.bits[i] = min_int(board->vga.channel[i].count, 8);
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
