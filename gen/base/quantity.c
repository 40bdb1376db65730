#include "base/quantity.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/text.h"

enum { LONGEST_NUMBER = 40 };

#define DIGITS "0123456789"

typedef struct {
    const char *name;
    int power; /* of ten */
} Unit;

typedef struct {
    char digits[LONGEST_NUMBER + 1]; /* with at most one point */
    int power;
    bool comma_may_group;
} Number;

static const char *skip_spaces(const char *text) {
    for (const char *next = text;; text = next) {
        uint32_t code = utf8_next(&next);
        if (code != ' ' && code != '\t' && code != '\n' && code != 0xA0 && code != 0x2009 &&
            code != 0x202F)
            return text;
    }
}

/* The commas of a number such as 25,175,000, or 0 if they do not separate thousands. */
static int thousands_commas(const char *text) {
    size_t first = strspn(text, DIGITS);
    if (first < 1 || first > 3 || *text == '0')
        return 0;
    int commas = 0;
    for (text += first; *text == ','; text += 4, commas++)
        if (strspn(text + 1, DIGITS) != 3)
            return 0;
    return commas;
}

/* Returns what follows the number, or NULL. */
static const char *read_number(const char *text, Number *number) {
    int commas = thousands_commas(text), size = 0, points = 0;
    bool grouped = commas > 1 || (commas == 1 && text[strspn(text, DIGITS ",")] == '.');
    *number = (Number){.comma_may_group = commas == 1 && !grouped};
    for (; *text && strchr(DIGITS "_,.", *text); text++) {
        if ((*text == '_' && size) || (*text == ',' && grouped))
            continue;
        if (size == LONGEST_NUMBER || *text == '_')
            return NULL;
        bool digit = isdigit((unsigned char)*text);
        points += !digit;
        number->digits[size++] = (char)(digit ? *text : '.');
    }
    if (points > 1 || size == points)
        return NULL;
    if (*text != 'e' && *text != 'E')
        return text;
    char *end;
    long power = strtol(text + 1, &end, 10);
    number->power = (int)power;
    return end > text + 1 && power > -1000 && power < 1000 ? end : NULL;
}

/* Returns the unit that the text ends with, or NULL if it is no quantity. */
static const Unit *read_quantity(const char *text, const Unit *units, double *value,
                                 Number *number) {
    text = skip_spaces(text);
    text = read_number(text + (*text == '+'), number);
    if (!text)
        return NULL;
    text = skip_spaces(text);
    for (const Unit *unit = units; unit->name; unit++) {
        size_t length = strlen(unit->name);
        if (text_compare_nocase(text, unit->name, length) != 0 || *skip_spaces(text + length))
            continue;
        /* Scaling in decimal makes 25.175 MHz exactly 25175000. */
        char scaled[LONGEST_NUMBER + 16];
        snprintf(scaled, sizeof scaled, "%se%d", number->digits, number->power + unit->power);
        *value = strtod(scaled, NULL);
        return isfinite(*value) ? unit : NULL;
    }
    return NULL;
}

bool quantity_frequency(const char *text, double *hertz) {
    static const Unit units[] = {{"", 0},    {"Hz", 0}, {"kHz", 3}, {"k", 3},
                                 {"MHz", 6}, {"M", 6},  {"GHz", 9}, {0}};
    Number number;
    double value;
    const Unit *unit = read_quantity(text, units, &value, &number);
    if (!unit || (number.comma_may_group && unit->power < 6))
        return false;
    *hertz = value;
    return true;
}

bool quantity_time(const char *text, double *seconds) {
    /* Keyboards give either the micro sign or the Greek letter. */
    static const Unit units[] = {
        {"", 0},         {"s", 0},        {"sec", 0}, {"ms", -3},  {"us", -6},
        {"\u00B5s", -6}, {"\u03BCs", -6}, {"ns", -9}, {"ps", -12}, {0}};
    Number number;
    double value;
    const Unit *unit = read_quantity(text, units, &value, &number);
    if (!unit || number.comma_may_group || (!*unit->name && value != 0))
        return false;
    *seconds = value;
    return true;
}
