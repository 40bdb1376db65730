/* Finds a character of a scalar in the spec's own text. */
#include <ctype.h>

#include "spec/node.h"

typedef struct {
    const char *text;
    Location at;
} Cursor;

static void advance(Cursor *cursor, int characters) {
    for (; characters && *cursor->text; characters--) {
        bool ends_line = utf8_next(&cursor->text) == '\n';
        cursor->at.line += ends_line;
        cursor->at.column = ends_line ? 1 : cursor->at.column + 1;
    }
}

static void skip_spaces(Cursor *cursor, bool escapes) {
    for (const char *text; *(text = cursor->text);) {
        bool escaped = escapes && *text == '\\' && text[1] && strchr("nrt \n", text[1]);
        if (!escaped && !isspace((unsigned char)*text))
            break;
        advance(cursor, 1 + escaped);
    }
}

/* Passes any anchor or tag, and an opening quote or a block's header. */
static Cursor scalar_start(const Node *node, bool *escapes) {
    Cursor cursor = {node->at.source->text, {node->at.source, 1, 1}};
    while (*cursor.text && (cursor.at.line < node->at.line || cursor.at.column < node->at.column))
        advance(&cursor, 1);
    while (*cursor.text == '&' || *cursor.text == '!') {
        advance(&cursor, (int)strcspn(cursor.text, " \n"));
        skip_spaces(&cursor, false);
    }
    *escapes = *cursor.text == '"';
    if (node->quoted)
        advance(&cursor, strchr("|>", *cursor.text) ? (int)strcspn(cursor.text, "\n") : 1);
    return cursor;
}

/* YAML may fold and indent a scalar, so its place is found by counting all but white space. */
Location node_place(const Node *node, int offset) {
    if (!node->at.source || !node->at.source->text || !node->at.line)
        return node->at;
    bool escapes;
    Cursor cursor = scalar_start(node, &escapes);
    const char *text = node->text;
    for (; *cursor.text != '*' || text != node->text; offset--) {
        if (!text[strspn(text, " \t\n")])
            return cursor.at;
        if (!isspace((unsigned char)*text)) {
            skip_spaces(&cursor, escapes);
            if (offset <= 0)
                return cursor.at;
            bool coded = escapes && *cursor.text == '\\';
            advance(&cursor, !coded                  ? 1
                             : cursor.text[1] == 'u' ? 6
                             : cursor.text[1] == 'x' ? 4
                                                     : 2);
        }
        utf8_next(&text);
    }
    return node->at; /* an alias */
}
