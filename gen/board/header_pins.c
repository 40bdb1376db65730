#include "board/header_pins.h"

#include <ctype.h>

Headers board_headers(Arena *arena, const Board *board) {
    Headers all = {0};
    FOR_EACH (pmod, board->pmods)
        LIST_PUSH(arena, all, *pmod);
    FOR_EACH (header, board->headers)
        LIST_PUSH(arena, all, *header);
    return all;
}

/* As in "1 to 4, 7 to 10". */
static const char *list_numbers(Arena *arena, const Header *header) {
    const int *numbers = header->numbers.items;
    TextList runs = {0};
    for (int first = 0, last = 0; first < header->numbers.count; first = ++last) {
        while (last + 1 < header->numbers.count && numbers[last + 1] == numbers[last] + 1)
            last++;
        LIST_PUSH(arena, runs,
                  first == last ? text_format(arena, "%d", numbers[first])
                                : text_format(arena, "%d to %d", numbers[first], numbers[last]));
    }
    return text_join(arena, runs, ", ");
}

/* All of them, if `number` is NULL. */
static bool add_header_pins(Reader *reader, const Header *header, const char *number, Location at,
                            Pins *pins) {
    Arena *arena = reader->arena;
    int before = pins->count;
    for (int i = 0; i < header->pins.count; i++)
        if (!number || text_equal(number, text_format(arena, "%d", header->numbers.items[i])))
            LIST_PUSH(arena, *pins,
                      (PackagePin){header->pins.items[i].name, at, header->name,
                                   header->numbers.items[i]});
    return pins->count > before ||
           diag_error(reader->diag, at, "%s has no pin '%.20s' that reaches the FPGA; it has %s",
                      header->name, number, list_numbers(arena, header));
}

static bool report_no_header(Reader *reader, const Board *board, const Node *scalar,
                             const char *name) {
    Arena *arena = reader->arena;
    Headers headers = board_headers(arena, board);
    const char *sample = board->clock.pin.items[0].name;
    TextList names = {0};
    FOR_EACH (header, headers) {
        LIST_PUSH(arena, names, header->name);
        FOR_EACH (number, header->numbers)
            if (text_equal_nocase(scalar->text, text_format(arena, "%s%d", header->name, *number)))
                return diag_error(reader->diag, scalar->at,
                                  "the FPGA has no pin %s; for the header's, write %s.%d",
                                  scalar->text, header->name, *number);
    }
    if (!names.count)
        return diag_error(reader->diag, scalar->at,
                          "'%.80s' is no pin name, and the file of the %s has no headers; use the "
                          "FPGA package's own name, as in %s",
                          scalar->text, board->title, sample);
    return diag_error(reader->diag, scalar->at,
                      "'%.80s' is no pin name, such as the FPGA's %s or a header's %s.%d; the %s "
                      "has no header '%.80s'%s",
                      scalar->text, sample, headers.items->name, headers.items->numbers.items[0],
                      board->title, name, option_hint(arena, name, names));
}

/* A board prints JA1 for JA.1, which has the form of a ball too. A package's rows end before CA. */
static const Header *header_without_dot(Arena *arena, Headers headers, const char *pin) {
    FOR_EACH (header, headers)
        if (*pin >= 'C' && isalpha((unsigned char)pin[1]) &&
            text_equal_nocase(header->name, text_format(arena, "%.2s", pin)))
            return header;
    return NULL;
}

bool board_read_pin(Reader *reader, const Board *board, const Node *scalar, Pins *pins) {
    Arena *arena = reader->arena;
    const char *dot = strchr(scalar->text, '.'), *pin = pin_name(arena, scalar->text);
    const char *name =
        dot ? text_format(arena, "%.*s", (int)(dot - scalar->text), scalar->text) : scalar->text;
    if (!board)
        return (!pin && header_name_is_legal(name)) || pin_read(reader, scalar, pins);
    Headers headers = board_headers(arena, board);
    const Header *header = headers_find(headers, name);
    /* J6 is a ball where the package has balls, and else a header. */
    if (!pin || (headers.count && pin_is_numbered(board->clock.pin.items[0]) &&
                 isalpha((unsigned char)*pin)))
        return header ? add_header_pins(reader, header, dot ? dot + 1 : NULL, scalar->at, pins)
                      : report_no_header(reader, board, scalar, name);
    header = header_without_dot(arena, headers, pin);
    if (header)
        return diag_error(reader->diag, scalar->at,
                          "the FPGA has no pin %s; for the header's, write %s.%s", pin,
                          header->name, pin + 2);
    return pin_read(reader, scalar, pins);
}
