/* Finds the rows of samples by their shape. A file's last numbers show what that is, since its
 * first ones may be settings. */
#include "base/numbers.h"
#include "csv/header.h"

enum { MAX_FOOTER_LINES = 100, MAX_SETTINGS_BESIDE = 50 };

/* How well the row was split: 0 if it has no number. */
static int score_of(const CsvRow *row) {
    int numbers = 0, words = 0;
    for (int i = 0; i < row->used; i++) {
        bool is_number = csv_is_number(row->cells.items[i]);
        numbers += is_number;
        words += !is_number && row->cells.items[i].size;
    }
    return numbers ? CSV_MAX_COLUMNS + 2 * numbers - words : 0;
}

/* Leaves the row in `last`, and gives its separator, or 0. */
static char find_last_numbers(const char *text, const char *separators, CsvRow *last) {
    const char *at = text + strlen(text);
    for (int lines = 0; at > text && lines < MAX_FOOTER_LINES; lines += *at != '\n') {
        for (at--; at > text && at[-1] != '\n';)
            at--;
        const char *line = *at == '\n' ? "" : text_copy(last->arena, at, strcspn(at, "\n"));
        char best = 0;
        int most = 0;
        for (const char *separator = separators; *separator; separator++) {
            int score = csv_next_row(&(CsvCursor){line, 1, *separator}, last) ? score_of(last) : 0;
            if (score > most) {
                best = *separator;
                most = score;
            }
        }
        if (best && csv_next_row(&(CsvCursor){line, 1, best}, last))
            return best;
    }
    return 0;
}

/* One with a fault counts too, so that the fault is reported. */
static bool is_sample(const CsvSamples *samples, const CsvRow *row) {
    if (row->used == 1 && samples->width > 1)
        return csv_is_number(row->cells.items[0]);
    int key = samples->key;
    while (key < row->used && !row->cells.items[key].size)
        key++;
    bool is_labelled = key > samples->key && row->cells.items[0].size;
    return csv_starts_like_a_value(row->cells.items[0]) ||
           (!is_labelled && csv_starts_like_a_value(csv_cell(row, key)));
}

/* Leaves the cursor after the row before it. */
static bool find_sample(const CsvSamples *samples, CsvCursor *cursor, CsvRow *row) {
    for (CsvCursor next = *cursor; samples->key >= 0 && csv_next_row(&next, row); *cursor = next) {
        if (is_sample(samples, row))
            return true;
        if (row->line > CSV_MAX_HEADER_LINES || next.at - samples->top.at > CSV_MAX_HEADER_BYTES)
            break;
    }
    return false;
}

CsvCursor csv_skip_settings(const CsvSamples *samples, CsvCursor cursor) {
    CsvRow row = {.arena = samples->arena};
    CsvCursor after = cursor;
    return find_sample(samples, &after, &row) ? after : cursor;
}

bool csv_is_setting(const CsvRow *row) {
    CsvCell label = csv_cell(row, 0);
    return label.size && strchr("=:", label.text[label.size - 1]);
}

/* Tektronix gives a channel five columns: a setting, its value and unit, the time and the sample.
 * The setting "Source" is the channel's name. */
static void find_sources(CsvSamples *samples) {
    static const char *const source[] = {"source"}, *const length[] = {"record length"};
    CsvRow row = {.arena = samples->arena};
    CsvCursor cursor = samples->start;
    if (!csv_is_one_of(csv_cell(&samples->first, 0), length, 1))
        return;
    for (int rows = 0; rows < MAX_SETTINGS_BESIDE && csv_next_row(&cursor, &row); rows++)
        for (int i = 0; i + 4 < row.used; i++)
            if (csv_is_one_of(row.cells.items[i], source, 1) &&
                csv_is_number(row.cells.items[i + 3]))
                LIST_PUSH(samples->arena, samples->sources,
                          (CsvSource){row.cells.items[i + 1], i + 4});
}

/* Whether its whole numbers rise from left to right, as those of channels do. */
static bool numbers_rise(const CsvRow *row) {
    int last = -1;
    for (int i = 0; i < row->used; i++) {
        int number = csv_whole_number(row->cells.items[i]);
        if (number >= 0 && number <= last)
            return false;
        last = max_int(last, number);
    }
    return true;
}

/* The last row above the samples that has a number, unless it looks like one of the settings. */
static int find_numbered_line(const CsvSamples *samples) {
    CsvRow row = {.arena = samples->arena};
    int line = 0, wide_rows = 0, rows_below = 0;
    for (CsvCursor at = samples->top; at.line < samples->start.line && csv_next_row(&at, &row);) {
        wide_rows += row.used >= samples->width;
        rows_below++;
        if (!score_of(&row))
            continue;
        bool could_be_names = row.used >= samples->width && !csv_is_setting(&row) &&
                              (wide_rows == 1 || (row.used > 2 && numbers_rise(&row)));
        line = could_be_names ? row.line : 0;
        rows_below = 0;
    }
    return rows_below <= 1 ? line : 0;
}

CsvSamples csv_find_samples(Arena *arena, const char *text, const char *separators) {
    CsvRow row = {.arena = arena};
    char separator = find_last_numbers(text, separators, &row);
    CsvCursor top = {text, 1, (char)(separator ? separator : ',')};
    CsvSamples samples = {arena, top, top, {.arena = arena}, .key = -1, .width = row.used};
    for (int i = row.used - 1; separator && i >= 0; i--)
        samples.key = csv_is_number(row.cells.items[i]) ? i : samples.key;
    if (!find_sample(&samples, &samples.start, &samples.first)) {
        samples.first.line = samples.width = 0;
        return samples;
    }
    /* The rows at both ends may have empty cells. */
    CsvCursor cursor = samples.start;
    while (csv_next_row(&cursor, &row) && cursor.at - samples.start.at < CSV_MAX_HEADER_BYTES)
        samples.width = max_int(samples.width, row.used);
    samples.numbered_line = find_numbered_line(&samples);
    find_sources(&samples);
    return samples;
}

int csv_column_by_number(const CsvSamples *samples, const char *name) {
    int number = csv_whole_number((CsvCell){name, strlen(name)});
    return number >= 1 && number <= samples->width ? number - 1 : -1;
}
