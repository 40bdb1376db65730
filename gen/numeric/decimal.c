#include "numeric/decimal.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { MAX_BYTES = 800, MAX_EXPONENT = 100000 };

typedef struct {
    const char *at, *end;
    uint64_t digits;
    bool overflowed; /* so `digits` is of no use */
} Scan;

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool take(Scan *scan, const char *text) {
    size_t size = strlen(text);
    if ((size_t)(scan->end - scan->at) < size || memcmp(scan->at, text, size) != 0)
        return false;
    scan->at += size;
    return true;
}

static inline bool take_sign_is_minus(Scan *scan) {
    if (scan->at < scan->end && is_digit(*scan->at))
        return false;
    return !take(scan, "+") && (take(scan, "-") || take(scan, "−") || take(scan, "–"));
}

/* Reads eight digits at once, or gives -1. Neighbours merge into pairs, then fours, then all. */
static inline int64_t eight_digits(const char *at) {
    const uint64_t each_byte = 0x0101010101010101;
    uint64_t word;
    memcpy(&word, at, sizeof word);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    word ^= '0' * each_byte;
    if ((word | (word + 6 * each_byte)) & 0xF0 * each_byte)
        return -1;
    word = (10 * word + (word >> 8)) & 0x00FF00FF00FF00FF;
    word = (100 * word + (word >> 16)) & 0x0000FFFF0000FFFF;
    return (int64_t)((10000 * word + (word >> 32)) & 0xFFFFFFFF);
}

/* Gives how many there were. */
static inline int take_digits(Scan *scan) {
    const char *at = scan->at;
    uint64_t digits = scan->digits;
    bool overflowed = false;
    for (int64_t eight; scan->end - at >= 8 && (eight = eight_digits(at)) >= 0; at += 8) {
        overflowed |= digits >= UINT64_MAX / 100000000;
        digits = 100000000 * digits + (uint64_t)eight;
    }
    for (; at < scan->end && is_digit(*at); at++) {
        overflowed |= digits > (UINT64_MAX - 9) / 10;
        digits = 10 * digits + (uint64_t)(*at - '0');
    }
    int count = (int)(at - scan->at);
    *scan = (Scan){at, scan->end, digits, scan->overflowed || overflowed};
    return count;
}

/* After the first group of digits. */
static bool take_thousands(Scan *scan, char mark) {
    const char *const signs[] = {
        mark == '.' ? "," : ".", " ", "'", "’", "\u00A0", "\u202F", "\u2009"};
    for (int i = 0; i < COUNT_OF(signs); i++) {
        const char *start = scan->at;
        while (take(scan, signs[i]))
            if (take_digits(scan) != 3)
                return false;
        if (scan->at != start)
            break;
    }
    return true;
}

static bool take_exponent(Scan *scan, int *exponent) {
    if (!take(scan, "e") && !take(scan, "E"))
        return false;
    Scan own = {.at = scan->at, .end = scan->end};
    int sign = take_sign_is_minus(&own) ? -1 : 1;
    if (!take_digits(&own) || own.at != own.end)
        return false;
    *exponent +=
        sign * (own.overflowed || own.digits > MAX_EXPONENT ? MAX_EXPONENT : (int)own.digits);
    return true;
}

/* Where exact operands and one rounding give digits * 10^exponent. */
static bool scale_quickly(uint64_t digits, int exponent, double *value) {
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    if (abs(exponent) >= COUNT_OF(powers))
        return false;
    double power = powers[abs(exponent)];
    if (digits <= (uint64_t)1 << 53 || exponent == 0) {
        *value = exponent < 0 ? (double)digits / power : (double)digits * power;
        return true;
    }
#ifdef __SIZEOF_INT128__
    /* The 17 to 19 digits that programs print: divide by 5^n to 60 bits or more, and let the lowest
     * bit stand for the remainder. */
    if (exponent < 0) {
        double twos = (double)((uint64_t)1 << -exponent);
        uint64_t fives = (uint64_t)(power / twos);
        int shift = __builtin_clzll(digits) + 62 - __builtin_clzll(fives);
        unsigned __int128 dividend = (unsigned __int128)digits << shift;
        uint64_t quotient = (uint64_t)(dividend / fives);
        quotient |= (unsigned __int128)quotient * fives != dividend;
        *value = (double)(int64_t)quotient / (twos * (double)((uint64_t)1 << shift));
        return true;
    }
#endif
    return false;
}

static double scale_by_strtod(const char *from, const char *to, int exponent) {
    char plain[MAX_BYTES + 16];
    size_t size = 0;
    for (; from < to; from++)
        if (is_digit(*from))
            plain[size++] = *from;
    snprintf(plain + size, sizeof plain - size, "e%d", exponent);
    return strtod(plain, NULL);
}

bool decimal_parse(const char *text, size_t size, char mark, double *value) {
    if (size > MAX_BYTES)
        return false;
    Scan scan = {.at = text, .end = text + size};
    bool is_negative = take_sign_is_minus(&scan);
    const char *start = scan.at;
    int whole = take_digits(&scan), fraction = 0;
    bool may_be_grouped = whole >= 1 && whole <= 3 && *start != '0';
    if (may_be_grouped && scan.at < scan.end && *scan.at != mark && !take_thousands(&scan, mark))
        return false;
    if (scan.at < scan.end && *scan.at == mark) {
        scan.at++;
        fraction = take_digits(&scan);
    }
    const char *end = scan.at;
    int exponent = -fraction;
    if (whole + fraction == 0 || (end < scan.end && !take_exponent(&scan, &exponent)))
        return false;
    if (scan.overflowed || !scale_quickly(scan.digits, exponent, value))
        *value = scale_by_strtod(start, end, exponent);
    *value = is_negative ? -*value : *value;
    return isfinite(*value);
}
