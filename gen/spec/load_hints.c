/* Finds the slip behind a YAML error: libyaml only tells where it gave up, in its own terms. */
#include <ctype.h>

#include "spec/load.h"

enum { LONGEST_QUOTE = 40 };

#define WORD_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

void cursor_step(Cursor *cursor) {
    if (utf8_next(&cursor->at) == '\n') {
        cursor->line++;
        cursor->column = 0;
    }
    cursor->column++;
}

void cursor_seek(Cursor *cursor, int line, int column) {
    while (*cursor->at && (cursor->line < line || (cursor->line == line &&
                                                   cursor->column < column && *cursor->at != '\n')))
        cursor_step(cursor);
}

static Hint hint_at(Cursor place, const char *message) {
    return (Hint){message, place.line, place.column};
}

static uint32_t first_character(const char *text) {
    return utf8_next(&text);
}

static bool is_one_of(char character, const char *set) {
    return character && strchr(set, character);
}

/* libyaml refuses most of these, and takes the rest for line ends. */
static bool is_unprintable(uint32_t code) {
    return (code < ' ' && code != '\n' && code != '\t') || (code >= 0x7F && code < 0xA0) ||
           code == 0x2028 || code == 0x2029 || code == 0xFFFE || code == 0xFFFF;
}

Hint hint_for_text(Arena *arena, const char *text) {
    for (Cursor place = cursor_start(text); *place.at; cursor_step(&place)) {
        uint32_t code = first_character(place.at);
        if (code == UTF8_INVALID)
            return hint_at(place, "this is not UTF-8 text");
        if (is_unprintable(code))
            return hint_at(place,
                           text_format(arena, "unprintable character U+%04X; delete it", code));
        /* libyaml takes quadratic time over these. */
        if (place.column == 1 && code == '%' && text_starts_with(place.at, "%TAG"))
            return hint_at(place, "%TAG directives are not supported; delete this line");
    }
    return (Hint){0};
}

static const char *odd_space_at(Arena *arena, const char *text) {
    uint32_t code = first_character(text);
    if (code == 0xA0 || code == 0x202F || code == 0x3000 || (code >= 0x2000 && code <= 0x200A))
        return text_format(arena,
                           "this is a non-breaking or wide space (U+%04X), as copied from a "
                           "web page; type an ordinary space in its place",
                           code);
    if ((code >= 0x200B && code <= 0x200F) || code == 0x2060 || code == 0xFEFF)
        return text_format(arena, "there is an invisible character (U+%04X) here; delete it", code);
    return NULL;
}

const char *hint_for_odd_space(Arena *arena, const char *text, bool is_key) {
    for (const char *at = text; *at;) {
        const char *here = at;
        utf8_next(&at);
        bool separates = here == text || !*at || is_one_of(here[-1], ":-");
        const char *message = is_key || separates ? odd_space_at(arena, here) : NULL;
        if (message)
            return message;
    }
    return NULL;
}

const char *hint_for_tight_colon(Arena *arena, const char *text) {
    int word = (int)strspn(text, WORD_CHARACTERS);
    if (!isalpha((unsigned char)*text) || word > LONGEST_QUOTE || text[word] != ':')
        return NULL;
    const char *value = text + word + 1;
    if (!*value || is_one_of(*value, " \t\n\\/") || odd_space_at(arena, value))
        return NULL;
    return text_format(arena, "a space is missing after the colon; write '%.*s: ...'", word, text);
}

const char *hint_for_tight_dash(Arena *arena, const char *text) {
    if (text[0] != '-' || !isalpha((unsigned char)text[1]))
        return NULL;
    return text_format(arena, "a space is missing after the dash; write '- %.*s'",
                       (int)strspn(text + 1, WORD_CHARACTERS), text + 1);
}

const char *hint_for_curly_quote(const char *text) {
    uint32_t code = first_character(text);
    return code >= 0x2018 && code <= 0x201E
               ? "curly quotes do not quote in YAML; type straight ones (\")"
               : NULL;
}

typedef struct {
    Arena *arena;
    const char *text;
    const char *problem, *context; /* in libyaml's words */
    Cursor stop;                   /* where it gave up */
    Cursor start;                  /* of what it was reading */
    int bracket_line;
} Failure;

/* A character outside quotes, and what comes before it on its line. */
typedef struct {
    const char *at;
    bool indentation; /* only blanks and dashes */
    bool starts_word;
    int open_brackets;
} Spot;

