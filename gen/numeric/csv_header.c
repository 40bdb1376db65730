/* Finds the header, and with it the separator, by trying each on each of the first lines. */
#include <ctype.h>

#include "numeric/csv_rows.h"

enum { MAX_TITLE_LINES = 1000, MAX_SEARCHED_BYTES = 1 << 20, MAX_NAME_BYTES = 256 };
enum { MAX_LISTED_NAMES = 40 };

typedef enum { NO_MATCH, MATCH_WITHOUT_UNIT, MATCH_LOOSELY, MATCH_EXACTLY } Match;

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

/* Lower case for ASCII and Latin-1, with every kind of gap as one space and no quotes. */
static void fold_name(CsvCell name, char folded[MAX_NAME_BYTES]) {
    size_t size = 0;
    for (const char *at = name.text; at < name.text + name.size && size < MAX_NAME_BYTES - 2;) {
        const char *start = at;
        uint32_t code = utf8_next(&at);
        if (code <= ' ' || code == '_' || code == 0xA0) {
            if (size && folded[size - 1] != ' ')
                folded[size++] = ' ';
        } else if (code >= 0xC0 && code <= 0xDE) {
            folded[size++] = start[0];
            folded[size++] = (char)(start[1] | 0x20);
        } else if (code != '"') {
            for (; start < at && size < MAX_NAME_BYTES - 1; start++)
                folded[size++] = (char)tolower((unsigned char)*start);
        }
    }
    folded[size] = '\0';
}

static Match match_name(CsvCell cell, const char *name) {
    if (cell.size == strlen(name) && memcmp(cell.text, name, cell.size) == 0)
        return cell.size ? MATCH_EXACTLY : NO_MATCH;
    char have[MAX_NAME_BYTES], want[MAX_NAME_BYTES];
    fold_name(cell, have);
    fold_name((CsvCell){name, strlen(name)}, want);
    if (!*want || !text_starts_with(have, want))
        return NO_MATCH;
    const char *rest = have + strlen(want);
    if (!*rest)
        return MATCH_LOOSELY;
    rest += *rest == ' ';
    const char *closing = *rest == '('   ? strchr(rest, ')')
                          : *rest == '[' ? strchr(rest, ']')
                                         : NULL;
    return closing && !closing[1] ? MATCH_WITHOUT_UNIT : NO_MATCH;
}

/* Gives -1 if there is none. `*rival` is another column that matches as well, or -1. */
static int find_column(const CsvRow *row, const char *name, int *rival) {
    Match best = NO_MATCH;
    int column = *rival = -1;
    for (int i = 0; i < row->used; i++) {
        Match match = match_name(row->cells.items[i], name);
        if (match > best) {
            best = match;
            column = i;
            *rival = -1;
        } else if (match == best && best != NO_MATCH) {
            *rival = i;
        }
    }
    return column;
}

/* As "3", "-.5", "12 V" and "2024-01-31" do, but not the unit "1/s". */
static bool starts_like_a_value(CsvCell cell) {
    static const char *const gaps[] = {"nan", "n/a", "#n/a", "null", "none", "inf", "-inf"};
    size_t at = strspn(cell.text, "+-.");
    bool has_digit = at < cell.size && isdigit((unsigned char)cell.text[at]);
    bool is_rate = text_starts_with(cell.text, "1/") && isalpha((unsigned char)cell.text[2]);
    bool is_gap = csv_is_one_of(cell, gaps, COUNT_OF(gaps)) ||
                  (cell.size == 2 && text_starts_with(cell.text, "NA")) ||
                  (cell.size > 1 && *cell.text == '#');
    return (has_digit && !is_rate) || is_gap || csv_is_number(cell);
}

/* Words above numbers. Some instruments put their settings to the right of two or more units. */
static bool is_units_row(const CsvRow *row, const CsvRow *below) {
    int units = 0;
    for (int i = 0; i < row->used; i++) {
        CsvCell cell = row->cells.items[i];
        if (starts_like_a_value(cell))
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
        if (starts_like_a_value(header->cells.items[i]))
            return false;
        numbers += csv_is_number(csv_cell(data, i));
    }
    return is_complete ? numbers == search->wanted.count : numbers > 0;
}

static bool is_unit_of(CsvCell name, CsvCell word) {
    (void)name;
    return *word.text == '(' || *word.text == '[';
}

static bool is_one_space_after(CsvCell name, CsvCell word) {
    return name.text + name.size + 1 == word.text && word.text[-1] == ' ';
}

