/* Finds the header, and with it the separator, by trying each on each of the first lines. */
#include "csv/header.h"

typedef struct {
    Arena *arena;
    TextList wanted;
    CsvRow row, first, second; /* the row on trial, and the two below it */
    int *columns;
} Search;

/* A row that could be the header. */
typedef struct {
    CsvCursor start, data;
    int cells, names_found;
    bool heads_numbers;
} Candidate;

/* Words above numbers. Some instruments put their settings to the right of two or more units. */
static bool is_units_row(const CsvRow *row, const CsvRow *below) {
    int units = 0;
    for (int i = 0; i < row->used; i++) {
        CsvCell cell = row->cells.items[i];
        if (csv_starts_like_a_value(cell))
            return units >= 2 && i >= below->used;
        units += cell.size && csv_is_number(csv_cell(below, i));
    }
    return units > 0;
}

static CsvCursor skip_units(Search *search, CsvCursor cursor) {
    CsvCursor after_first = cursor;
    if (!csv_next_row(&after_first, &search->first))
        return cursor;
    CsvCursor after_second = after_first;
    bool has_units = csv_next_row(&after_second, &search->second) &&
                     is_units_row(&search->first, &search->second);
    return has_units ? after_first : cursor;
}

/* Whether the first row of data has numbers under the wanted names, or, if some of those are
 * missing, under any word. */
static bool heads_numbers(Search *search, const Candidate *candidate) {
    CsvCursor cursor = candidate->data;
    const CsvRow *header = &search->row, *data = &search->first;
    if (!csv_next_row(&cursor, &search->first) || data->used > header->cells.count)
        return false;
    bool is_complete = candidate->names_found == search->wanted.count;
    if ((cursor.separator == ' ' || !is_complete) && data->used != header->used)
        return false;
    int numbers = 0;
    for (int i = 0; is_complete && i < search->wanted.count; i++)
        numbers += csv_is_number(csv_cell(data, search->columns[i]));
    for (int i = 0; !is_complete && i < header->used; i++) {
        if (csv_starts_like_a_value(header->cells.items[i]))
            return false;
        numbers += csv_is_number(csv_cell(data, i));
    }
    return is_complete ? numbers == search->wanted.count : numbers > 0;
}

/* Where spaces part the cells, a name may have several words: "Time (s)   Probe 1". */
static void fit_words_to_columns(Search *search, CsvCursor below) {
    const CsvRow *data = &search->first;
    /* Not below a further comment: a long one would take quadratic time. */
    if (*below.at == '#' || !csv_next_row(&below, &search->first) ||
        data->used >= search->row.used || !csv_starts_like_a_value(data->cells.items[0]))
        return;
    csv_join_words(&search->row, data->used);
}

/* Leaves the row and its columns in `search`. */
static Candidate try_row(Search *search, CsvCursor start) {
    Candidate candidate = {.start = start};
    CsvCursor cursor = start;
    /* NumPy and gnuplot write the header as a comment. */
    if (text_starts_with(cursor.at, "#") && cursor.at[1] != cursor.separator)
        cursor.at++;
    else if (text_starts_with(cursor.at, "# "))
        cursor.at += 2;
    csv_split_row(&cursor, &search->row);
    bool has_other_separator =
        start.separator == ' ' && start.at + strcspn(start.at, ",;|") < cursor.at;
    if (search->row.problem || has_other_separator || !search->row.used)
        return candidate;
    if (start.separator == ' ')
        fit_words_to_columns(search, cursor);
    candidate.cells = search->row.used;
    for (int i = 0, rival; i < search->wanted.count; i++) {
        search->columns[i] = csv_find_name(&search->row, search->wanted.items[i], &rival);
        candidate.names_found += search->columns[i] >= 0;
    }
    /* Looking below every line of a long comment would take quadratic time. */
    if (*start.at == '#' && candidate.names_found < search->wanted.count && *cursor.at == '#')
        return (Candidate){.start = start};
    candidate.data = skip_units(search, cursor);
    candidate.heads_numbers = heads_numbers(search, &candidate);
    return candidate;
}

static bool is_better(const Candidate *one, const Candidate *best) {
    /* Words between spaces are a title unless they head numbers. */
    bool is_title = one->start.separator == ' ' && !one->heads_numbers;
    if (is_title || (!one->names_found && !one->heads_numbers))
        return false;
    if (one->names_found != best->names_found)
        return one->names_found > best->names_found;
    if (one->cells != best->cells && one->start.line != best->start.line)
        return one->cells > best->cells;
    return one->heads_numbers != best->heads_numbers ? one->heads_numbers
                                                     : one->cells > best->cells;
}

static bool line_starts_with_value(Search *search, CsvCursor cursor) {
    return csv_next_row(&cursor, &search->first) &&
           csv_starts_like_a_value(search->first.cells.items[0]);
}

/* Settings above the header can pass for a table: "Source,CH1", "Points,1000", then "TIME,CH1". */
static bool follows_settings(Search *search, const Candidate *one, const Candidate *best) {
    return one->names_found == best->names_found && one->heads_numbers &&
           one->cells >= best->cells && line_starts_with_value(search, one->data);
}