static const char *bit_select_slip(const Failure *failure, Spot spot) {
    size_t name = strspn(spot.at, WORD_CHARACTERS ".");
    if (!name || name > LONGEST_QUOTE || spot.at[name] != '[')
        return NULL;
    const char *bits = spot.at + name + 1;
    int n = (int)name, b = (int)strspn(bits, "0123456789: ");
    if (bits[b] != ']')
        return NULL;
    return text_format(failure->arena,
                       "inside { } or [ ], YAML needs quotes around %.*s[%.*s]; write "
                       "\"%.*s[%.*s]\" or %.*s(%.*s)",
                       n, spot.at, b, bits, n, spot.at, b, bits, n, spot.at, b, bits);
}

static const char *color_slip(const Failure *failure, Spot spot) {
    int digits = *spot.at == '#' ? (int)strspn(spot.at + 1, "0123456789abcdefABCDEF") : 0;
    const char *after = spot.at + 1 + digits;
    if ((digits != 3 && digits != 6) || !is_one_of(after[strspn(after, " ")], ",]}"))
        return NULL;
    return text_format(failure->arena, "'#' starts a comment; put the colour in quotes: \"%.*s\"",
                       digits + 1, spot.at);
}

static const char *slip_at(const Failure *failure, Spot spot) {
    bool bracketed = spot.open_brackets > 0;
    if (*spot.at == '\t' && spot.indentation && !bracketed)
        return "YAML does not allow a tab in indentation; use spaces";
    const char *message = odd_space_at(failure->arena, spot.at);
    if (message || !spot.starts_word)
        return message;
    message = hint_for_curly_quote(spot.at);
    if (!message && bracketed)
        message = bit_select_slip(failure, spot);
    if (!message && bracketed)
        message = color_slip(failure, spot);
    if (!message && (spot.indentation || bracketed))
        message = hint_for_tight_colon(failure->arena, spot.at);
    if (!message && spot.indentation && !bracketed)
        message = hint_for_tight_dash(failure->arena, spot.at);
    if (!message && text_starts_with(spot.at, "//"))
        message = "a comment starts with '#', not '//'";
    return message;
}

/* Stops on the closing quote, or on the last character of the line. */
static void skip_quoted(Cursor *place) {
    char quote = *place->at;
    bool escaped = false;
    for (Cursor next = *place;;) {
        cursor_step(&next);
        if (!*next.at || *next.at == '\n')
            return;
        *place = next;
        if (*next.at == quote && !escaped)
            return;
        escaped = !escaped && quote == '"' && *next.at == '\\';
    }
}

/* The first slip from the line where the failed construct starts to the one where it stops. */
static Hint find_slip(const Failure *failure, int first_line) {
    Cursor place = cursor_start(failure->text);
    cursor_seek(&place, first_line, 1);
    Spot spot = {.indentation = true, .starts_word = true};
    bool comment = false;
    for (; *place.at && place.line <= failure->stop.line; cursor_step(&place)) {
        spot.at = place.at;
        const char *message = comment ? NULL : slip_at(failure, spot);
        if (message)
            return hint_at(place, message);
        char character = *place.at;
        comment = character != '\n' && (comment || (character == '#' && spot.starts_word));
        if (comment)
            continue;
        if (spot.starts_word && is_one_of(character, "\"'"))
            skip_quoted(&place);
        spot.open_brackets += is_one_of(character, "[{") - is_one_of(character, "]}");
        spot.indentation = character == '\n' || (spot.indentation && is_one_of(character, " \t-"));
        spot.starts_word = is_one_of(character, " \t\n[{,");
    }
    return (Hint){0};
}

/* YAML allows no line to start with a backquote, outside a text that is indented. */
static Hint find_fence(const char *text) {
    for (Cursor place = cursor_start(text); *place.at; cursor_seek(&place, place.line + 1, 1))
        if (text_starts_with(place.at, "```"))
            return hint_at(place, "this is a Markdown code fence; delete the ``` lines, and any "
                                  "text outside them");
    return (Hint){0};
}

static const char *line_start(const Failure *failure, Cursor place) {
    const char *at = place.at;
    while (at > failure->text && at[-1] != '\n')
        at--;
    return at;
}

/* The last character before the place on its line that is no space, or NUL. */
static char character_before(const Failure *failure, Cursor place) {
    for (const char *at = place.at; at > failure->text && at[-1] != '\n'; at--)
        if (at[-1] != ' ')
            return at[-1];
    return '\0';
}

static bool has_earlier_colon(const Failure *failure) {
    const char *line = line_start(failure, failure->stop);
    return memchr(line, ':', (size_t)(failure->stop.at - line));
}

static bool says(const Failure *failure, const char *words) {
    return strstr(failure->problem, words) || strstr(failure->context, words);
}

/* Whether it stopped at the '?' or the ':' of a choice. */
static bool stops_in_choice(const Failure *failure) {
    const char *at = failure->stop.at, *line = line_start(failure, failure->stop);
    if (*at == ':')
        while (at > line && !is_one_of(at[-1], ":,") && *at != '?')
            at--;
    return *at == '?' && memchr(line, ':', (size_t)(at - line));
}

