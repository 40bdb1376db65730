#include "template/table.h"

#include "base/numbers.h"

enum { WIDEST_FIELD = 32 };

static char *put_digits(char *at, uint32_t value, int digits, int bits_each) {
    for (int i = digits - 1; i >= 0; i--, value >>= bits_each)
        at[i] = "0123456789abcdef"[value & ((1u << bits_each) - 1)];
    return at + digits;
}

static char *put_decimal(char *at, uint32_t value) {
    char *end = at + 1;
    for (uint32_t rest = value; rest >= 10; rest /= 10)
        end++;
    for (char *digit = end; digit > at; value /= 10)
        *--digit = (char)('0' + value % 10);
    return end;
}

static char *put_word(char *at, const char *format, Words words, uint32_t word, int address) {
    for (; *format; format++) {
        if (*format != '{') {
            *at++ = *format;
            continue;
        }
        if (format[1] == 'x')
            at = put_digits(at, word, (words.bits + 3) / 4, 4);
        else if (format[1] == 'b')
            at = put_digits(at, word, words.bits, 1);
        else if (format[1] == 'A')
            at = put_digits(at, (uint32_t)address, words.address_bits, 1);
        else if (format[1] == 'a')
            at = put_decimal(at, (uint32_t)address);
        else
            at = put_decimal(at, (uint32_t)(format[1] == 'w' ? words.bits : words.address_bits));
        format += 2;
    }
    return at;
}

static size_t word_room(TableStyle style) {
    return strlen(style.format) * WIDEST_FIELD + strlen(style.separator) + 1;
}

/* A word's text with its separator, ready to be copied in one move. */
typedef struct {
    char text[31];
    uint8_t size;
} Piece;

/* Where words repeat a lot and the address is not shown, each value is spelt once. Else NULL. */
static const Piece *spell_every_value(Arena *arena, Words words, TableStyle style) {
    if (words.bits > 16 || words.count < 4 << words.bits || strstr(style.format, "{a}") ||
        strstr(style.format, "{A}"))
        return NULL;
    Piece *pieces = NEW_ARRAY(arena, Piece, 1 << words.bits);
    char *text = arena_alloc(arena, word_room(style), 1);
    for (uint32_t value = 0; value < 1u << words.bits; value++) {
        size_t size =
            (size_t)(stpcpy(put_word(text, style.format, words, value, 0), style.separator) - text);
        if (size > sizeof pieces->text)
            return NULL;
        memcpy(pieces[value].text, text, pieces[value].size = (uint8_t)size);
    }
    return pieces;
}

void table_print(Buffer *out, Words words, TableStyle style) {
    const Piece *pieces = spell_every_value(out->arena, words, style);
    size_t line_room = (size_t)style.indent + (size_t)style.per_line * word_room(style) + 1;
    /* Growing step by step would copy the text several times over. */
    size_t expected = pieces ? (size_t)words.count * pieces->size : 0;
    buffer_extend(out, expected);
    out->size -= expected;
    for (int first = 0; first < words.count; first += style.per_line) {
        char *at = buffer_extend(out, line_room);
        memset(at, ' ', (size_t)style.indent);
        at += style.indent;
        int end = min_int(first + style.per_line, words.count);
        for (int i = first; i < end; i++) {
            int address = words.descending ? words.count - 1 - i : i;
            uint32_t word = words.words[address];
            if (pieces)
                at = (char *)memcpy(at, &pieces[word], sizeof *pieces) + pieces[word].size;
            else
                at = stpcpy(put_word(at, style.format, words, word, address), style.separator);
        }
        if (end == words.count)
            at -= strlen(style.separator);
        while (at[-1] == ' ')
            at--;
        *at++ = '\n';
        out->size = (size_t)(at - out->data);
    }
}
