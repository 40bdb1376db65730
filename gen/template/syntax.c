#include "template/syntax.h"

typedef struct {
    Arena *arena;
    const char *name, *start, *at, *counted;
    int line;
    const char *error;
} Parser;

static Tag *new_tag(Parser *parser, TagKind kind, const char *text) {
    for (; parser->counted < parser->at; parser->counted++)
        parser->line += *parser->counted == '\n';
    Tag *tag = NEW(parser->arena, Tag);
    *tag = (Tag){.kind = kind, .file = parser->name, .line = parser->line, .text = text};
    return tag;
}

static Tag *wrong(Parser *parser, const Tag *tag, const char *problem) {
    if (!parser->error)
        fail(parser->arena, &parser->error, "%s:%d: %s", parser->name, tag->line, problem);
    parser->at += strlen(parser->at);
    return NULL;
}

static TextList split_words(Arena *arena, const char *text) {
    TextList words = {0};
    while (*(text += strspn(text, " "))) {
        bool quoted = *text == '`';
        size_t size = strcspn(text += quoted, quoted ? "`" : " ");
        LIST_PUSH(arena, words, text_copy(arena, text, size));
        text += size + (text[size] != '\0');
    }
    return words;
}

static const char *find_opening(const char *at) {
    for (; (at = strchr(at, '{')); at++)
        if (at[1] == '%' || at[1] == '#' || (at[1] == '{' && at[2] != '{'))
            return at;
    return NULL;
}

static void add_text(Parser *parser, Tags *tags, const char *end) {
    if (end > parser->at) {
        const char *text = text_copy(parser->arena, parser->at, (size_t)(end - parser->at));
        LIST_PUSH(parser->arena, *tags, new_tag(parser, TAG_TEXT, text));
        parser->at = end;
    }
}

/* Adds text and values to `tags`, up to the next {% %} tag, which it returns. */
static Tag *next_statement(Parser *parser, Tags *tags) {
    for (const char *open; (open = find_opening(parser->at));) {
        const char *close = strstr(open + 2, open[1] == '{' ? "}}" : open[1] == '%' ? "%}" : "#}");
        const char *margin = open;
        while (margin > parser->at && margin[-1] == ' ')
            margin--;
        bool alone = close && open[1] != '{' && close[2] == '\n' &&
                     (margin == parser->start || margin[-1] == '\n');
        add_text(parser, tags, alone ? margin : open);
        Tag *tag = new_tag(parser, TAG_VALUE, NULL);
        if (!close)
            return wrong(parser, tag, "this tag is never closed");
        tag->text = text_copy(parser->arena, open + 2, (size_t)(close - open - 2));
        tag->indent = alone ? (int)(open - margin) : 0;
        parser->at = close + 2 + alone;
        if (open[1] == '{')
            LIST_PUSH(parser->arena, *tags, tag);
        if (open[1] == '%') {
            tag->words = split_words(parser->arena, tag->text);
            return tag->words.count ? tag : wrong(parser, tag, "this tag is empty");
        }
    }
    add_text(parser, tags, parser->at + strlen(parser->at));
    return NULL;
}

static bool begins(const Tag *tag, const char *word) {
    return tag && text_equal(tag->words.items[0], word);
}

static Tag *parse_block(Parser *parser, Tags *tags);

static void parse_body(Parser *parser, Tag *tag) {
    Tag *closer = parse_block(parser, &tag->body);
    if (tag->kind == TAG_IF && begins(closer, "elif")) {
        closer->kind = TAG_IF;
        LIST_PUSH(parser->arena, tag->otherwise, closer);
        parse_body(parser, closer);
        return;
    }
    if (tag->kind == TAG_IF && begins(closer, "else"))
        closer = parse_block(parser, &tag->otherwise);
    if (!begins(closer, "end"))
        wrong(parser, tag, "this block has no {% end %}");
    /* A part defined on one line leaves no line behind either. */
    else if (tag->kind == TAG_DEFINE && closer->line == tag->line && *parser->at == '\n')
        parser->at++;
}

/* Returns the first tag that starts no statement, such as `end`, or NULL at the end. */
static Tag *parse_block(Parser *parser, Tags *tags) {
    static const struct {
        const char *word;
        TagKind kind;
        int words;
        bool has_body;
    } forms[] = {{"if", TAG_IF, 2, true},
                 {"for", TAG_FOR, 4, true},
                 {"define", TAG_DEFINE, 2, true},
                 {"use", TAG_USE, 2, false},
                 {"include", TAG_INCLUDE, 2, false},
                 {"table", TAG_TABLE, 5, false}};
    for (Tag *tag; (tag = next_statement(parser, tags));) {
        int form = 0;
        while (form < COUNT_OF(forms) && !begins(tag, forms[form].word))
            form++;
        if (form == COUNT_OF(forms))
            return tag;
        if (tag->words.count < forms[form].words)
            return wrong(parser, tag, "this tag is incomplete");
        tag->kind = forms[form].kind;
        LIST_PUSH(parser->arena, *tags, tag);
        if (forms[form].has_body)
            parse_body(parser, tag);
    }
    return NULL;
}

bool template_parse(Arena *arena, const char *name, const char *text, Tags *tags,
                    const char **error) {
    Parser parser = {arena, name, text, text, text, 1, NULL};
    const Tag *stray = parse_block(&parser, tags);
    if (stray)
        wrong(&parser, stray, "this tag is unknown or out of place");
    *error = parser.error;
    return !parser.error;
}
