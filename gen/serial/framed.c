#include "serial/framed.h"

#include <math.h>

#include "base/checksum.h"
#include "base/numbers.h"

enum {
    MAX_SIDE = (1 << 14) - 1,
    MAX_PIXELS = 1 << 24,
    CRC_BYTES = 4,
    SHORT_SPAN = 1 << 6,
    LONG_SPAN = 1 << 14,
    CLOCKS_PER_BYTE = 9,                            /* of packet_unpacker */
    LEAST_WORK_BYTES = FRAMED_HEADER_BYTES + 1 + 3, /* a span of one pixel at any depth */
};

static uint8_t *put_big_endian(uint8_t *at, int value, int bytes) {
    while (bytes--)
        *at++ = (uint8_t)(value >> 8 * bytes);
    return at;
}

/* The receiver's CRC register after the picture's description: not yet inverted. */
static uint32_t crc_seed(FramedPicture picture) {
    uint8_t description[6];
    put_big_endian(description, picture.width, 2);
    put_big_endian(description + 2, picture.height, 2);
    put_big_endian(description + 4, picture.depth_code, 2);
    return ~checksum_crc32(0, (Bytes){description, sizeof description});
}

bool framed_plan(Arena *arena, SerialLink link, int depth_code, FramedPlan *plan,
                 const char **error) {
    if (link.format.bits != 8)
        return fail(arena, error, "the framed protocol needs 8 bits, not %d", link.format.bits);
    if (link.width > MAX_SIDE || link.height > MAX_SIDE || link.width * link.height > MAX_PIXELS)
        return fail(arena, error,
                    "the framed protocol takes at most %d pixels a side and %d in all, not %dx%d",
                    MAX_SIDE, MAX_PIXELS, link.width, link.height);

    FramedPicture picture = {link.width, link.height, depth_code};
    uint32_t seed = crc_seed(picture);
    double clocks = FRAMED_PACKET_BYTES * uart_least_character_clocks(link.format, link.clock_hz);
    *plan = (FramedPlan){
        .link = link,
        .picture = picture,
        .seed_high = (int)(seed >> 16),
        .seed_low = (int)(seed & 0xFFFF),
        .budget = (int64_t)floor(clocks / link.port.period) * write_port_usable(link.port),
    };
    if (plan->budget < LEAST_WORK_BYTES * CLOCKS_PER_BYTE + link.port.write_clocks)
        return fail(arena, error,
                    "at %d baud the memory cannot take one pixel while a packet arrives; use a "
                    "lower baud, or a faster memory",
                    link.format.baud);
    return true;
}

typedef struct {
    const FramedPlan *plan;
    FramedPacket packet;
    int bits;
} Packer;

static int span_header_bits(int pixels) {
    return pixels > SHORT_SPAN ? 16 : 8;
}

static void put_bits(Packer *packer, uint32_t value, int count) {
    for (; count--; packer->bits++)
        if (value >> count & 1)
            packer->packet.spans[packer->bits / 8] |= (uint8_t)(0x80 >> packer->bits % 8);
}

static bool span_fits(const Packer *packer, bool is_run, int pixels) {
    const SerialLink *link = &packer->plan->link;
    int bits = packer->bits + span_header_bits(pixels) + (is_run ? 1 : pixels) * link->depth;
    int bytes = ceil_div(bits, 8);
    int64_t work = (int64_t)(FRAMED_HEADER_BYTES + bytes) * CLOCKS_PER_BYTE +
                   (int64_t)(packer->packet.pixels + pixels) * link->port.write_clocks;
    return bytes <= FRAMED_SPAN_BYTES && work <= packer->plan->budget;
}

/* Adds as much of a span as the packet has room and time for. False if that is nothing. */
static bool add_span(Packer *packer, bool is_run, const uint32_t *words, int wanted) {
    int pixels = 0;
    for (int step = LONG_SPAN; step > 0; step /= 2)
        if (pixels + step <= wanted && span_fits(packer, is_run, pixels + step))
            pixels += step;
    if (pixels == 0)
        return false;
    put_bits(packer, is_run, 1);
    put_bits(packer, pixels > SHORT_SPAN, 1);
    put_bits(packer, (uint32_t)pixels - 1, span_header_bits(pixels) - 2);
    for (int i = 0; i < (is_run ? 1 : pixels); i++)
        put_bits(packer, words[i], packer->plan->link.depth);
    packer->packet.pixels += pixels;
    packer->packet.size = ceil_div(packer->bits, 8);
    return true;
}

static int run_length(const uint32_t *words, int most) {
    int length = 1;
    while (length < most && words[length] == words[0])
        length++;
    return length;
}