/* Only if that leaves `columns` names. */
static void join_words(CsvRow *row, int columns, bool (*belongs)(CsvCell name, CsvCell word)) {
    CsvCell *cells = row->cells.items;
    int names = 1;
    for (int i = 1; i < row->used; i++)
        names += !belongs(cells[i - 1], cells[i]);
    if (names != columns)
        return;
    CsvCell *name = cells;
    for (int i = 1; i < row->used; i++) {
        if (belongs(*name, cells[i]))
            name->size = (size_t)(cells[i].text - name->text) + cells[i].size;
        else
            *++name = cells[i];
    }
    row->cells.count = row->used = names;
}

/* Where spaces part the cells, a name may have several words: "Time (s)   Probe 1". */
static void fit_words_to_columns(Search *search, CsvCursor below) {
    const CsvRow *data = &search->first;
    /* Not below a further comment: a long one would take quadratic time. */
    if (*below.at == '#' || !csv_next_row(&below, &search->first) ||
        data->used >= search->row.used || !starts_like_a_value(data->cells.items[0]))
        return;
    join_words(&search->row, data->used, is_unit_of);
    if (data->used > 1)
        join_words(&search->row, data->used, is_one_space_after);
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
        search->columns[i] = find_column(&search->row, search->wanted.items[i], &rival);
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

/* Excel's `sep=;` line names the only separator to try. */
static const char *separators_of(Arena *arena, const char *text) {
    text += *text == '"';
    bool is_given = text_starts_with_nocase(text, "sep=") && text[4] && strchr("\t;,|: ", text[4]);
    return is_given ? text_copy(arena, text + 4, 1) : "\t;,| ";
}

static bool line_starts_with_value(Search *search, CsvCursor cursor) {
    return csv_next_row(&cursor, &search->first) &&
           starts_like_a_value(search->first.cells.items[0]);
}

/* Settings above the header can pass for a table: "Source,CH1", "Points,1000", then "TIME,CH1". */
static bool follows_settings(Search *search, const Candidate *one, const Candidate *best) {
    return one->names_found == best->names_found && one->heads_numbers &&
           one->cells >= best->cells && line_starts_with_value(search, one->data);
}

static Candidate best_row(Search *search, const char *text) {
    const char *separators = separators_of(search->arena, text), *at = text;
    Candidate best = {0};
    for (int line = 1; *at && line <= MAX_TITLE_LINES && at - text < MAX_SEARCHED_BYTES; line++) {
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

static const char *no_such_column(Arena *arena, const CsvRow *header, const char *name) {
    TextList names = {0};
    for (int i = 0; i < header->used && names.count < MAX_LISTED_NAMES; i++)
        if (header->cells.items[i].size)
            LIST_PUSH(arena, names, csv_cell_text(arena, header->cells.items[i]));
    const char *nearest = text_nearest(name, names);
    return text_format(arena, " has no column '%s'; %s columns are '%s'%s", name,
                       nearest ? text_format(arena, "did you mean '%s'? Its", nearest) : "its",
                       text_join(arena, names, "', '"),
                       header->used > MAX_LISTED_NAMES ? " and more" : "");
}

bool csv_find_header(Arena *arena, const char *text, TextList wanted, CsvHeader *header,
                     CsvError *error) {
    CsvRow blank = {.arena = arena};
    Search search = {arena, wanted, blank, blank, blank, NEW_ARRAY(arena, int, wanted.count)};
    Candidate best = best_row(&search, text);
    if (!best.cells) {
        error->missing = 0;
        return fail(arena, &error->message,
                    " has no header with a column '%s'; put a row of names above the numbers",
                    wanted.items[0]);
    }
    try_row(&search, best.start);
    *header = (CsvHeader){search.row, search.columns, best.data};
    for (int i = 0, rival; i < wanted.count; i++) {
        int column = find_column(&header->row, wanted.items[i], &rival);
        if (column < 0) {
            *error = (CsvError){no_such_column(arena, &header->row, wanted.items[i]), i};
            return false;
        }
        if (rival >= 0)
            return fail(arena, &error->message,
                        ", line %d: '%s' could be column %d, '%s', or column %d, '%s'; name one "
                        "exactly, or rename it",
                        header->row.line, wanted.items[i], column + 1,
                        csv_cell_text(arena, csv_cell(&header->row, column)), rival + 1,
                        csv_cell_text(arena, csv_cell(&header->row, rival)));
    }
    return true;
}
