/* GHDL prints a VHDL `case` as a selection by a one-hot word. Verilator would build all of that
 * word on every clock; given a chain of conditions, it stops at the first that holds. */
#include "sim/mend.h"

/* A longer chain is too deep an expression. */
enum { MOST_ARMS = 64 };

static bool is_one_hot(Span bits, size_t arm) {
    return strspn(bits.start, "0") == arm && bits.start[arm] == '1' &&
           arm + 1 + strspn(bits.start + arm + 1, "0") == bits.size;
}

/* `lines` starts at the first arm, and ends with "endcase" sooner or later. Gives the number of
 * arms with the default, or 0 for any other kind of selection. */
static int chain_arms(Arena *arena, const char *word, const char *const *lines,
                      const char **chain) {
    Buffer out = {.arena = arena};
    for (size_t arm = 0; arm <= MOST_ARMS; arm++) {
        Captures found = {0};
        if (pattern_match("default: <c> <= <d>;", lines[arm], &found)) {
            *chain = text_format(arena, "%s = %s%s;", pattern_text(arena, &found, 'c'),
                                 buffer_text(&out), pattern_text(arena, &found, 'd'));
            return arm && text_equal(lines[arm + 1], "endcase") ? (int)arm + 1 : 0;
        }
        if (!pattern_match("<a>'b<b>: <c> <= <d>;", lines[arm], &found) ||
            !is_one_hot(found.span[1], arm) || found.span[1].size < 2)
            break;
        buffer_format(&out, "%s[%zu] ? %s : ", word, found.span[1].size - 1 - arm,
                      pattern_text(arena, &found, 'd'));
    }
    return 0;
}

void mend_selections(Arena *arena, TextList lines) {
    for (int i = 0; i < lines.count; i++) {
        Captures found = {0};
        const char *chain;
        if (!pattern_match("case (n<a>_o)", lines.items[i], &found))
            continue;
        const char *word = text_format(arena, "n%s_o", pattern_text(arena, &found, 'a'));
        int arms = chain_arms(arena, word, lines.items + i + 1, &chain);
        if (!arms)
            continue;
        lines.items[i] = chain;
        for (int used = 1; used <= arms + 1; used++)
            lines.items[i + used] = "";
    }
}
