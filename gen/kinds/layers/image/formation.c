/* Copies that move as one: each stands a fixed way from the same signal. */
#include "kinds/layers/image/image.h"

static bool cannot_be_negative(const FormulaStep *step) {
    bool good = step->kind != STEP_SUBTRACT && step->kind != STEP_NEGATE;
    for (int i = 0; good && i < step_parts(step); i++)
        good = cannot_be_negative(step->part[i]);
    return good;
}

/* `y + 30` or `30 + y` as {signal: y, offset: 30}. Anything else stays as it is. */
static Node *with_offset(Arena *arena, Node *position) {
    FormulaError error;
    const Formula *sum = formula_parse(arena, position->text, &error);
    if (!sum || !sum->operands.count || sum->root->kind != STEP_ADD ||
        !cannot_be_negative(sum->root))
        return position;
    const char *text = position->text;
    bool comes_last = sum->root->part[1]->kind == STEP_NUMBER;
    size_t plus = (size_t)((comes_last ? strrchr(text, '+') : strchr(text, '+')) - text);
    char *number = text_trim(arena, comes_last ? text + plus + 1 : text_copy(arena, text, plus));
    int64_t offset;
    if (!parse_integer(number, &offset) || offset > MAX_OFFSET)
        return position;
    size_t after = plus + 1 + strspn(text + plus + 1, " ");
    Node *signal = comes_last ? node_scalar(arena, text_copy(arena, text, plus), position->at)
                              : node_scalar(arena, text + after, node_place(position, (int)after));
    signal->quoted = comes_last && position->quoted;
    Node *map = node_empty(arena, NODE_MAP, position->at);
    node_put(arena, map, "signal", signal);
    node_put(arena, map, "offset", node_scalar(arena, number, position->at));
    return map;
}

const Node *formation_with_offsets(Arena *arena, const Node *copy) {
    const Entry *at = node_entry(copy, "at");
    if (!at || at->value->kind != NODE_LIST)
        return copy;
    Node *place = node_empty(arena, NODE_LIST, at->value->at);
    FOR_EACH (position, at->value->items)
        LIST_PUSH(arena, place->items, with_offset(arena, *position));
    Node *map = node_empty(arena, NODE_MAP, copy->at);
    FOR_EACH (entry, copy->entries)
        LIST_PUSH(arena, map->entries, (Entry){entry->key, entry == at ? place : entry->value});
    return map;
}

static bool same_bits(const SignalUse *a, const SignalUse *b) {
    return a == b || (a && b && a->signal == b->signal && a->low == b->low && a->width == b->width);
}

typedef LIST(int) Offsets;

/* How many copies of this height cover a line, which counts from the signal's value. */
static int covering(Offsets tops, int64_t height, int64_t line) {
    int count = 0;
    FOR_EACH (top, tops)
        count += *top <= line && line < *top + height;
    return count;
}

/* The cover grows only at a copy's top, so the most lies at one, or at the first line in reach. */
static void add_formation(Arena *arena, SignalUse *signal, Offsets tops, int64_t height,
                          int *counts, int lines) {
    ValueRange values = position_range((Amount){0, signal});
    int *at_top = NEW_ARRAY(arena, int, tops.count);
    for (int i = 0; i < tops.count; i++)
        at_top[i] = covering(tops, height, tops.items[i]);
    for (int y = 0; y < lines; y++) {
        int64_t first = y - (values.to - 1), last = y - values.from;
        int most = covering(tops, height, first);
        for (int i = 0; i < tops.count; i++)
            if (first <= tops.items[i] && tops.items[i] <= last)
                most = max_int(most, at_top[i]);
        counts[y] += most;
    }
}

int *formation_line_counts(Arena *arena, const ImageSettings *image, int lines) {
    Copy *const *copies = image->copies.items;
    int64_t height = (int64_t)image->size.height * copies[0]->layer.place.scale;
    int *counts = NEW_ARRAY(arena, int, lines);
    bool *counted = NEW_ARRAY(arena, bool, image->copies.count);
    for (int i = 0; i < image->copies.count; i++) {
        if (counted[i])
            continue;
        SignalUse *signal = copies[i]->layer.place.y.signal;
        Offsets tops = {0};
        for (int other = i; other < image->copies.count; other++) {
            Amount y = copies[other]->layer.place.y;
            if (!same_bits(signal, y.signal))
                continue;
            counted[other] = true;
            LIST_PUSH(arena, tops, y.number);
        }
        add_formation(arena, signal, tops, height, counts, lines);
    }
    return counts;
}
