#include "check/rigs/terminal/vt100.h"

#include "kinds/layers/console/console.h"

enum { CAN = 0x18, SUB = 0x1A, ESC = 0x1B, DEL = 0x7F };
enum { PLAIN_INK = 7, BRIGHT = 8, TAB_CELLS = 8, LARGEST_NUMBER = 9999 };

Vt100 vt100_new(Arena *arena, Size size) {
    return (Vt100){.arena = arena, .size = size, .ink = PLAIN_INK};
}

static int cursor_index(const Vt100 *terminal) {
    return terminal->cursor.y * terminal->size.width + terminal->cursor.x;
}

static void move_to(Vt100 *terminal, int x, int y) {
    terminal->cursor = (Point){clamp_int(x, 0, terminal->size.width - 1),
                               clamp_int(y, 0, terminal->size.height - 1)};
    terminal->wrap_due = false;
}

static VtChange new_line(Vt100 *terminal) {
    bool scrolls = terminal->cursor.y == terminal->size.height - 1;
    move_to(terminal, 0, terminal->cursor.y + 1);
    return (VtChange){scrolls, cursor_index(terminal), scrolls ? terminal->size.width : 0,
                      BLANK_CELL};
}

static VtChange print(Vt100 *terminal, int code) {
    VtChange change = terminal->wrap_due ? new_line(terminal) : (VtChange){0};
    change.from = cursor_index(terminal);
    change.count = max_int(change.count, 1);
    change.word = (uint32_t)((terminal->paper << COLOR_BITS | terminal->ink) << CODE_BITS | code);
    bool is_last = terminal->cursor.x == terminal->size.width - 1;
    move_to(terminal, terminal->cursor.x + 1, terminal->cursor.y);
    terminal->wrap_due = is_last;
    return change;
}

/* Of the cells from `first` up to `end`: those from the cursor, up to it, or all. */
static VtChange erase(Vt100 *terminal, int which, int first, int end) {
    if (which > 2)
        return (VtChange){0};
    terminal->wrap_due = false;
    int from = which == 0 ? cursor_index(terminal) : first;
    return (VtChange){false, from, (which == 1 ? cursor_index(terminal) + 1 : end) - from,
                      BLANK_CELL};
}

static bool is_within(int number, int first) {
    return number >= first && number < first + BRIGHT;
}

static void set_colors(Vt100 *terminal) {
    for (int i = 0; i < terminal->numbers.count; i++) {
        int number = terminal->numbers.items[i];
        if (number == 0 || number == 39)
            terminal->ink = PLAIN_INK;
        if (number == 0 || number == 49)
            terminal->paper = 0;
        if (is_within(number, 30) || is_within(number, 90))
            terminal->ink = number % 10 + BRIGHT * (number >= 90);
        if (is_within(number, 40) || is_within(number, 100))
            terminal->paper = number % 10 + BRIGHT * (number >= 100);
        /* 38;5;N and 38;2;R;G;B name colours that a console lacks. */
        if ((number == 38 || number == 48) && ++i < terminal->numbers.count)
            i += terminal->numbers.items[i] == 5 ? 1 : terminal->numbers.items[i] == 2 ? 3 : 0;
    }
}

static VtChange obey(Vt100 *terminal, int letter) {
    const int *numbers = terminal->numbers.items;
    int count = max_int(numbers[0], 1), width = terminal->size.width;
    Point at = terminal->cursor;
    if (letter == 'A' || letter == 'B')
        move_to(terminal, at.x, at.y + (letter == 'A' ? -count : count));
    else if (letter == 'C' || letter == 'D')
        move_to(terminal, at.x + (letter == 'D' ? -count : count), at.y);
    else if (letter == 'H' || letter == 'f')
        move_to(terminal, terminal->numbers.count > 1 ? numbers[1] - 1 : 0, count - 1);
    else if (letter == 'J')
        return erase(terminal, numbers[0], 0, width * terminal->size.height);
    else if (letter == 'K')
        return erase(terminal, numbers[0], at.y * width, (at.y + 1) * width);
    else if (letter == 'm')
        set_colors(terminal);
    return (VtChange){0};
}

static VtChange feed_sequence(Vt100 *terminal, int byte) {
    int *last = &terminal->numbers.items[terminal->numbers.count - 1];
    if (byte >= '@') {
        terminal->state = VT_TEXT;
        return terminal->is_foreign ? (VtChange){0} : obey(terminal, byte);
    }
    if (byte >= '0' && byte <= '9')
        *last = min_int(*last * 10 + byte - '0', LARGEST_NUMBER);
    else if (byte == ';')
        LIST_PUSH(terminal->arena, terminal->numbers, 0);
    else
        terminal->is_foreign = true;
    return (VtChange){0};
}

static void feed_escape(Vt100 *terminal, int byte) {
    bool is_first = terminal->state == VT_ESCAPE;
    terminal->state = is_first && byte == '['   ? VT_SEQUENCE
                      : is_first && byte == ']' ? VT_STRING
                      : byte < '0'              ? VT_CHARSET
                                                : VT_TEXT;
    terminal->is_foreign = false;
    terminal->numbers.count = 0;
    LIST_PUSH(terminal->arena, terminal->numbers, 0);
}

static VtChange feed_control(Vt100 *terminal, int byte) {
    Point at = terminal->cursor;
    if (byte == ESC)
        terminal->state = VT_ESCAPE;
    else if (byte == CAN || byte == SUB || terminal->state == VT_STRING)
        terminal->state = VT_TEXT;
    if (byte == '\r')
        move_to(terminal, 0, at.y);
    else if (byte == '\b')
        move_to(terminal, at.x - 1, at.y);
    else if (byte == '\t')
        move_to(terminal, (at.x / TAB_CELLS + 1) * TAB_CELLS, at.y);
    return byte == '\n' || byte == '\v' || byte == '\f' ? new_line(terminal) : (VtChange){0};
}

/* The Latin-1 code that a byte above 127 shows, or 0. */
static int decode(Vt100 *terminal, int byte) {
    bool continues = byte < 0xC0 && terminal->bytes_due;
    if (continues) {
        int code = (terminal->lead & 3) << 6 | (byte & 0x3F);
        terminal->bytes_due--;
        return (terminal->lead == 0xC2 || terminal->lead == 0xC3) && code >= 0xA0 ? code : 0;
    }
    terminal->lead = byte;
    terminal->bytes_due = byte >= 0xF8 ? 0 : (byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0);
    return byte == 0xC2 || byte == 0xC3 ? 0 : '?';
}

VtChange vt100_feed(Vt100 *terminal, int byte) {
    int code = byte > DEL ? decode(terminal, byte) : byte;
    if (byte <= DEL)
        terminal->bytes_due = 0;
    if (byte < ' ')
        return feed_control(terminal, byte);
    if (byte == DEL || terminal->state == VT_STRING)
        return (VtChange){0};
    if (byte > DEL)
        terminal->state = VT_TEXT;
    if (terminal->state == VT_SEQUENCE)
        return feed_sequence(terminal, byte);
    if (terminal->state == VT_TEXT)
        return code ? print(terminal, code) : (VtChange){0};
    feed_escape(terminal, byte);
    return (VtChange){0};
}
