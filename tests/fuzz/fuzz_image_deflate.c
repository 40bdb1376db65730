/* Whatever the PNG compressor packs must inflate to the same bytes. */
#include <stdlib.h>

#include "image/deflate.h"
#include "image/read/reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_new();
    Buffer packed = {.arena = arena};
    deflate_append(&packed, (Bytes){data, size}, size ? data[0] : 0);
    uint8_t *unpacked = NEW_ARRAY(arena, uint8_t, size);
    if (!inflate_with_stb(buffer_bytes(&packed), unpacked, size) ||
        memcmp(unpacked, data, size) != 0)
        abort();
    arena_free(arena);
    return 0;
}