static Candidate best_row(Search *search, const char *text) {
    const char *separators = csv_separators(search->arena, text), *at = text;
    Candidate best = {0};
    for (int line = 1; *at && line <= CSV_MAX_HEADER_LINES && at - text < CSV_MAX_HEADER_BYTES;
         line++) {
        bool is_in_table = best.names_found == search->wanted.count && best.heads_numbers &&
                           line >= best.data.line;
        if (is_in_table &&
            line_starts_with_value(search, (CsvCursor){at, line, best.data.separator}))
            break;
        for (const char *separator = separators; *separator; separator++) {
            Candidate one = try_row(search, (CsvCursor){at, line, *separator});
            if (is_in_table && best.start.line < line ? follows_settings(search, &one, &best)
                                                      : is_better(&one, &best))
                best = one;
        }
        at = text_next_line(at);
    }
    return best;
}

/* "0,1,2" or "1,2,3", as a program heads columns that have no names. */
static bool counts_its_columns(const CsvRow *row) {
    int first = csv_whole_number(row->cells.items[0]);
    for (int i = 1; i < row->used; i++)
        if (csv_whole_number(row->cells.items[i]) != first + i)
            return false;
    return row->used > 1 && (first == 0 || first == 1);
}

/* A wanted "2" is a name in "x-axis,1,2", but not in a setting or a sample that happens to be 2. */
static bool is_header(Search *search, const Candidate *best, const CsvSamples *samples,
                      TextList *warnings) {
    const CsvRow *row = &search->row;
    bool could_be_numbers = false;
    FOR_EACH (name, search->wanted)
        could_be_numbers |= csv_column_by_number(samples, *name) >= 0;
    if (!could_be_numbers || *best->start.at == '#')
        return true;
    if (row->line != samples->first.line)
        return row->line == samples->numbered_line;
    if (!csv_starts_like_a_value(row->cells.items[0]))
        return true;
    if (!counts_its_columns(row))
        return false;
    LIST_PUSH(search->arena, *warnings,
              text_format(search->arena,
                          ", line %d could be a sample, but is taken for a header, so '%s' is "
                          "column %d; if it is a sample, put a row of names above it",
                          row->line, search->wanted.items[0], search->columns[0] + 1));
    return true;
}

/* Rows under the header that start with a word, where the samples start with a number, are
 * settings. If nothing else speaks for that, they may as well be samples with a label. */
static void pass_settings(Search *search, const CsvSamples *samples, CsvHeader *header) {
    CsvCursor after = csv_skip_settings(samples, header->data);
    CsvRow *row = &search->first;
    int first_line = 0;
    for (CsvCursor at = header->data; at.line < after.line && csv_next_row(&at, row);) {
        bool are_settings = csv_is_setting(row);
        for (int i = 0; i < search->wanted.count; i++)
            are_settings |= !csv_is_number(csv_cell(row, header->columns[i]));
        if (are_settings) {
            header->data = after;
            return;
        }
        first_line = first_line ? first_line : row->line;
    }
    if (first_line)
        LIST_PUSH(search->arena, header->warnings,
                  text_format(search->arena,
                              ", line %d starts with a word, unlike later rows, but is read as a "
                              "sample; if it is a setting, ask for '%s' by its number, %d",
                              first_line, search->wanted.items[0], header->columns[0] + 1));
}

/* ngspice's `wrdata` repeats the time before each vector. */
static bool rivals_are_copies(Search *search, const CsvHeader *header, int column, int last_rival) {
    CsvCell name = csv_cell(&header->row, column);
    CsvRow *row = &search->first;
    if (!csv_cells_equal(name, csv_cell(&header->row, last_rival)))
        return false;
    for (CsvCursor at = header->data; csv_next_row(&at, row);)
        for (int i = column + 1; i <= last_rival && i < row->used; i++)
            if (csv_cells_equal(name, csv_cell(&header->row, i)) &&
                !csv_cells_equal(csv_cell(row, column), csv_cell(row, i)))
                return false;
    return true;
}

bool csv_find_header(Arena *arena, const char *text, TextList wanted, CsvHeader *header,
                     CsvError *error) {
    CsvRow blank = {.arena = arena};
    Search search = {arena, wanted, blank, blank, blank, NEW_ARRAY(arena, int, wanted.count)};
    Candidate best = best_row(&search, text);
    if (best.cells)
        try_row(&search, best.start);
    *header = (CsvHeader){search.row, true, search.columns, best.data, {0}};
    CsvSamples samples = csv_find_samples(arena, text, csv_separators(arena, text));
    if (!best.cells || best.names_found < wanted.count || samples.sources.count ||
        !is_header(&search, &best, &samples, &header->warnings))
        return csv_find_columns(&samples, wanted, header, error);
    for (int i = 0, rival; i < wanted.count; i++) {
        int column = csv_find_name(&header->row, wanted.items[i], &rival);
        if (rival >= 0 && !rivals_are_copies(&search, header, column, rival))
            return csv_refuse_rivals(&header->row, wanted.items[i], column, rival, error);
    }
    samples = csv_find_samples(arena, text, (const char[]){best.data.separator, '\0'});
    pass_settings(&search, &samples, header);
    return true;
}
