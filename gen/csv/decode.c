#include "csv/decode.h"

#include "csv/spice.h"

/* Counts the lines that are not empty. It takes the file as it is, in any encoding, so that one
 * past a limit is refused without the memory for a decoded copy. */
static bool count_lines(Arena *arena, Bytes file, int *lines, const char **error) {
    size_t length = 0;
    *lines = 0;
    for (size_t i = 0; i < file.size; i++) {
        if (file.data[i] == '\n' || file.data[i] == '\r')
            length = 0;
        else if (file.data[i] && ++length == 1 && ++*lines > CSV_MAX_LINES)
            return fail(arena, error,
                        " has more than %d lines, which is the limit; keep only every tenth row, "
                        "say",
                        CSV_MAX_LINES);
        else if (length > CSV_MAX_LINE_BYTES)
            return fail(arena, error,
                        " has a line longer than the limit of %d MiB; put each sample in a row of "
                        "its own",
                        CSV_MAX_LINE_BYTES >> 20);
    }
    return true;
}

static const char *what_it_is_instead(Bytes file) {
    bool is_workbook = file.size >= 4 && (memcmp(file.data, "PK\3\4", 4) == 0 ||
                                          memcmp(file.data, "\xD0\xCF\x11\xE0", 4) == 0);
    return is_workbook ? " is a workbook or an archive; export the sheet as CSV"
                       : " is not a text file; export the data as CSV";
}

bool csv_decode(Arena *arena, Bytes file, const char **text, int *lines, const char **error) {
    if (csv_is_spice_raw(file))
        return fail(arena, error,
                    " is a SPICE raw file; save a table instead, with 'wrdata' or 'print' in "
                    "ngspice, or 'Export data as text' in LTspice");
    if (!count_lines(arena, file, lines, error))
        return false;
    bool guessed;
    *text = text_decode(arena, file, &guessed);
    if (!*text)
        return fail(arena, error, "%s", what_it_is_instead(file));
    return **text || fail(arena, error, " is empty");
}
