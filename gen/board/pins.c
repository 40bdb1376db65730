#include "board/pins.h"

#include <ctype.h>

#include "base/numbers.h"

const char *pin_name(Arena *arena, const char *text) {
    const char *name = text_upper(arena, text);
    name += text_starts_with(name, "PIN_") ? strlen("PIN_") : 0;
    size_t letters = strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
           digits = strspn(name + letters, "0123456789");
    if (letters > 2 || digits < 1 || digits > 3 || name[letters] == '0' || name[letters + digits])
        return NULL;
    return name;
}

bool pin_read(Reader *reader, const Node *scalar, Pins *pins) {
    const char *name = pin_name(reader->arena, scalar->text);
    if (!name)
        return diag_error(reader->diag, scalar->at,
                          "'%.80s' is no pin name; use the FPGA package's own, as in A13 or 35",
                          scalar->text);
    LIST_PUSH(reader->arena, *pins, (PackagePin){.name = name, .at = scalar->at});
    return true;
}

/* A list may hold lists, one for each digit of a display. */
static bool read_items(Reader *reader, const Option *option, const Node *node, PinReader *read_one,
                       Pins *pins) {
    if (node->kind == NODE_SCALAR)
        return read_one(reader, node, pins);
    bool good = node->kind == NODE_LIST || option_mismatch(reader, option, node);
    for (int i = 0; i < node->items.count && good && pins->count <= MAX_PINS; i++)
        good = read_items(reader, option, node->items.items[i], read_one, pins);
    return good;
}

static bool read_list(Reader *reader, const Option *option, const Node *node, PinReader *read_one,
                      Pins *pins) {
    int most = option->most > 0 ? (int)option->most : MAX_PINS;
    if (!read_items(reader, option, node, read_one, pins))
        return false;
    if (option->required && !pins->count)
        return diag_error(reader->diag, node->at, "'%s' needs a pin", option->name);
    return pins->count <= most ||
           diag_error(reader->diag, node->at, "'%s' takes at most %d pin%s, not %d", option->name,
                      most, most > 1 ? "s" : "", pins->count);
}

static bool read_pins(Reader *reader, const Option *option, const Node *node, void *slot) {
    return read_list(reader, option, node, pin_read, slot);
}

static bool read_pair(Reader *reader, const Option *option, const Node *node, void *slot) {
    Pins *pins = slot;
    return read_items(reader, option, node, pin_read, pins) &&
           (pins->count == 2 || option_mismatch(reader, option, node));
}

bool pin_map_read(Reader *reader, const Option *option, const Node *node, PinReader *read_one,
                  PinMap *map) {
    if (node->kind != NODE_MAP || node->entries.count > MAX_PINS)
        return option_mismatch(reader, option, node);
    bool good = true;
    FOR_EACH (entry, node->entries) {
        NamedPins named = {.name = entry->key->text, .at = entry->key->at};
        Option one = {.name = text_for_comment(reader->arena, named.name, 80),
                      .type = &option_pins,
                      .most = option->most,
                      .form = option_pins.form};
        good &= entry->value->null ? option_read_value(reader, &one, entry->value, &named.pins)
                                   : read_list(reader, &one, entry->value, read_one, &named.pins);
        LIST_PUSH(reader->arena, *map, named);
    }
    return good;
}

static bool read_pin_map(Reader *reader, const Option *option, const Node *node, void *slot) {
    return pin_map_read(reader, option, node, pin_read, slot);
}

const OptionType option_pins = {"a pin or a list of pins", PINS_SCHEMA, read_pins, false};
const OptionType option_pin_pair = {"two pins, as [P, N]", PINS_SCHEMA, read_pair, false};
const OptionType option_pin_map = {"a map from names to pins", PIN_MAP_SCHEMA, read_pin_map, false};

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
