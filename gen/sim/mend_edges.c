/* If a clocked process only ever assigns to `s(i)`, GHDL 2.0 makes no register. It gates the new
 * value with the clock edge, which it prints as 0, and feeds the signal back to itself. Following
 * the edge through the logic finds that signal. */
#include <ctype.h>

#include "sim/mend.h"

typedef struct {
    Arena *arena;
    const char **lines; /* of one module */
    int count;
    const char *mark;
    TextList reached; /* nets that depend on the edge */
    const char *culprit;
} Trail;

static bool mentions(const char *text, const char *net) {
    for (const char *at = text; (at = strstr(at, net)); at++) {
        unsigned char before = at > text ? (unsigned char)at[-1] : ' ';
        if (!isalnum(before) && before != '_' && !isalnum((unsigned char)at[strlen(net)]))
            return true;
    }
    return false;
}

static bool is_reached(const Trail *trail, const char *net) {
    for (int i = 0; i < trail->reached.count; i++)
        if (text_equal(trail->reached.items[i], net))
            return true;
    return false;
}

static void mark_register(Trail *trail, int line, Captures name) {
    trail->lines[line] = text_format(trail->arena, "%s %s", trail->lines[line], trail->mark);
    for (int i = 0; i < line; i++) {
        if (text_starts_with(trail->lines[i], "wire") && mend_declares(trail->lines[i], name)) {
            trail->lines[i] = text_format(trail->arena, "%s // register", trail->lines[i]);
            break;
        }
    }
}

static void follow(Trail *trail, const char *net) {
    for (int i = 0; i < trail->count; i++) {
        const char *line = trail->lines[i];
        Captures found = {0};
        if (!mentions(line, net))
            continue;
        if (pattern_match("assign <a> = <c>; // (signal)", line, &found) ||
            pattern_match("<a> = <c>; // (isignal)", line, &found)) {
            mark_register(trail, i, found);
        } else if (pattern_match("assign <a> = <c>", line, &found)) {
            const char *target = pattern_text(trail->arena, &found, 'a');
            if (target[0] != 'n' || !isdigit((unsigned char)target[1]))
                trail->culprit = target; /* a port, whose feedback bypasses it */
            else if (!is_reached(trail, target))
                LIST_PUSH(trail->arena, trail->reached, target);
        }
    }
}

/* Whether all that becomes a register comes from the edge; other parts would be a clock late. */
static bool is_whole(const Trail *trail) {
    for (int i = 0; i < trail->count; i++) {
        Captures found = {0};
        if (!pattern_match("assign <a> = {<b>};", trail->lines[i], &found) ||
            !is_reached(trail, pattern_text(trail->arena, &found, 'a')))
            continue;
        char *rest = text_replace(trail->arena, pattern_text(trail->arena, &found, 'b'), " ", "");
        for (const char *part; (part = strsep(&rest, ","));)
            if (!is_reached(trail, part))
                return false;
    }
    return true;
}

static bool mend_edge(Arena *arena, const char **module, int count, const Captures *edge,
                      const char **error) {
    const char *net = pattern_text(arena, edge, 'a');
    Trail trail = {.arena = arena, .lines = module, .count = count};
    trail.mark = text_format(arena, "at %sedge %s", pattern_text(arena, edge, 'b'), net);
    LIST_PUSH(arena, trail.reached, net);
    for (int i = 0; i < trail.reached.count; i++)
        follow(&trail, trail.reached.items[i]);
    if (!trail.culprit && is_whole(&trail))
        return true;
    return fail(arena, error,
                "in %s, GHDL makes no register for %s which is only assigned at a variable index; "
                "give it a reset, or a signal of its own",
                module[0],
                trail.culprit ? text_format(arena, "the port '%s',", trail.culprit)
                              : "a part of a signal,");
}

bool mend_edges(Arena *arena, TextList lines, const char **error) {
    for (int i = 0, module = 0; i < lines.count; i++) {
        if (text_starts_with(lines.items[i], "module "))
            module = i;
        if (!text_equal(lines.items[i], "endmodule"))
            continue;
        for (int at = module; at < i; at++) {
            Captures edge = {0};
            if (pattern_match("assign <a> = 1'b0; // <b>edge", lines.items[at], &edge) &&
                !mend_edge(arena, lines.items + module, i - module, &edge, error))
                return false;
        }
    }
    return true;
}