static Hint explain_brackets(const Failure *failure) {
    char open = *failure->start.at, close = open == '[' ? ']' : '}';
    if (failure->stop.line == failure->start.line && *failure->stop.at)
        return hint_at(
            failure->stop,
            text_format(failure->arena,
                        "expected ',' or '%c' here; inside brackets, text that holds any "
                        "of , : [ ] { } needs quotes",
                        close));
    return hint_at(failure->start,
                   text_format(failure->arena,
                               "this '%c' is not closed; add '%c', or a missing ',' before line %d",
                               open, close, failure->stop.line));
}

static const char *explain_stop(const Failure *failure) {
    char before = character_before(failure, failure->stop), here = *failure->stop.at;
    if (says(failure, "escape") || says(failure, "hexdecimal"))
        return "a backslash in double quotes starts an escape; use single quotes, or / in a path";
    if (before == '}' && !failure->bracket_line && !is_one_of(here, "]},"))
        return HINT_BRACE;
    if (says(failure, "mapping values are not allowed") && has_earlier_colon(failure))
        return "a second ':' on this line; put text that holds ': ' in quotes, and each key on a "
               "line of its own";
    if (says(failure, "mapping values are not allowed"))
        return "this key is indented more than the one above, or the line above lacks its ':'";
    if (says(failure, "sequence entries are not allowed"))
        return "a list starts on a line of its own; for a minus sign, write \"-\" in quotes";
    if (here == '\t')
        return "YAML does not allow a tab here; use spaces";
    if (says(failure, "cannot start any token") || says(failure, "scanning an a") ||
        says(failure, "a tag") || says(failure, "block scalar"))
        return "text that starts with any of @ ` % * & ! | > needs quotes";
    if (is_one_of(here, "]}") && !failure->bracket_line)
        return text_format(failure->arena, "this '%c' closes nothing; delete it", here);
    if (says(failure, "block") && is_one_of(before, "\"']"))
        return "text goes on after its closing quote or bracket; put all of it in single quotes";
    if (says(failure, "block") && !before)
        return "this line does not line up with those above; indent the keys of a map, and the "
               "dashes of a list, alike";
    return text_format(failure->arena, "this is not valid YAML: %s", failure->problem);
}

static Cursor cursor_at_mark(const char *text, yaml_mark_t mark) {
    Cursor place = cursor_start(text);
    cursor_seek(&place, (int)mark.line + 1, (int)mark.column + 1);
    return place;
}

/* The last line before `line` that holds more than a comment, or `line` if there is none. */
static int previous_line(const char *text, int line) {
    int previous = line;
    for (Cursor place = cursor_start(text); *place.at && place.line < line;
         cursor_seek(&place, place.line + 1, 1))
        if (!is_one_of(place.at[strspn(place.at, " ")], "#\n"))
            previous = place.line;
    return previous;
}

static int first_suspect_line(const Failure *failure) {
    if (failure->bracket_line)
        return failure->bracket_line;
    if (says(failure, "simple key"))
        return failure->start.line;
    /* Without its colon and space, a key is text that runs on into the next line. */
    if (says(failure, "mapping values are not allowed") && !has_earlier_colon(failure))
        return previous_line(failure->text, failure->stop.line);
    return failure->stop.line;
}

Hint hint_for_syntax(Arena *arena, const char *text, const yaml_parser_t *parser,
                     int bracket_line) {
    Failure failure = {.arena = arena,
                       .text = text,
                       .problem = parser->problem ? parser->problem : "out of memory",
                       .context = parser->context ? parser->context : "",
                       .stop = cursor_at_mark(text, parser->problem_mark),
                       .start = cursor_at_mark(text, parser->context_mark),
                       .bracket_line = bracket_line};
    if (says(&failure, "quoted scalar") && says(&failure, "unexpected"))
        return hint_at(failure.start, "this quote is never closed; add the closing one");
    Hint slip = find_fence(text);
    if (!slip.message)
        slip = find_slip(&failure, first_suspect_line(&failure));
    if (slip.message)
        return slip;
    if (stops_in_choice(&failure))
        return hint_at(failure.stop, HINT_CHOICE);
    if (says(&failure, "simple key"))
        return hint_at(failure.start, "expected 'key: value' here; the ':' is missing");
    if (says(&failure, "expected ','"))
        return explain_brackets(&failure);
    if (bracket_line && !*failure.stop.at) {
        Cursor bracket = cursor_start(text);
        cursor_seek(&bracket, bracket_line, 1);
        while (*bracket.at && !is_one_of(*bracket.at, "[{"))
            cursor_step(&bracket);
        failure.start = bracket;
        return explain_brackets(&failure);
    }
    return hint_at(failure.stop, explain_stop(&failure));
}
