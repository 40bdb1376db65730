#include "sim/tables.h"

enum { SHORTEST_RUN = 32 };

/* A statement such as "vlSelf->rom[0x21U] = 5U;". Each part runs on to the line's end. */
typedef struct {
    const char *memory, *address, *word;
} Assignment;

static int number_length(const char *at) {
    return *at >= '0' && *at <= '9' ? (int)strspn(at, "0123456789abcdefxUL") : 0;
}

/* What follows a number and `mark`, or NULL. */
static const char *after_number(const char *at, const char *mark) {
    const char *end = at + number_length(at);
    return end > at && text_starts_with(end, mark) ? end + strlen(mark) : NULL;
}

static bool read_assignment(const char *line, Assignment *found) {
    const char *memory = line + strspn(line, " "), *bracket = strchr(memory, '[');
    if (!bracket || !text_starts_with(memory, "vlSelf"))
        return false;
    *found = (Assignment){memory, bracket + 1, after_number(bracket + 1, "] = ")};
    const char *end = found->word ? after_number(found->word, ";") : NULL;
    return end && !*end;
}

static int run_length(const char *const *lines, int count) {
    Assignment first, next;
    if (!read_assignment(lines[0], &first))
        return 0;
    int length = 1;
    while (length < count && read_assignment(lines[length], &next) &&
           strncmp(first.memory, next.memory, (size_t)(first.address - first.memory)) == 0)
        length++;
    return length;
}

static void add_table(Buffer *out, const char *const *lines, int count) {
    Assignment next;
    for (int i = 0; i < count && read_assignment(lines[i], &next); i++) {
        if (i == 0)
            buffer_format(out, "FILL(%.*s", (int)strcspn(next.memory, "["), next.memory);
        buffer_format(out, ",\n{%.*s, %.*s}", number_length(next.address), next.address,
                      number_length(next.word), next.word);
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
