#include <stdlib.h>

#include "kinds/user/header.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_new();
    Source source = {"fuzz", text_copy(arena, (const char *)data, size)};
    for (Language language = 0; language < LANGUAGES; language++) {
        Headers headers = {0};
        headers_scan(arena, &source, language, &headers);
        FOR_EACH (header, headers.modules)
            FOR_EACH (port, header->ports)
                if (!*port->name || port->width < 0)
                    abort();
    }
    arena_free(arena);
    return 0;
}
