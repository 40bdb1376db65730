#include "csv/measures.h"

#include <math.h>

#include "numeric/decimal.h"

enum { TIMES_COMPARED = 256 };

/* Of the whole time. Times that were merely rounded stray less. */
#define NOTICEABLE_SHIFT 0.02

bool csv_clip_infinities(Arena *arena, TextList wanted, CsvTable *table, const char **error) {
    for (int i = 0; i < wanted.count; i++) {
        double *first = table->columns[i] + table->spans[i].first, low = INFINITY, high = -INFINITY;
        double *end = table->columns[i] + table->spans[i].end;
        int count = 0;
        for (const double *value = first; value < end; value++)
            count += !isfinite(*value);
        if (!count)
            continue;
        if (count == end - first)
            return fail(arena, error,
                        " has only infinite samples in '%s'; measure again in a wider range",
                        wanted.items[i]);
        for (const double *value = first; value < end; value++) {
            low = isfinite(*value) ? fmin(low, *value) : low;
            high = isfinite(*value) ? fmax(high, *value) : high;
        }
        for (double *value = first; value < end; value++)
            *value = fmin(fmax(*value, low), high);
        LIST_PUSH(arena, table->warnings,
                  text_format(arena,
                              " has %d infinite sample%s in '%s', as an instrument marks what is "
                              "beyond its range; the highest or lowest of the others shows instead",
                              count, count > 1 ? "s" : "", wanted.items[i]));
    }
    return true;
}

/* The whole cell, or what it ends with in brackets. */
static const char *unit_in(Arena *arena, CsvCell cell) {
    static const char *const prefixes[] = {"", "k", "m", "u", "µ", "μ", "n"};
    const char *text = text_copy(arena, cell.text, cell.size);
    for (int i = 0; i < 2 * COUNT_OF(prefixes); i++) {
        const char *unit = text_format(arena, "%s%c", prefixes[i / 2], "VA"[i % 2]);
        if (text_equal(text, unit) || text_ends_with(text, text_format(arena, "(%s)", unit)) ||
            text_ends_with(text, text_format(arena, "[%s]", unit)))
            return unit;
    }
    return "";
}

const char *csv_unit(Arena *arena, const char *text, const CsvHeader *header, int column) {
    if (!header->has_names)
        return "";
    const char *unit = unit_in(arena, csv_cell(&header->row, column));
    CsvRow row = {.arena = arena};
    for (CsvCursor at = {text, 1, header->data.separator};
         csv_next_row(&at, &row) && row.line < header->data.line;) {
        const char *below =
            row.line > header->row.line ? unit_in(arena, csv_cell(&row, column)) : "";
        if (*below)
            return below;
    }
    return unit;
}

bool csv_has_uneven_time(Arena *arena, const CsvHeader *header, char mark, int rows) {
    int rival, column = header->has_names ? csv_find_name(&header->row, "time", &rival) : -1;
    int stride = rows / TIMES_COMPARED + 1, count = 0, index = 0;
    double times[TIMES_COMPARED];
    CsvRow row = {.arena = arena};
    for (const char *line = header->data.at; column >= 0 && *line && count < TIMES_COMPARED;
         line = text_next_line(line)) {
        if (*line == '\n' || *line == '#' || index++ % stride)
            continue;
        csv_split_row(&(CsvCursor){line, 1, header->data.separator}, &row);
        CsvCell cell = csv_cell(&row, column);
        if (!decimal_parse(cell.text, cell.size, mark, &times[count]))
            continue;
        if (count && times[count] < times[count - 1])
            return false;
        count++;
    }
    for (int i = 1; i < count - 1; i++) {
        double whole = times[count - 1] - times[0];
        if (fabs(times[i] - times[0] - whole * i / (count - 1)) > NOTICEABLE_SHIFT * whole)
            return true;
    }
    return false;
}
