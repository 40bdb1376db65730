/* Each line is `PLACE WORD...` or `wait FRAMES`, and # starts a comment. A place is an offset in
 * bytes, a name in the map, or a memory's name with (X,Y). Further words go to the next addresses.
 */
#include "check/rigs/bus/writes.h"

#include <inttypes.h>

#include "base/files.h"
#include "kinds/kinds.h"
#include "kinds/parts/bus/bus.h"

enum { LARGEST_FILE = 64 << 20, MOST_FRAMES = 1000000 };

typedef struct {
    Arena *arena;
    Diag *diag;
    const Bus *bus;
    BusWrites *writes;
    const char *line, *next;
    Location at;            /* of the last token */
    int64_t frames, waited; /* of the run, or 0; and in the file so far */
} Parser;

/* A name, a number or one mark; "" at the line's end. */
static const char *next_token(Parser *parser) {
    const char *start = parser->next + strspn(parser->next, " \t");
    size_t size = strcspn(start, " \t\n#(),[=");
    size += !size && *start && strchr("(),[=", *start);
    parser->at.column = (int)(start - parser->line) + 1;
    parser->next = start + size;
    return text_copy(parser->arena, start, size);
}

static bool take_mark(Parser *parser, const char *mark) {
    const char *before = parser->next;
    if (text_equal(next_token(parser), mark))
        return true;
    parser->next = before;
    return false;
}

static bool read_number(Parser *parser, const char *what, int64_t least, int64_t most,
                        int64_t *number) {
    const char *token = next_token(parser);
    return (parse_integer(token, number) && *number >= least && *number <= most) ||
           diag_error(parser->diag, parser->at,
                      "%s must be a number from %" PRId64 " to %" PRId64 "%s", what, least, most,
                      *token ? text_format(parser->arena, ", not '%.40s'", token) : "");
}

static bool require_mark(Parser *parser, const char *mark, const BusItem *item) {
    return take_mark(parser, mark) ||
           diag_error(parser->diag, parser->at, "a '%s' is missing; write %s(X, Y)", mark,
                      item->name);
}

static bool read_cell(Parser *parser, const BusItem *item, uint32_t *address) {
    int64_t x = 0, y = 0;
    if (take_mark(parser, "(") && !(read_number(parser, "x", 0, item->size.width - 1, &x) &&
                                    require_mark(parser, ",", item) &&
                                    read_number(parser, "y", 0, item->size.height - 1, &y) &&
                                    require_mark(parser, ")", item)))
        return false;
    *address = bus_cell_address(item, (Point){(int)x, (int)y});
    return true;
}

static bool read_place(Parser *parser, const char *token, uint32_t *address) {
    int64_t offset;
    if (parse_integer(token, &offset) && offset >= 0 && offset <= UINT32_MAX) {
        *address = (uint32_t)offset / BUS_LANES;
        return offset % BUS_LANES == 0 ||
               diag_error(parser->diag, parser->at,
                          "an offset counts bytes, so it is a multiple of %d; %s is not", BUS_LANES,
                          token);
    }
    TextList names = {0};
    FOR_EACH (item, parser->bus->map) {
        if (text_equal_nocase(item->name, token))
            return read_cell(parser, item, address);
        LIST_PUSH(parser->arena, names, item->name);
    }
    LIST_PUSH(parser->arena, names, "wait");
    return diag_error(parser->diag, parser->at,
                      "'%.40s' is no offset, and no name in the bus's map%s", token,
                      option_hint(parser->arena, token, names));
}

static bool read_word(Parser *parser, uint32_t address) {
    int64_t word;
    Point cell;
    if (take_mark(parser, "[") || take_mark(parser, "=") || take_mark(parser, ","))
        return diag_error(parser->diag, parser->at,
                          "a line is NAME, NAME(X, Y) or an offset, and then words, with only "
                          "spaces between them");
    if (!read_number(parser, "a word", 0, UINT32_MAX, &word))
        return false;
    const BusItem *item = bus_item_at(parser->bus, address, &cell);
    if (!item || !(item->signal || item->store))
        return diag_error(parser->diag, parser->at,
                          "this word would go to offset 0x%" PRIX64 ", %s",
                          (uint64_t)address * BUS_LANES,
                          item ? text_format(parser->arena, "but '%s' is read only", item->name)
                               : "where the map has nothing");
    if ((uint64_t)word > low_mask(item->bits))
        return diag_error(parser->diag, parser->at, "'%s' has %d bit%s, so it cannot hold %" PRId64,
                          item->name, item->bits, item->bits > 1 ? "s" : "", word);
    if (parser->frames && parser->waited >= parser->frames) {
        diag_warning(parser->diag, parser->at,
                     "the run ends with frame %" PRId64
                     ", before this write shows in frame %" PRId64 "; give more --frames",
                     parser->frames, parser->waited + 1);
        parser->frames = 0;
    }
    LIST_PUSH(parser->arena, *parser->writes, (BusWrite){address, (uint32_t)word, 0});
    return true;
}

static bool read_wait(Parser *parser) {
    int64_t frames;
    if (!read_number(parser, "the frames to wait", 1, MOST_FRAMES, &frames))
        return false;
    LIST_PUSH(parser->arena, *parser->writes, (BusWrite){.frames = (int)frames});
    parser->waited += frames;
    return take_mark(parser, "") || diag_error(parser->diag, parser->at, "'wait' takes one number");
}

static bool read_line(Parser *parser) {
    uint32_t address = 0;
    const char *token = next_token(parser);
    if (!*token)
        return true;
    /* A layer may be named so too. */
    if (text_equal_nocase(token, "wait") && *parser->next != '(')
        return read_wait(parser);
    if (!read_place(parser, token, &address))
        return false;
    do {
        if (!read_word(parser, address++))
            return false;
    } while (!take_mark(parser, ""));
    return true;
}

static const char *read_text(const Design *design, const char *path) {
    Bytes file;
    const char *error;
    bool guessed;
    if (!file_read(design->arena, path, LARGEST_FILE, &file, &error)) {
        diag_error(design->diag, NOWHERE, "%s", error);
        return NULL;
    }
    const char *text = text_decode(design->arena, file, &guessed);
    if (!text)
        diag_error(design->diag, NOWHERE, "'%s' is not text; each line is a place and a word",
                   path);
    return text;
}

const BusWrites *bus_writes_read(const Design *design, const char *path, int64_t frames) {
    const Part *part = design_find_part(design, &bus_part, NULL);
    if (!part) {
        diag_error(design->diag, NOWHERE, "--bus needs a spec with a bus, as in 'bus: wishbone'");
        return NULL;
    }
    Source source = {path, read_text(design, path)};
    if (!source.text)
        return NULL;
    Parser parser = {design->arena,   design->diag,
                     part->settings,  NEW(design->arena, BusWrites),
                     .at = {&source}, .frames = frames};
    bool good = true;
    for (parser.line = source.text; *parser.line && !diag_is_full(design->diag);
         parser.line = text_next_line(parser.line)) {
        parser.next = parser.line;
        parser.at.line++;
        good &= read_line(&parser);
    }
    return good ? parser.writes : NULL;
}
