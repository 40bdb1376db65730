/* Finds the {fields} in a text. */
#include <ctype.h>
#include <stdlib.h>

#include "kinds/layers/text/text.h"

enum { MOST_FIELDS = 256, MOST_DIGITS = 10 };

/* As in `d`, `x`, `02` or `04x`. */
static bool read_format(const char *format, Field *field) {
    if (*format == '0' && isdigit((unsigned char)format[1])) {
        char *rest;
        long digits = strtol(format, &rest, 10);
        if (digits < 1 || digits > MOST_DIGITS)
            return false;
        field->least_digits = (int)digits;
        format = *rest ? rest : "d";
    }
    field->base = text_equal_nocase(format, "x") ? 16 : 10;
    return field->base == 16 || text_equal_nocase(format, "d");
}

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
    Field field = {0};
    if (!read_format(format, &field))
        return diag_error(design->diag, at,
                          "unknown format ':%.20s'; write {%.80s} for decimal, {%.80s:x} for hex, "
                          "or {%.80s:02} to fill 2 digits (at most %d) with zeros",
                          format, inside, inside, inside, MOST_DIGITS);
    if (text->fields.count == MOST_FIELDS)
        return diag_error(design->diag, at,
                          "the text shows more than %d values, which is the limit", MOST_FIELDS);
    LIST_PUSH(design->arena, text->pieces, (Piece){0, text->fields.count});
    field.signal = signal_use(design, inside, "text", at);
    field.signal->hint.is_decimal = field.base == 10;
    LIST_PUSH(design->arena, text->fields, field);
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
