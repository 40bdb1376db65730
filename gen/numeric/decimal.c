#include "numeric/decimal.h"

#include <math.h>
#include <stdlib.h>

#include "base/numbers.h"

enum { MAX_BYTES = 800, MAX_EXPONENT = 100000 };

/* strtod is given only digits and an exponent, which it reads alike in every locale. */
typedef struct {
    const char *at, *end;
    char *digits_end;
} Scanner;

static bool at_digit(const Scanner *scanner) {
    return scanner->at < scanner->end && *scanner->at >= '0' && *scanner->at <= '9';
}

static bool take(Scanner *scanner, const char *text) {
    size_t size = strlen(text);
    if ((size_t)(scanner->end - scanner->at) < size || memcmp(scanner->at, text, size) != 0)
        return false;
    scanner->at += size;
    return true;
}

static bool take_sign_is_minus(Scanner *scanner) {
    return !take(scanner, "+") && (take(scanner, "-") || take(scanner, "−") || take(scanner, "–"));
}

/* Gives how many there were. */
static int take_digits(Scanner *scanner) {
    int count = 0;
    for (; at_digit(scanner); count++)
        *scanner->digits_end++ = *scanner->at++;
    return count;
}

/* After the first group of digits. */
static bool take_thousands(Scanner *scanner, char mark) {
    const char *const signs[] = {
        mark == '.' ? "," : ".", " ", "'", "’", "\u00A0", "\u202F", "\u2009"};
    for (int i = 0; i < COUNT_OF(signs); i++) {
        const char *start = scanner->at;
        while (take(scanner, signs[i]))
            if (take_digits(scanner) != 3)
                return false;
        if (scanner->at != start)
            break;
    }
    return true;
}

static bool take_exponent(Scanner *scanner, int *exponent) {
    if (!take(scanner, "e") && !take(scanner, "E"))
        return false;
    int sign = take_sign_is_minus(scanner) ? -1 : 1, size = 0;
    if (!at_digit(scanner))
        return false;
    while (at_digit(scanner))
        size = min_int(10 * size + (*scanner->at++ - '0'), MAX_EXPONENT);
    *exponent += sign * size;
    return scanner->at == scanner->end;
}

/* snprintf would take longer than the conversion itself. */
static void put_exponent(char *at, int exponent) {
    *at++ = 'e';
    *at++ = exponent < 0 ? '-' : '+';
    for (int unit = MAX_EXPONENT; unit; unit /= 10)
        *at++ = (char)('0' + abs(exponent) / unit % 10);
    *at = '\0';
}

bool decimal_parse(const char *text, size_t size, char mark, double *value) {
    if (size > MAX_BYTES)
        return false;
    char plain[MAX_BYTES + sizeof "e-000000"];
    Scanner scanner = {text, text + size, plain};
    bool is_negative = take_sign_is_minus(&scanner);
    int whole = take_digits(&scanner), fraction = 0;
    bool may_be_grouped = whole >= 1 && whole <= 3 && *plain != '0';
    if (may_be_grouped && scanner.at < scanner.end && *scanner.at != mark &&
        !take_thousands(&scanner, mark))
        return false;
    if (scanner.at < scanner.end && *scanner.at == mark) {
        scanner.at++;
        fraction = take_digits(&scanner);
    }
    int exponent = -fraction;
    if (whole + fraction == 0 || (scanner.at < scanner.end && !take_exponent(&scanner, &exponent)))
        return false;
    put_exponent(scanner.digits_end, exponent);
    *value = (is_negative ? -1 : 1) * strtod(plain, NULL);
    return isfinite(*value);
}
