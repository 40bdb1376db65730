/* The input is read as a timing, a frequency, a time and a name. */
#include <math.h>
#include <stdlib.h>

#include "base/identifier.h"
#include "base/quantity.h"
#include "timing/timing.h"

static void require(bool holds) {
    if (!holds)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_new();
    const char *text = text_copy(arena, (const char *)data, size), *note, *error = NULL;
    Timing timing;
    if (timing_parse(arena, text, &timing, &note, &error))
        require(timing_validate(arena, &timing, &error) && timing.origin &&
                text_equal(timing.name, text_for_comment(arena, timing.name, 60)));
    else
        require(error != NULL);
    double value;
    if (quantity_frequency(text, &value) || quantity_time(text, &value))
        require(isfinite(value) && value >= 0);
    require(!identifier_problem(identifier_from(arena, text, "design")));
    arena_free(arena);
    return 0;
}
