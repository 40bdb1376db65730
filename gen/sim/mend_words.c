/* GHDL prints VHDL's names as they are, keywords of Verilog included, and wide constants as
 * strings. Escaping every name of the user's needs no list of all the keywords. */
#include <ctype.h>

#include "sim/mend.h"

/* `words` has a space on both sides of each. */
static bool is_among(const char *words, const char *word, size_t length) {
    for (const char *space = words; space; space = strchr(space + 1, ' '))
        if (strncmp(space + 1, word, length) == 0 && space[length + 1] == ' ')
            return true;
    return false;
}

/* Whether the word is one of the keywords that GHDL prints, in a place where it prints it. */
static bool is_keyword(const char *line, const char *word, size_t length, bool first) {
    const char *after = word + length;
    if (is_among(" begin case else end if inout or ", word, length))
        return true; /* reserved in VHDL too */
    if (is_among(" negedge posedge ", word, length))
        return *after == ' ' && (pattern_word_length(after + 1) || after[1] == '\\');
    bool is_target =
        *after == '[' || text_starts_with(after, " =") || text_starts_with(after, " <=");
    bool is_instance = text_ends_with(line, " (");
    return first && !is_target && !is_instance &&
           is_among(" always assign default endcase endmodule initial input localparam module "
                    "output reg wire ",
                    word, length);
}

static size_t length_through(const char *at, const char *closer) {
    const char *end = strstr(at + 1, closer);
    return end ? (size_t)(end - at) + strlen(closer) : strlen(at);
}

/* The length of what needs no mending here; 0 at a name. */
static size_t length_to_keep(const char *at) {
    if (*at == '`' || text_starts_with(at, "//"))
        return strlen(at);
    if (text_starts_with(at, "/*"))
        return length_through(at, "*/");
    if (text_starts_with(at, "(* "))
        return length_through(at, "*)");
    if (*at == '"' || *at == '\\')
        return length_through(at, *at == '"' ? "\"" : " ");
    bool is_numbered_net = *at == 'n' && isdigit((unsigned char)at[1]);
    if (*at == '$' || *at == '\'' || isdigit((unsigned char)*at) || is_numbered_net)
        return 1 + pattern_word_length(at + 1);
    return pattern_word_length(at) ? 0 : 1;
}

void mend_words(Buffer *out, const char *line) {
    bool first = true;
    for (const char *at = line; *at;) {
        size_t bits = *at == '"' ? strspn(at + 1, "01XZ") : 0, length = length_to_keep(at);
        if (bits && length == bits + 2) {
            buffer_format(out, "%zu'b%.*s", bits, (int)bits, at + 1);
        } else if (length) {
            buffer_append(out, at, length);
        } else {
            length = pattern_word_length(at);
            buffer_format(out, is_keyword(line, at, length, first) ? "%.*s" : "\\%.*s ",
                          (int)length, at);
        }
        first &= *at == '(' || *at == ' ';
        at += length;
    }
}
