/* Takes the clock enable out of a core, by the rules in templates/LANGUAGE/no_enable.txt:
 *
 *   drop LINE            that line goes, however it is spaced
 *   unwrap LINE          so do that line and the end of its block; the block moves left
 *   replace OLD -> NEW   anywhere
 */
#include "base/embedded.h"
#include "emit/hdl.h"

enum { INDENT = 2 };

static bool same_but_for_spaces(Arena *arena, const char *a, const char *b) {
    return text_equal(text_replace(arena, a, " ", ""), text_replace(arena, b, " ", ""));
}

static const char *remove_lines(Arena *arena, const char *text, const char *wanted,
                                bool opens_block) {
    TextList lines = text_split(arena, text, "\n"), kept = {0};
    for (int i = 0; i < lines.count; i++) {
        if (!same_but_for_spaces(arena, lines.items[i], wanted)) {
            LIST_PUSH(arena, kept, lines.items[i]);
            continue;
        }
        size_t depth = strspn(lines.items[i], " ");
        while (opens_block && strspn(lines.items[++i], " ") != depth)
            LIST_PUSH(arena, kept, lines.items[i] + (*lines.items[i] ? INDENT : 0));
    }
    return text_join(arena, kept, "\n");
}

const char *hdl_core_without_enable(Arena *arena, const char *text, Language language) {
    const char *path = text_format(arena, "templates/%s/no_enable.txt", language_folder(language));
    TextList rules = text_split(arena, embedded_require(path)->data, "\n");
    FOR_EACH (rule, rules) {
        const char *arrow = strstr(*rule, " -> ");
        if (text_starts_with(*rule, "drop ")) {
            text = remove_lines(arena, text, *rule + strlen("drop "), false);
        } else if (text_starts_with(*rule, "unwrap ")) {
            text = remove_lines(arena, text, *rule + strlen("unwrap "), true);
        } else if (text_starts_with(*rule, "replace ") && arrow) {
            const char *old = *rule + strlen("replace ");
            text = text_replace(arena, text, text_copy(arena, old, (size_t)(arrow - old)),
                                arrow + strlen(" -> "));
        }
    }
    return text;
}
