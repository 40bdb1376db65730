/* Finds the {fields} in a text. */
#include <ctype.h>

#include "kinds/layers/text/text.h"

enum { MOST_FIELDS = 256 };

/* `inside` is what stands between the braces. */
static bool add_field(Design *design, Text *text, char *inside, Location at) {
    char *colon = strrchr(inside, ':');
    const char *format = "d";
    if (colon && !strpbrk(colon, "])")) {
        *colon = '\0';
        format = colon + 1;
    }
    if (!isalpha((unsigned char)*inside))
        return diag_error(design->diag, at, "'{%.40s}' names no signal; write {{ for a plain brace",
                          inside);
    if (!text_equal_nocase(format, "d") && !text_equal_nocase(format, "x"))
        return diag_error(
            design->diag, at,
            "unknown format ':%.20s'; write {%.80s} for decimal, or {%.80s:x} for hex", format,
            inside, inside);
    if (text->fields.count == MOST_FIELDS)
        return diag_error(design->diag, at,
                          "the text shows more than %d values, which is the limit", MOST_FIELDS);
    LIST_PUSH(design->arena, text->pieces, (Piece){0, text->fields.count});
    SignalUse *use = signal_use(design, inside, "text", at);
    use->hint.is_decimal = text_equal_nocase(format, "d");
    LIST_PUSH(design->arena, text->fields,
              (Field){.signal = use, .base = use->hint.is_decimal ? 10 : 16});
    return true;
}

void text_parse(Design *design, const Layer *layer) {
    Text *text = layer->settings;
    Location at = option_at(layer->node, "text");
    text->text = text_compose(design->arena, text->text);
    /* A YAML block ends with a line break that nobody means to show. */
    for (const char *cursor = text->text; *cursor && !text_equal(cursor, "\n");) {
        if (cursor[0] != '{' || cursor[1] == '{') {
            cursor += *cursor == '{';
            LIST_PUSH(design->arena, text->pieces, (Piece){utf8_next(&cursor), -1});
            continue;
        }
        size_t size = strcspn(++cursor, "}\n");
        if (cursor[size] != '}') {
            diag_error(design->diag, at,
                       "a { in the text is never closed; write {{ for a plain brace");
            return;
        }
        if (!add_field(design, text,
                       text_trim(design->arena, text_copy(design->arena, cursor, size)), at))
            return;
        cursor += size + 1;
    }
}
