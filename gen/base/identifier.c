#include "base/identifier.h"

#include <ctype.h>
#include <stdlib.h>

#include "base/identifier_words.h"

static const struct {
    const char *const *words;
    size_t count;
    bool exact_case;
    const char *problem;
} word_lists[] = {
#define WORDS(list) list, COUNT_OF(list)
    {WORDS(verilog_words), false, "is a reserved word in Verilog"},
    {WORDS(vhdl_words), false, "is a reserved word in VHDL"},
    {WORDS(system_verilog_words), false, "is a reserved word in SystemVerilog"},
    {WORDS(vhdl_library_words), false, "is a name from the VHDL libraries"},
    {WORDS(cpp_words), false, "is a reserved word in the C++ that Verilator writes"},
    {WORDS(verilator_words), false, "is taken in the C++ that Verilator writes"},
    {WORDS(verilator_exact_words), true, "is taken in the C++ that Verilator writes"},
#undef WORDS
};

static int compare_words(const void *word, const void *entry) {
    return strcmp(word, *(const char *const *)entry);
}

static const char *reserved_problem(const char *name) {
    char lower[IDENTIFIER_MAX_LENGTH + 1];
    size_t length = strlen(name);
    if (length > IDENTIFIER_MAX_LENGTH)
        return NULL;
    for (size_t i = 0; i <= length; i++)
        lower[i] = (char)tolower((unsigned char)name[i]);
    for (int i = 0; i < COUNT_OF(word_lists); i++)
        if (bsearch(word_lists[i].exact_case ? name : lower, word_lists[i].words,
                    word_lists[i].count, sizeof(char *), compare_words))
            return word_lists[i].problem;
    return NULL;
}

bool identifier_is_reserved(const char *name) {
    return reserved_problem(name) != NULL;
}

const char *identifier_problem(const char *name) {
    if (!*name)
        return "is empty";
    for (const char *at = name; *at; at++)
        if (!isalnum((unsigned char)*at) && *at != '_')
            return "has a character other than A to Z, a to z, digits and underscores";
    if (!isalpha((unsigned char)*name))
        return "does not start with a letter";
    if (strstr(name, "__"))
        return "has two underscores in a row, which VHDL forbids";
    if (text_ends_with(name, "_"))
        return "ends with an underscore, which VHDL forbids";
    _Static_assert(IDENTIFIER_MAX_LENGTH == 48, "the message below states the limit");
    if (strlen(name) > IDENTIFIER_MAX_LENGTH)
        return "is longer than 48 characters";
    return reserved_problem(name);
}

/* The letter or digit that stands for a character, or '_'. */
static char plain_character(uint32_t code) {
    static const char from_0xc0[] =
        "AAAAAAACEEEEIIIIDNOOOOO_OUUUUYTsaaaaaaaceeeeiiiidnooooo_ouuuuyty"
        "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL"
        "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";
    if (code >= 0xC0 && code - 0xC0 < sizeof from_0xc0 - 1)
        return from_0xc0[code - 0xC0];
    return (char)(code < 0x80 && isalnum((int)code) ? code : '_');
}

/* Letters and digits, with single underscores between them. */
static const char *plain_words(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    bool gap = false;
    while (*text) {
        uint32_t code = utf8_next(&text);
        bool combining_accent = code >= 0x300 && code < 0x370;
        if (combining_accent)
            continue;
        char plain = plain_character(code);
        if (plain != '_' && out.size + gap >= IDENTIFIER_MAX_LENGTH)
            break;
        if (plain != '_' && gap)
            buffer_add_byte(&out, '_');
        if (plain != '_')
            buffer_add_byte(&out, plain);
        gap = plain == '_' && out.size;
    }
    return buffer_text(&out);
}

const char *identifier_from(Arena *arena, const char *text, const char *filler) {
    const char *name = plain_words(arena, text);
    if (!isalpha((unsigned char)*name))
        name = plain_words(arena, text_format(arena, "%s_%s", filler, name));
    /* The filler may itself be reserved, as "design" is. */
    if (identifier_is_reserved(name))
        name = text_format(arena, "%s_%s", text_equal_nocase(name, filler) ? "my" : name, filler);
    return name;
}

bool identifier_is_low_reset(Arena *arena, const char *name) {
    static const char *const marks[] = {"_nrst", "_n_rst", "rstn_", "rst_n_", "rst_ni_", "rst_l_"};
    const char *words =
        text_replace(arena, text_lower(arena, text_format(arena, "_%s_", name)), "reset", "rst");
    for (int i = 0; i < COUNT_OF(marks); i++)
        if (strstr(words, marks[i]))
            return true;
    return false;
}
