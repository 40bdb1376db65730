/* Finds the wanted columns where no one row names them all, and says why one is missing. */
#include "base/numbers.h"
#include "csv/header.h"

enum { MAX_LISTED_NAMES = 40 };

typedef LIST(CsvRow) Rows;

/* Tektronix's names, as the header that they would make. */
static CsvRow row_of_sources(const CsvSamples *samples) {
    CsvRow row = {.arena = samples->arena, .line = samples->first.line};
    for (int column = 0; column < samples->width; column++) {
        CsvCell name = {"", 0};
        FOR_EACH (source, samples->sources) {
            if (source->column == column)
                name = source->name;
            else if (source == samples->sources.items && source->column == column + 1)
                name = (CsvCell){"Time", strlen("Time")};
        }
        LIST_PUSH(row.arena, row.cells, name);
    }
    row.used = row.cells.count;
    return row;
}

static Rows rows_above(const CsvSamples *samples) {
    Rows rows = {0};
    CsvRow row = {.arena = samples->arena};
    for (CsvCursor at = samples->top; at.line < samples->start.line && csv_next_row(&at, &row);) {
        if (at.separator == ' ')
            csv_join_words(&row, samples->width);
        LIST_PUSH(samples->arena, rows, row);
        row = (CsvRow){.arena = samples->arena};
    }
    if (samples->sources.count)
        LIST_PUSH(samples->arena, rows, row_of_sources(samples));
    return rows;
}

/* Whether its cells stand over the columns, unlike those of a title. */
static bool lines_up(const CsvSamples *samples, const CsvRow *row) {
    return samples->top.separator == ' ' ? row->used == samples->width
                                         : row->used >= min_int(samples->width, 2);
}

static const char *list_of(Arena *arena, TextList items, const char *between) {
    bool has_more = items.count > MAX_LISTED_NAMES;
    items.count = min_int(items.count, MAX_LISTED_NAMES);
    return text_format(arena, "%s%s", text_join(arena, items, between),
                       has_more ? " and more" : "");
}

static const char *quoted_cells(Arena *arena, const CsvRow *row) {
    TextList quoted = {0};
    for (int i = 0; i < row->used; i++)
        if (row->cells.items[i].size)
            LIST_PUSH(arena, quoted,
                      text_format(arena, "'%s'", csv_cell_text(arena, row->cells.items[i])));
    return list_of(arena, quoted, ", ");
}

/* Of two rows such as "Source,CH1" and "Second,Volt", either may be the one that the user knows. */
static const char *names_of_columns(Arena *arena, const CsvRow *header, Rows above) {
    const CsvRow *upper = above.count > 1 ? &above.items[above.count - 2] : NULL;
    bool are_two = upper && upper[0].used == upper[1].used &&
                   (header->line == upper[0].line || header->line == upper[1].line);
    if (!are_two)
        return quoted_cells(arena, header);
    return text_format(arena, "%s (or %s)", quoted_cells(arena, upper),
                       quoted_cells(arena, upper + 1));
}

static const char *no_such_name(Arena *arena, const CsvRow *header, Rows above, const char *name) {
    TextList names = {0};
    for (int i = 0; i < header->used; i++)
        if (header->cells.items[i].size)
            LIST_PUSH(arena, names, csv_cell_text(arena, header->cells.items[i]));
    FOR_EACH (row, above)
        for (int i = 0; i < min_int(row->used, MAX_LISTED_NAMES); i++)
            if (row->used > 1 && !csv_is_number(row->cells.items[i]))
                LIST_PUSH(arena, names, csv_cell_text(arena, row->cells.items[i]));
    const char *nearest = text_nearest(name, names);
    return text_format(arena, " has no column '%s'; %s columns are %s", name,
                       nearest ? text_format(arena, "did you mean '%s'? Its", nearest) : "its",
                       names_of_columns(arena, header, above));
}

/* "4, 5": those with a number in the first row, unless some cells are still empty there. */
static const char *numbered_columns(const CsvSamples *samples) {
    TextList numbers = {0};
    for (int i = samples->key; i < samples->width; i++)
        if (i >= samples->first.used || csv_is_number(csv_cell(&samples->first, i)))
            LIST_PUSH(samples->arena, numbers, text_format(samples->arena, "%d", i + 1));
    return list_of(samples->arena, numbers, ", ");
}

