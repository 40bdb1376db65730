#include "board/pins.h"

#include <ctype.h>

#include "base/numbers.h"

static bool read_pin(Reader *reader, const Option *option, const Node *node, Pins *pins) {
    if (node->kind != NODE_SCALAR)
        return option_mismatch(reader, option, node);
    const char *name = text_upper(reader->arena, node->text);
    name += text_starts_with(name, "PIN_") ? strlen("PIN_") : 0;
    size_t letters = strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
           digits = strspn(name + letters, "0123456789");
    if (letters > 2 || digits < 1 || digits > 3 || name[letters] == '0' || name[letters + digits])
        return diag_error(reader->diag, node->at,
                          "'%.80s' is no pin name; use the FPGA package's own, as in A13 or 35",
                          node->text);
    LIST_PUSH(reader->arena, *pins, (PackagePin){name, node->at});
    return true;
}

/* A list may hold lists, one for each digit of a display. */
static bool read_items(Reader *reader, const Option *option, const Node *node, Pins *pins) {
    if (node->kind != NODE_LIST)
        return read_pin(reader, option, node, pins);
    bool good = true;
    for (int i = 0; i < node->items.count && good; i++)
        good = read_items(reader, option, node->items.items[i], pins);
    return good;
}

static bool read_pins(Reader *reader, const Option *option, const Node *node, void *slot) {
    Pins *pins = slot;
    int most = option->most > 0 ? (int)option->most : MAX_PINS;
    if (!read_items(reader, option, node, pins))
        return false;
    if (option->required && !pins->count)
        return diag_error(reader->diag, node->at, "'%s' needs a pin", option->name);
    return pins->count <= most ||
           diag_error(reader->diag, node->at, "'%s' takes at most %d pin%s, not %d", option->name,
                      most, most > 1 ? "s" : "", pins->count);
}

static bool read_pin_map(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (node->kind != NODE_MAP || node->entries.count > MAX_PINS)
        return option_mismatch(reader, option, node);
    bool good = true;
    FOR_EACH (entry, node->entries) {
        NamedPins named = {.name = entry->key->text, .at = entry->key->at};
        Option one = {.name = text_for_comment(reader->arena, named.name, 80),
                      .type = &option_pins,
                      .most = option->most,
                      .form = option_pins.form};
        good &= option_read_value(reader, &one, entry->value, &named.pins);
        LIST_PUSH(reader->arena, *(PinMap *)slot, named);
    }
    return good;
}

#define PINS_SCHEMA "{\"type\": [\"array\", \"string\", \"integer\"]}"

const OptionType option_pins = {"a pin or a list of pins", PINS_SCHEMA, read_pins, false};
const OptionType option_pin_map = {
    "a map from names to pins", "{\"type\": \"object\", \"additionalProperties\": " PINS_SCHEMA "}",
    read_pin_map, false};

bool pins_include(Pins pins, const char *name) {
    FOR_EACH (pin, pins)
        if (text_equal(pin->name, name))
            return true;
    return false;
}

Pins pins_slice(Pins pins, int first, int count) {
    count = min_int(count, pins.count - first);
    return count > 0 ? (Pins){pins.items + first, count, count} : (Pins){0};
}

bool pin_is_numbered(PackagePin pin) {
    return isdigit((unsigned char)pin.name[0]);
}
