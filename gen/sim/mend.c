#include "sim/mend.h"

#include <ctype.h>
#include <stdlib.h>

#include "base/embedded.h"
#include "sim/pattern.h"

/* Without their indentation. */
static TextList lines_of(Arena *arena, const char *text) {
    TextList lines = {0};
    char *rest = text_copy(arena, text, strlen(text));
    for (const char *line; (line = strsep(&rest, "\n"));)
        LIST_PUSH(arena, lines, line + strspn(line, " "));
    return lines;
}

/* Values that only the VHDL netlist has. GHDL numbers its nets through the whole design. */

typedef struct {
    const char *key; /* as in "others n12_o" */
    const char *value;
} Hint;

typedef LIST(Hint) Hints;

static int compare_hints(const void *a, const void *b) {
    return strcmp(((const Hint *)a)->key, ((const Hint *)b)->key);
}

/* A net's name, or bits in double quotes. */
static const char *plain_value(Arena *arena, const char *value) {
    Captures fill = {0};
    size_t width = 1;
    if (pattern_match("(<a> downto 0 => <b>)", value, &fill)) {
        width += strtoul(fill.span[0].start, NULL, 10);
        value = fill.span[1].start;
    }
    if (*value != '\'')
        return value;
    return text_format(arena, "\"%s\"",
                       (char *)memset(arena_alloc(arena, width + 1, 1), value[1], width));
}

static void add_hint(Arena *arena, Hints *hints, const char *kind, const Captures *found) {
    LIST_PUSH(arena, *hints,
              (Hint){text_format(arena, "%s %s", kind, pattern_text(arena, found, 'a')),
                     plain_value(arena, pattern_text(arena, found, 'b'))});
}

static Hints read_hints(Arena *arena, const char *vhdl) {
    Hints hints = {0};
    Captures selection = {0};
    TextList lines = lines_of(arena, vhdl);
    FOR_EACH (line, lines) {
        Captures found = {0};
        if (pattern_match("with <c> select <a> <=", *line, &found)) {
            selection = found;
        } else if (selection.span[0].start &&
                   pattern_match("<b> when others;", *line, &selection)) {
            add_hint(arena, &hints, "others", &selection);
            selection = (Captures){0};
        } else if (pattern_match("signal <a> : <c> := <b>;", *line, &found)) {
            add_hint(arena, &hints, "initial", &found);
        } else if (pattern_match("<a> <= '1' when <c>_edge (<b>) else '0';", *line, &found)) {
            add_hint(arena, &hints, "clock", &found);
        }
    }
    if (hints.count)
        qsort(hints.items, (size_t)hints.count, sizeof(Hint), compare_hints);
    return hints;
}

/* The rules of templates/sim/ghdl_mends.txt. */

typedef struct {
    TextList find, put;
} Rule;

typedef struct {
    Arena *arena;
    Hints hints;
    LIST(Rule) rules;
    TextList done;
} Mender;

static void read_rules(Mender *mender) {
    Arena *arena = mender->arena;
    TextList lines = lines_of(arena, embedded_require("templates/sim/ghdl_mends.txt")->data);
    Rule rule = {0};
    FOR_EACH (line, lines) {
        if (**line == '-') {
            LIST_PUSH(arena, rule.find, *line + 2);
        } else if (**line == '+') {
            LIST_PUSH(arena, rule.put, *line + 2);
        } else if (rule.find.count) {
            LIST_PUSH(arena, mender->rules, rule);
            rule = (Rule){0};
        }
    }
}

/* `hole` is as "<others c>". */
static const char *look_up(const Mender *mender, const char *hole, const Captures *captures) {
    int length = (int)strcspn(hole, " ");
    Hint wanted = {.key = text_format(mender->arena, "%.*s%s", length, hole + 1,
                                      pattern_text(mender->arena, captures, hole[length + 1]))};
    const Hints *hints = &mender->hints;
    const Hint *hint = hints->count ? bsearch(&wanted, hints->items, (size_t)hints->count,
                                              sizeof(Hint), compare_hints)
                                    : NULL;
    return hint ? hint->value : NULL;
}

static const char *fill_in(const Mender *mender, const char *pattern, const Captures *captures) {
    Buffer out = {.arena = mender->arena};
    for (; *pattern; pattern++) {
        if (*pattern != '<' || !islower((unsigned char)pattern[1])) {
            buffer_add_byte(&out, *pattern);
            continue;
        }
        const char *value = pattern_hole(pattern) >= 0
                                ? pattern_text(mender->arena, captures, pattern[1])
                                : look_up(mender, pattern, captures);
        if (!value)
            return NULL;
        buffer_add(&out, value);
        pattern += strcspn(pattern, ">");
    }
    return buffer_text(&out);
}

static bool apply(Mender *mender, Rule *rule, const char *const *lines, int count) {
    Captures captures = {0};
    for (int i = 0; i < rule->find.count; i++)
        if (i == count || !pattern_match(rule->find.items[i], lines[i], &captures))
            return false;
    int before = mender->done.count;
    FOR_EACH (pattern, rule->put) {
        const char *line = fill_in(mender, *pattern, &captures);
        if (!line) {
            mender->done.count = before;
            return false;
        }
        LIST_PUSH(mender->arena, mender->done, line);
    }
    return true;
}

/* Gives the number of lines used up. */
static int mend_next(Mender *mender, const char *const *lines, int count) {
    FOR_EACH (rule, mender->rules)
        if (apply(mender, rule, lines, count))
            return rule->find.count;
    LIST_PUSH(mender->arena, mender->done, lines[0]);
    return 1;
}

bool mend_declares(const char *line, Captures name) {
    static const char *const FORMS[] = {"wire <a>;", "wire [<b>] <a>;", "reg <a>;",
                                        "reg [<b>] <a>;"};
    for (int i = 0; i < COUNT_OF(FORMS); i++)
        if (pattern_match(FORMS[i], line, &name))
            return true;
    return false;
}

/* GHDL calls port x of instance u "u_x", even if the signal on that port has the same name. Then
 * the net is declared twice and assigned to itself. */
static void merge_namesakes(TextList lines) {
    int module = 0;
    for (int i = 0; i < lines.count; i++) {
        Captures name = {0};
        const char *line = lines.items[i];
        if (text_starts_with(line, "module "))
            module = i;
        if (!pattern_match("assign <a> = <a>;", line, &name) &&
            !pattern_match("assign <a> = <a>; // (signal)", line, &name) &&
            !pattern_match("always @* <a> = <a>; // (signal)", line, &name))
            continue;
        int first = module;
        while (first < i && !mend_declares(lines.items[first], name))
            first++;
        if (first < i)
            lines.items[first] = lines.items[i] = "";
    }
}

const char *mend_netlist(Arena *arena, const char *verilog, const char *vhdl, const char **error) {
    Mender mender = {.arena = arena, .hints = read_hints(arena, vhdl)};
    read_rules(&mender);
    TextList lines = lines_of(arena, verilog);
    if (!mend_edges(arena, lines, error))
        return NULL;
    for (int at = 0; at < lines.count;)
        at += mend_next(&mender, lines.items + at, lines.count - at);
    merge_namesakes(mender.done);
    mend_selections(arena, mender.done);
    Buffer out = {.arena = arena};
    FOR_EACH (line, mender.done) {
        mend_words(&out, *line);
        buffer_add_byte(&out, '\n');
    }
    return buffer_text(&out);
}
