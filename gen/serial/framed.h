/* The `framed` protocol (docs/framed-protocol.md): the parameters of packet_loader, a picture as
 * packets, and the replies. */
#pragma once

#include "serial/link.h"

enum {
    FRAMED_VERSION = 1,
    FRAMED_PACKET_BYTES = 256, /* on the wire, padding included */
    FRAMED_HEADER_BYTES = 5,
    FRAMED_SPAN_BYTES = 244,
    FRAMED_REPLY_BYTES = 10,
    FRAMED_NUMBERS = 128,
};

/* Depth codes. */
static inline int framed_rgb(int red_bits, int green_bits, int blue_bits) {
    return red_bits << 8 | green_bits << 4 | blue_bits;
}

static inline int framed_gray(int bits) {
    return 0x1000 | bits;
}

static inline int framed_palette(int bits) {
    return 0x2000 | bits;
}

/* What a design was built for. */
typedef struct {
    int width, height;
    int depth_code; /* DEPTH_CODE */
} FramedPicture;

typedef struct {
    SerialLink link;
    FramedPicture picture;
    int seed_high, seed_low; /* SEED_HIGH, SEED_LOW */
    int64_t budget;          /* the clocks of work that the design does while a packet arrives */
} FramedPlan;

/* Fails without 8 bits, for a picture beyond the protocol's fields, and for a port too slow. */
bool framed_plan(Arena *arena, SerialLink link, int depth_code, FramedPlan *plan,
                 const char **error);

typedef struct {
    int address, pixels;
    int size;
    uint8_t spans[FRAMED_SPAN_BYTES];
} FramedPacket;

typedef LIST(FramedPacket) FramedPackets;

/* `words` are the stored words in reading order. */
FramedPackets framed_split(Arena *arena, const FramedPlan *plan, const uint32_t *words);
/* Adds the CRC to `size` bytes of header and spans, and codes them. Returns the new size. */
int framed_seal(const FramedPlan *plan, const uint8_t *body, int size, uint8_t *coded);
void framed_wrap(const FramedPlan *plan, const FramedPacket *packet, int number,
                 uint8_t wire[FRAMED_PACKET_BYTES]);
/* Every packet once, numbered from 0. */
Bytes framed_encode(Arena *arena, const FramedPlan *plan, const uint32_t *words);

typedef enum { FRAMED_ACCEPTED = 0xAA, FRAMED_BUSY = 0xE1, FRAMED_REFUSED = 0xD5 } FramedVerdict;

typedef struct {
    FramedVerdict verdict;
    int number, version;
    FramedPicture picture;
} FramedReply;

/* Starts out zeroed. */
typedef struct {
    uint8_t bytes[FRAMED_REPLY_BYTES];
    int count;
} FramedReplyParser;

/* True if `byte` completes a reply. */
bool framed_parse_reply(FramedReplyParser *parser, uint8_t byte, FramedReply *reply);
/* "640x480 rgb111" */
const char *framed_picture_text(Arena *arena, FramedPicture picture);
