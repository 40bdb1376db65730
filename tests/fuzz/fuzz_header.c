#include <stdlib.h>

#include "design/user/outline.h"
#include "kinds/user/interface/interface.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const Source *include_itself(const InterfaceQuery *query, const Source *from,
                                    const char *name) {
    (void)query;
    return *name == 's' ? from : NULL;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_new();
    Source source = {"fuzz", text_copy(arena, (const char *)data, size)};
    for (Language language = 0; language < LANGUAGES; language++) {
        Outline outline = {0};
        outline_add(arena, tokens_read(arena, &source, language), &outline);
        InterfaceQuery query = {arena, language,
                                outline.modules.count ? outline.modules.items->text : "m",
                                .include = include_itself};
        LIST_PUSH(arena, query.sources, &source);
        Interface interface = interface_read(&query);
        FOR_EACH (port, interface.ports)
            if (!*port->name || port->type.width < 0)
                abort();
    }
    arena_free(arena);
    return 0;
}