/* The pixels before the first run that saves more than its own header and that of the list of
 * pixels that goes on after it. */
static int list_length(const uint32_t *words, int most, int depth) {
    int length = 0;
    while (length < most && length * depth < FRAMED_SPAN_BYTES * 8) {
        int run = run_length(words + length, most - length);
        int headers = length == 0 ? 8 : 8 + span_header_bits(length);
        if ((run - 1) * depth > headers)
            break;
        length += run;
    }
    return length;
}

FramedPackets framed_split(Arena *arena, const FramedPlan *plan, const uint32_t *words) {
    FramedPackets packets = {0};
    int total = plan->link.width * plan->link.height;
    for (int at = 0; at < total;) {
        Packer packer = {.plan = plan, .packet.address = at};
        for (bool room = true; room && at < total;) {
            int most = min_int(total - at, LONG_SPAN);
            int listed = list_length(words + at, most, plan->link.depth);
            room = add_span(&packer, listed == 0, words + at,
                            listed ? listed : run_length(words + at, most));
            at = packer.packet.address + packer.packet.pixels;
        }
        LIST_PUSH(arena, packets, packer.packet);
    }
    return packets;
}

int framed_seal(const FramedPlan *plan, const uint8_t *body, int size, uint8_t *coded) {
    uint32_t seed = (uint32_t)plan->seed_high << 16 | (uint32_t)plan->seed_low;
    uint32_t crc = checksum_crc32(~seed, (Bytes){body, (size_t)size});
    uint8_t *code = coded, *end = coded + 1 + size + CRC_BYTES;
    memcpy(coded + 1, body, (size_t)size);
    for (int i = 0; i < CRC_BYTES; i++)
        end[i - CRC_BYTES] = (uint8_t)(crc >> 8 * i);
    for (uint8_t *at = coded + 1; at <= end; at++) {
        if (at == end || *at == 0) {
            *code = (uint8_t)(at - code);
            code = at;
        }
    }
    return (int)(end - coded);
}

void framed_wrap(const FramedPlan *plan, const FramedPacket *packet, int number,
                 uint8_t wire[FRAMED_PACKET_BYTES]) {
    uint8_t body[FRAMED_HEADER_BYTES + FRAMED_SPAN_BYTES] = {FRAMED_VERSION,
                                                             (uint8_t)(number % FRAMED_NUMBERS)};
    int size = FRAMED_HEADER_BYTES + packet->size;
    memcpy(put_big_endian(body + 2, packet->address, 3), packet->spans, (size_t)packet->size);
    /* It is laid at the end, before the closing zero. */
    memset(wire, 0, FRAMED_PACKET_BYTES);
    framed_seal(plan, body, size, wire + FRAMED_PACKET_BYTES - 1 - (1 + size + CRC_BYTES));
}

Bytes framed_encode(Arena *arena, const FramedPlan *plan, const uint32_t *words) {
    FramedPackets packets = framed_split(arena, plan, words);
    Buffer out = {.arena = arena};
    for (int i = 0; i < packets.count; i++)
        framed_wrap(plan, &packets.items[i], i,
                    (uint8_t *)buffer_extend(&out, FRAMED_PACKET_BYTES));
    return buffer_bytes(&out);
}

bool framed_parse_reply(FramedReplyParser *parser, uint8_t byte, FramedReply *reply) {
    bool is_verdict = byte == FRAMED_ACCEPTED || byte == FRAMED_BUSY || byte == FRAMED_REFUSED;
    if (byte & 0x80)
        parser->count = 0;
    if (parser->count == 0 && !is_verdict)
        return false;
    parser->bytes[parser->count++] = byte;
    if (parser->count < FRAMED_REPLY_BYTES)
        return false;

    const uint8_t *got = parser->bytes;
    parser->count = 0;
    *reply = (FramedReply){
        .verdict = (FramedVerdict)got[0],
        .number = got[1],
        .version = got[3],
        .picture = {got[4] << 7 | got[5], got[6] << 7 | got[7], got[8] << 7 | got[9]},
    };
    return (got[1] ^ got[2]) == 0x7F;
}

const char *framed_picture_text(Arena *arena, FramedPicture picture) {
    static const char *const kinds[] = {"rgb", "gray", "palette", "unknown depth "};
    int kind = picture.depth_code >> 12 & 3;
    return text_format(arena, kind == 0 ? "%dx%d %s%03x" : "%dx%d %s%d", picture.width,
                       picture.height, kinds[kind], picture.depth_code & 0xFFF);
}
