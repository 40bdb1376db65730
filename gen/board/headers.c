#include "board/headers.h"

#include <ctype.h>

enum { MAX_HEADERS = 64, MAX_HEADER_PINS = 400, PMOD_ROW = 4, PMOD_ROW_WITH_POWER = 6 };

typedef struct {
    const Node *pins;
    int first;
    const char *io_standard, *note;
} HeaderKeys;

/* A Pmod takes all but the first. */
static const Option header_options[] = {
    {OPTION(HeaderKeys, first, option_int, "The number of its first pin."), .fallback = "1",
     .most = 1000},
    {OPTION(HeaderKeys, pins, option_node, "In order, with - for one that is not the FPGA's."),
     .required = true, .main = true, .form = "a list of pins"},
    {OPTION(HeaderKeys, io_standard, option_text, "In place of the board's.")},
    {OPTION(HeaderKeys, note, option_text, "Shown when a design uses this header.")},
    {0},
};

const Header *headers_find(Headers headers, const char *name) {
    FOR_EACH (header, headers)
        if (text_equal_nocase(header->name, name))
            return header;
    return NULL;
}

bool header_name_is_legal(const char *name) {
    const char *letter = name;
    while (isalnum((unsigned char)*letter) || *letter == '_')
        letter++;
    return isalpha((unsigned char)*name) && !*letter && letter - name <= 20;
}

static bool read_header(Reader *reader, const Entry *entry, bool is_pmod, Header *header) {
    HeaderKeys keys = {0};
    if (!options_read(reader, entry->value, is_pmod ? "a Pmod" : "a header",
                      header_options + is_pmod, &keys))
        return false;
    int count = keys.pins->items.count;
    if (is_pmod && count != PMOD_ROW && count != 2 * PMOD_ROW)
        return diag_error(
            reader->diag, keys.pins->at,
            "a Pmod takes a list of 8 pins, for its 1 to 4 and 7 to 10, or of 4 if it has one row");
    if (count < 1 || count > MAX_HEADER_PINS)
        return diag_error(
            reader->diag, keys.pins->at,
            "a header takes a list of 1 to %d pins, with - for one that is not the FPGA's",
            MAX_HEADER_PINS);
    *header = (Header){entry->key->text, entry->key->at, .io_standard = keys.io_standard,
                       .note = keys.note};
    for (int i = 0; i < count; i++) {
        const Node *item = keys.pins->items.items[i];
        const Option one = {.name = "pins", .type = &option_pins, .form = "a pin, or -"};
        if (item->kind != NODE_SCALAR || item->null)
            return option_mismatch(reader, &one, item);
        if (text_equal(item->text, "-"))
            continue;
        if (!option_read_value(reader, &one, item, &header->pins))
            return false;
        LIST_PUSH(reader->arena, header->numbers,
                  is_pmod ? 1 + i % PMOD_ROW + i / PMOD_ROW * PMOD_ROW_WITH_POWER : keys.first + i);
    }
    return header->pins.count ||
           diag_error(reader->diag, keys.pins->at, "'%s' needs a pin", header->name);
}

static bool read_headers(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (node->kind != NODE_MAP || node->entries.count > MAX_HEADERS)
        return option_mismatch(reader, option, node);
    Headers *headers = slot;
    FOR_EACH (entry, node->entries) {
        const Node *name = entry->key;
        Header header;
        if (!header_name_is_legal(name->text))
            return diag_error(reader->diag, name->at,
                              "a header's name is a letter and then letters, digits or _, 20 at "
                              "most, as in JA; not '%.80s'",
                              name->text);
        if (headers_find(*headers, name->text))
            return diag_error(reader->diag, name->at, "'%s' is given twice; keep one", name->text);
        if (!read_header(reader, entry, option->type == &option_pmods, &header))
            return false;
        LIST_PUSH(reader->arena, *headers, header);
    }
    return true;
}

const OptionType option_pmods = {"a map from names to lists of 8 pins", "{\"type\": \"object\"}",
                                 read_headers, false};
const OptionType option_headers = {"a map from names to lists of pins", "{\"type\": \"object\"}",
                                   read_headers, false};
