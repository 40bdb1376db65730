#include "sim/tables.h"

#include "sim/pattern.h"

enum { SHORTEST_RUN = 32 };

static bool is_number(Span span) {
    return *span.start >= '0' && *span.start <= '9' &&
           strspn(span.start, "0123456789abcdefxUL") == span.size;
}

/* `memory` is empty, or has the memory of the run so far as <a>. */
static bool stores_word(const char *line, Span memory, Captures *store) {
    *store = (Captures){.span = {memory}};
    return pattern_match("<a>[<b>] = <c>;", line + strspn(line, " "), store) &&
           text_starts_with(store->span[0].start, "vlSelf") && is_number(store->span[1]) &&
           is_number(store->span[2]);
}

static int run_length(const char *const *lines, int count) {
    Captures store = {0};
    int length = 0;
    while (length < count && stores_word(lines[length], store.span[0], &store))
        length++;
    return length;
}

static void add_table(Buffer *out, const char *const *lines, int count) {
    for (int i = 0; i < count; i++) {
        Captures store;
        stores_word(lines[i], (Span){0}, &store);
        const Span *span = store.span;
        if (i == 0)
            buffer_format(out, "FILL(%.*s", (int)span[0].size, span[0].start);
        buffer_format(out, ",\n{%.*s, %.*s}", (int)span[1].size, span[1].start, (int)span[2].size,
                      span[2].start);
    }
    buffer_add(out, ")\n");
}

const char *tables_gather(Arena *arena, const char *code) {
    TextList lines = text_split(arena, code, "\n");
    Buffer out = {.arena = arena};
    for (int at = 0; at < lines.count;) {
        int length = run_length(lines.items + at, lines.count - at);
        if (length < SHORTEST_RUN) {
            buffer_format(&out, "%s\n", lines.items[at++]);
        } else {
            add_table(&out, lines.items + at, length);
            at += length;
        }
    }
    return buffer_text(&out);
}
