/* Whatever comes down the wire, a reply's fields are in range, and the next reply is found. */
#include <assert.h>

#include "serial/framed.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const uint8_t sound[FRAMED_REPLY_BYTES] = {0xAA, 5, 0x7A, 1, 5, 0, 3, 0x60, 2, 0x11};
    Arena *arena = arena_new();
    FramedReplyParser parser = {0};
    FramedReply reply;
    for (size_t i = 0; i < size; i++) {
        if (framed_parse_reply(&parser, data[i], &reply)) {
            assert(reply.number >= 0 && reply.number < FRAMED_NUMBERS);
            framed_picture_text(arena, reply.picture);
        }
    }
    int found = 0;
    for (int i = 0; i < FRAMED_REPLY_BYTES; i++)
        found += framed_parse_reply(&parser, sound[i], &reply);
    assert(found == 1 && reply.number == 5 && reply.picture.height == 480);
    arena_free(arena);
    return 0;
}
