#include <math.h>
#include <stdlib.h>

#include "csv/csv.h"
#include "csv/grid.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *names[] = {"2", "v", "t"};
    Arena *arena = arena_new();
    for (int first = 0; first < COUNT_OF(names); first++) {
        int count = first == 1 ? 2 : 1;
        CsvTable table;
        CsvError error;
        TextList wanted = {names + first, count, count};
        bool done = csv_parse(arena, "a.csv", (Bytes){data, size}, wanted, &table, &error);
        if (done ? !isfinite(table.columns[count - 1][table.rows - 1])
                 : !text_starts_with(error.message, "a.csv") || error.missing >= count)
            abort();
    }
    CsvGrid grid;
    const char *error;
    if (csv_grid_parse(arena, "a.csv", (Bytes){data, size}, &grid, &error)
            ? grid.numbers[grid.columns * grid.rows - 1] == INT64_MIN
            : !text_starts_with(error, "a.csv"))
        abort();
    arena_free(arena);
    return 0;
}
