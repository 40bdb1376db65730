/* Takes a port out of a core, by the rules in a file of templates/LANGUAGE/:
 *
 *   drop LINE            that line goes, however it is spaced
 *   unwrap LINE          so do that line and the end of its block; the block moves left
 *   cut LINE             so do that line and its whole block
 *   replace OLD -> NEW   anywhere
 */
#include "base/embedded.h"
#include "emit/hdl.h"

enum { INDENT = 2 };

typedef enum { LINE_ALONE, BLOCK_STAYS, BLOCK_GOES } Removal;

static bool same_but_for_spaces(Arena *arena, const char *a, const char *b) {
    return text_equal(text_replace(arena, a, " ", ""), text_replace(arena, b, " ", ""));
}

static const char *remove_lines(Arena *arena, const char *text, const char *wanted,
                                Removal removal) {
    TextList lines = text_split(arena, text, "\n"), kept = {0};
    for (int i = 0; i < lines.count; i++) {
        if (!same_but_for_spaces(arena, lines.items[i], wanted)) {
            LIST_PUSH(arena, kept, lines.items[i]);
            continue;
        }
        size_t depth = strspn(lines.items[i], " ");
        while (removal != LINE_ALONE && strspn(lines.items[++i], " ") != depth)
            if (removal == BLOCK_STAYS)
                LIST_PUSH(arena, kept, lines.items[i] + (*lines.items[i] ? INDENT : 0));
    }
    return text_join(arena, kept, "\n");
}

const char *hdl_core_trim(Arena *arena, const char *text, Language language,
                          const char *rules_name) {
    const char *path =
        text_format(arena, "templates/%s/%s.txt", language_folder(language), rules_name);
    TextList rules = text_split(arena, embedded_require(path)->data, "\n");
    FOR_EACH (rule, rules) {
        const char *arrow = strstr(*rule, " -> ");
        if (text_starts_with(*rule, "drop ")) {
            text = remove_lines(arena, text, *rule + strlen("drop "), LINE_ALONE);
        } else if (text_starts_with(*rule, "cut ")) {
            text = remove_lines(arena, text, *rule + strlen("cut "), BLOCK_GOES);
        } else if (text_starts_with(*rule, "unwrap ")) {
            text = remove_lines(arena, text, *rule + strlen("unwrap "), BLOCK_STAYS);
        } else if (text_starts_with(*rule, "replace ") && arrow) {
            const char *old = *rule + strlen("replace ");
            text = text_replace(arena, text, text_copy(arena, old, (size_t)(arrow - old)),
                                arrow + strlen(" -> "));
        }
    }
    return text;
}
