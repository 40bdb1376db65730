#include "template/table.h"

#include <stdio.h>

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
        else if (format[1] == 'n')
            at += snprintf(at, WIDEST_FIELD, "%s", words.name);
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

void table_print(Buffer *out, Words words, TableStyle style) {
    size_t separator_size = strlen(style.separator);
    size_t word_room = strlen(style.format) * WIDEST_FIELD + separator_size;
    size_t line_room = (size_t)style.indent + (size_t)style.per_line * word_room + 1;
    for (int first = 0; first < words.count; first += style.per_line) {
        char *at = buffer_extend(out, line_room);
        memset(at, ' ', (size_t)style.indent);
        at += style.indent;
        int end = min_int(first + style.per_line, words.count);
        for (int i = first; i < end; i++) {
            int address = words.descending ? words.count - 1 - i : i;
            at = put_word(at, style.format, words, words.words[address], address);
            at = (char *)memcpy(at, style.separator, separator_size) + separator_size;
        }
        if (end == words.count)
            at -= separator_size;
        while (at[-1] == ' ')
            at--;
        *at++ = '\n';
        out->size = (size_t)(at - out->data);
    }
}