/* NULL if no limit stood in the way. */
static const char *limit_reached(const CsvSamples *samples, const char *name) {
    CsvCursor at = samples->top;
    CsvRow row = {.arena = samples->arena};
    while (*at.at && at.line <= CSV_MAX_HEADER_LINES &&
           at.at - samples->top.at < CSV_MAX_HEADER_BYTES) {
        csv_split_row(&at, &row);
        if (row.problem && row.cells.count == CSV_MAX_COLUMNS)
            return text_format(samples->arena, ", line %d: %s", row.line, row.problem);
    }
    bool is_number = csv_is_number((CsvCell){name, strlen(name)});
    if (!*at.at || (samples->width && (is_number || !strstr(at.at, name))))
        return NULL;
    return text_format(samples->arena,
                       " has no column '%s' in its first %d lines or %d MiB, which is the limit "
                       "for what stands above the samples; remove some of those lines",
                       name, CSV_MAX_HEADER_LINES, CSV_MAX_HEADER_BYTES >> 20);
}

static const char *why_missing(const CsvSamples *samples, Rows above, const CsvRow *likeliest,
                               const char *name) {
    Arena *arena = samples->arena;
    const char *limit = limit_reached(samples, name);
    const CsvRow *last = above.count ? &above.items[above.count - 1] : NULL;
    if (limit)
        return limit;
    if (!samples->width && !likeliest->used)
        return text_format(arena, " has no header with a column '%s', and no rows of numbers",
                           name);
    const char *by_number =
        samples->width ? text_format(arena, "a column's number (%s)", numbered_columns(samples))
                       : "";
    if (!samples->sources.count && likeliest->used &&
        (!samples->width || likeliest->line < samples->first.line))
        last = likeliest;
    else if (last && samples->top.separator == ' ' && last->used > samples->width)
        return text_format(arena,
                           ", line %d: %d words stand over %d columns, so it is not clear which "
                           "is '%s'; quote the names, set them two spaces apart, or give %s",
                           last->line, last->used, samples->width, name, by_number);
    else if (!last || !lines_up(samples, last))
        return text_format(arena,
                           " has no header, and so no column '%s'; give %s, or put a row of names "
                           "above line %d",
                           name, by_number, samples->first.line);
    /* Where numbers are names, they do not count the columns. */
    if (samples->numbered_line && samples->width > 2)
        by_number = "";
    return text_format(arena, "%s%s%s", no_such_name(arena, last, above, name),
                       *by_number ? "; or give " : "", by_number);
}

static bool has_only_numbers(const CsvRow *row, const int *columns, int count) {
    for (int i = 0; i < count; i++)
        if (!csv_is_number(csv_cell(row, columns[i])))
            return false;
    return true;
}

bool csv_find_columns(const CsvSamples *samples, TextList wanted, CsvHeader *header,
                      CsvError *error) {
    Rows above = samples->width ? rows_above(samples) : (Rows){0};
    for (int i = 0; i < wanted.count; i++) {
        const char *name = wanted.items[i];
        int by_number = csv_column_by_number(samples, name), column = -1, rival = -1;
        /* Tektronix's first columns hold its settings. */
        if (samples->sources.count && by_number < samples->key)
            by_number = -1;
        /* The nearest row wins. */
        for (int k = above.count - 1; k >= 0 && column < 0; k--) {
            const CsvRow *row = &above.items[k];
            bool may_name = by_number < 0 || (row->line == samples->numbered_line && row->used > 2);
            if (may_name && lines_up(samples, row))
                column = csv_find_name(row, name, &rival);
            if (rival >= 0)
                return csv_refuse_rivals(row, name, column, rival, error);
        }
        header->columns[i] = column >= 0 ? column : by_number;
        if (header->columns[i] < 0) {
            *error = (CsvError){why_missing(samples, above, &header->row, name), i};
            return false;
        }
    }
    if (above.count == 1 && has_only_numbers(above.items, header->columns, wanted.count))
        LIST_PUSH(samples->arena, header->warnings,
                  text_format(samples->arena,
                              ", line %d starts with a word, so it is left out; if it is a sample, "
                              "correct its first cell",
                              above.items->line));
    header->has_names = false;
    header->row = samples->first;
    header->row.used = samples->width;
    for (int k = above.count - 1; k >= 0 && !header->has_names && !samples->sources.count; k--) {
        header->has_names =
            lines_up(samples, &above.items[k]) && above.items[k].used >= samples->width;
        header->row = header->has_names ? above.items[k] : header->row;
    }
    header->data = samples->start;
    return true;
}
