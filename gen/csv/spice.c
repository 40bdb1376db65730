#include "csv/spice.h"

#include "csv/header.h"

enum { SHARED_COLUMNS = 2 }; /* the index, and the time or whatever else is swept */
enum { MAX_TABLES = 1000 };

typedef struct {
    const char *text;
    int number;
} Line;

/* Some columns of an analysis, over all their pages. */
typedef struct {
    Line header;
    LIST(Line) rows;
} Table;

typedef LIST(Table) Tables;

/* The tables that hold one analysis's columns. */
typedef struct {
    const Table *first, *end;
} Analysis;

bool csv_is_spice_raw(Bytes file) {
    char start[1024];
    size_t size = 0;
    /* LTspice writes it in UTF-16. */
    for (size_t i = 0; i < file.size && i < sizeof start - 1; i++)
        if (file.data[i])
            start[size++] = (char)file.data[i];
    start[size] = '\0';
    return text_starts_with(start, "Title:") && strstr(start, "\nPlotname:");
}

static bool is_header(const char *line) {
    return text_starts_with(line, "Index ") && strspn(text_next_line(line), "-") >= 20;
}

static bool is_listing(const char *text) {
    const char *index = strstr(text, "\nIndex ");
    return is_header(text) || (index && is_header(index + 1));
}

static bool is_row(const char *line) {
    size_t digits = strspn(line, "0123456789");
    return digits && (line[digits] == '\t' || line[digits] == ' ');
}

static bool lines_equal(Line a, Line b) {
    return strncmp(a.text, b.text, strcspn(a.text, "\n") + 1) == 0;
}

static Tables find_tables(Arena *arena, const char *text) {
    Tables tables = {0};
    Line header = {0};
    bool is_new = false;
    for (Line line = {text, 1}; *line.text && tables.count <= MAX_TABLES;
         line.text = text_next_line(line.text), line.number++) {
        if (is_header(line.text)) {
            is_new |= !header.text || !lines_equal(line, header);
            header = line;
        }
        if (!header.text || !is_row(line.text))
            continue;
        if (is_new || *line.text == '0')
            LIST_PUSH(arena, tables, (Table){.header = header});
        is_new = false;
        LIST_PUSH(arena, tables.items[tables.count - 1].rows, line);
    }
    return tables;
}

static void split(Line line, CsvRow *row) {
    csv_split_row(&(CsvCursor){line.text, line.number, ' '}, row);
}

static bool continues(Arena *arena, const Table *first, const Table *table) {
    CsvRow a = {.arena = arena}, b = {.arena = arena};
    split(first->header, &a);
    split(table->header, &b);
    return table->rows.count == first->rows.count && !lines_equal(first->header, table->header) &&
           csv_cells_equal(csv_cell(&a, SHARED_COLUMNS - 1), csv_cell(&b, SHARED_COLUMNS - 1));
}

static int count_names(Analysis analysis, TextList wanted, CsvRow *row) {
    int count = 0, rival;
    FOR_EACH (name, wanted) {
        bool is_there = false;
        for (const Table *table = analysis.first; table < analysis.end && !is_there; table++) {
            split(table->header, row);
            is_there = csv_find_name(row, *name, &rival) >= 0;
        }
        count += is_there;
    }
    return count;
}

static bool choose_analysis(Arena *arena, Tables tables, TextList wanted, Analysis *best,
                            const char **error) {
    CsvRow row = {.arena = arena};
    const Table *end = tables.items + tables.count;
    int most = -1;
    for (Analysis one = {tables.items, tables.items}; one.end < end; one.first = one.end) {
        do
            one.end++;
        while (one.end < end && continues(arena, one.first, one.end));
        int count = count_names(one, wanted, &row);
        if (count == most && count == wanted.count)
            return fail(arena, error,
                        " has '%s' in two analyses, on lines %d and %d; print each to a file of "
                        "its own",
                        wanted.items[0], best->first->header.number, one.first->header.number);
        if (count > most) {
            most = count;
            *best = one;
        }
    }
    return true;
}

/* Leaves out the first `skipped`. The halves of a complex number, "re, im", become one cell. */
static void add_cells(Buffer *out, const CsvRow *row, int skipped) {
    for (int i = 0, column = 0; i < row->used; i++) {
        CsvCell cell = row->cells.items[i];
        bool is_real_part = cell.size && cell.text[cell.size - 1] == ',';
        if (column >= skipped) {
            buffer_append(out, cell.text, cell.size);
            buffer_add(out, is_real_part ? "" : "\t");
        }
        column += !is_real_part;
    }
}

bool csv_join_listing(Arena *arena, const char **text, TextList wanted, const char **error) {
    Tables tables = is_listing(*text) ? find_tables(arena, *text) : (Tables){0};
    if (!tables.count)
        return true;
    if (tables.count > MAX_TABLES)
        return fail(arena, error,
                    " has more than %d tables, which is the limit; print fewer vectors",
                    MAX_TABLES);
    Analysis analysis = {tables.items, tables.items};
    if (!choose_analysis(arena, tables, wanted, &analysis, error))
        return false;
    Buffer out = {.arena = arena};
    CsvRow row = {.arena = arena};
    int written = analysis.first == tables.items ? 1 : analysis.first->header.number;
    for (int i = -1; i < analysis.first->rows.count; i++) {
        for (const Table *table = analysis.first; table < analysis.end; table++) {
            Line line = i < 0 ? table->header : table->rows.items[i];
            for (; table == analysis.first && written < line.number; written++)
                buffer_add_byte(&out, '\n');
            split(line, &row);
            add_cells(&out, &row, table == analysis.first ? 0 : SHARED_COLUMNS);
        }
    }
    *text = buffer_text(&out);
    return true;
}
