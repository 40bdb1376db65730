/* What is sent to a design that speaks `framed`: each field of a packet at its limits and past
 * them, resets, and a picture. */
#include "check/rigs/uart/upload_check.h"
#include "check/spare.h"

enum {
    LEAST_PACKETS = 3,
    BANDS = 8,
    ADDRESS_BITS = 24,
    SHORT_COUNT_BITS = 6,
    LONG_COUNT_BITS = 14,
    LONGEST_BODY = FRAMED_HEADER_BYTES + FRAMED_SPAN_BYTES,
    SHORT_PACKET_BYTES = 24, /* on the wire, with the wait for its reply */
    NUMBER_STEP = 43,        /* odd, so that every number comes; it soon sets every bit */
};

/* A packet being put together, with the writes that it asks for. */
typedef struct {
    uint8_t body[LONGEST_BODY + 1];
    int bits, address;
    LIST(Write) writes;
    uint8_t wire[FRAMED_PACKET_BYTES];
    int wire_size;
} Draft;

static void put_bits(Draft *draft, uint32_t value, int count) {
    for (; count--; draft->bits++)
        draft->body[draft->bits / 8] |= (uint8_t)((value >> count & 1) << (7 - draft->bits % 8));
}

static Draft draft_at(const UploadCheck *check, int address) {
    Draft draft = {.address = address};
    put_bits(&draft, FRAMED_VERSION, 8);
    put_bits(&draft, (uint32_t)(check->replies.count * NUMBER_STEP % FRAMED_NUMBERS), 8);
    put_bits(&draft, (uint32_t)address, ADDRESS_BITS);
    return draft;
}

static void put_span_header(Draft *draft, bool is_run, int count) {
    bool is_long = count > 1 << SHORT_COUNT_BITS;
    put_bits(draft, is_run, 1);
    put_bits(draft, is_long, 1);
    put_bits(draft, (uint32_t)count - 1, is_long ? LONG_COUNT_BITS : SHORT_COUNT_BITS);
}

static void put_word(Bench *bench, UploadCheck *check, Draft *draft, int pixels) {
    uint32_t word = upload_new_word(check, draft->address);
    put_bits(draft, word, check->link->depth);
    for (; pixels && draft->address < check->pixels; pixels--)
        LIST_PUSH(bench->arena, draft->writes, (Write){draft->address++, word});
}

static Draft run_at(Bench *bench, UploadCheck *check, int address, int pixels) {
    Draft draft = draft_at(check, address);
    put_span_header(&draft, true, pixels);
    put_word(bench, check, &draft, pixels);
    return draft;
}

/* A list that promises more words than fit in a body of `size` bytes. */
static Draft cut_list(Bench *bench, UploadCheck *check, int size) {
    Draft draft = draft_at(check, 0);
    put_span_header(&draft, false, 1 << LONG_COUNT_BITS);
    while (draft.bits + check->link->depth <= 8 * size)
        put_word(bench, check, &draft, 1);
    draft.bits = 8 * size;
    return draft;
}

static void seal(const UploadCheck *check, Draft *draft) {
    draft->wire_size =
        framed_seal(&check->uart->framed, draft->body, ceil_div(draft->bits, 8), draft->wire);
}

static void send_bytes(Bench *bench, UploadCheck *check, const uint8_t *bytes, int count) {
    for (int i = 0; i < count; i++)
        line_send(bench, check->line, bytes[i], FAULT_NONE);
}

static void expect_reply(Bench *bench, UploadCheck *check, FramedVerdict verdict, int number) {
    LIST_PUSH(bench->arena, check->replies,
              (FramedReply){verdict, number, FRAMED_VERSION, check->uart->framed.picture});
}

/* All but the closing zero. */
static void send_open(Bench *bench, UploadCheck *check, Draft *draft, FramedVerdict verdict) {
    if (!draft->wire_size)
        seal(check, draft);
    send_bytes(bench, check, draft->wire, draft->wire_size);
    if (verdict != FRAMED_BUSY)
        upload_finish(bench, check);
    expect_reply(bench, check, verdict, draft->body[1]);
    for (int i = 0; i < draft->writes.count && verdict == FRAMED_ACCEPTED; i++)
        LIST_PUSH(bench->arena, check->writes, draft->writes.items[i]);
}

static void send(Bench *bench, UploadCheck *check, Draft draft, FramedVerdict verdict) {
    send_open(bench, check, &draft, verdict);
    line_send(bench, check->line, 0, FAULT_NONE);
}

static int spare_packets(const Bench *bench, const UploadCheck *check, int bytes, int most) {
    return spare_runs(bench, (int64_t)(bytes * line_character_clocks(check->line)), most);
}

static void try_versions(Bench *bench, UploadCheck *check) {
    for (int bit = 0; bit < max_int(spare_packets(bench, check, SHORT_PACKET_BYTES, 8), 2); bit++) {
        Draft draft = run_at(bench, check, 0, 1);
        draft.body[0] ^= (uint8_t)(1 << bit);
        send(bench, check, draft, FRAMED_REFUSED);
    }
}

static void try_damage(Bench *bench, UploadCheck *check) {
    Draft good = run_at(bench, check, 0, 1);
    seal(check, &good);
    /* From the CRC backwards. No byte becomes a zero, which would end the packet. */
    for (int i = 0; i < max_int(spare_packets(bench, check, SHORT_PACKET_BYTES, good.wire_size), 1);
         i++) {
        Draft draft = good;
        uint8_t *byte = &draft.wire[draft.wire_size - 1 - i];
        *byte = (uint8_t)(*byte % UINT8_MAX + 1);
        send(bench, check, draft, FRAMED_REFUSED);
    }
    /* Every byte is right, but the last code promises one more. */
    int code = 0;
    while (code + good.wire[code] < good.wire_size)
        code += good.wire[code];
    good.wire[code]++;
    send(bench, check, good, FRAMED_REFUSED);
}

static void try_lengths(Bench *bench, UploadCheck *check) {
    Draft too_short = draft_at(check, 0);
    too_short.bits -= 8;
    send(bench, check, too_short, FRAMED_REFUSED);
    send(bench, check, draft_at(check, 0), FRAMED_ACCEPTED);
    send(bench, check, cut_list(bench, check, FRAMED_HEADER_BYTES + 6), FRAMED_ACCEPTED);
    if (!spare_packets(bench, check, 2 * FRAMED_PACKET_BYTES, 1)) {
        bench_remark(bench, "did not send a packet that is too long, as that would take too long");
        return;
    }
    send(bench, check, cut_list(bench, check, LONGEST_BODY + 1), FRAMED_REFUSED);
    send(bench, check, cut_list(bench, check, LONGEST_BODY), FRAMED_ACCEPTED);
}

/* Pixels past the end are dropped, and never come round to the start. */
static void try_addresses(Bench *bench, UploadCheck *check) {
    send(bench, check, run_at(bench, check, check->pixels - 1, 3), FRAMED_ACCEPTED);
    if (check->pixels < 1 << ADDRESS_BITS)
        send(bench, check, run_at(bench, check, check->pixels, 1), FRAMED_ACCEPTED);
    int bits = max_int(spare_packets(bench, check, SHORT_PACKET_BYTES, ADDRESS_BITS), 1);
    for (int i = 1; i <= bits; i++)
        send(bench, check, run_at(bench, check, 1 << (ADDRESS_BITS - i), 1), FRAMED_ACCEPTED);
}

/* The most that each form of count holds, and the least. */
static void try_counts(Bench *bench, UploadCheck *check) {
    enum { SHORT = 1 << SHORT_COUNT_BITS };
    Draft draft = run_at(bench, check, 0, SHORT);
    put_span_header(&draft, false, 1);
    put_word(bench, check, &draft, 1);
    put_span_header(&draft, true, SHORT + 1);
    put_word(bench, check, &draft, SHORT + 1);
    /* A slow memory has a frame's time for no more. */
    if (check->uart->framed.budget > (int64_t)check->link->port.write_clocks << LONG_COUNT_BITS) {
        put_span_header(&draft, true, 1 << LONG_COUNT_BITS);
        put_word(bench, check, &draft, 1 << LONG_COUNT_BITS);
    }
    send(bench, check, draft, FRAMED_ACCEPTED);
}

/* A short packet follows one that surely takes longer to write, if the line is that fast. */
static void try_busy(Bench *bench, UploadCheck *check) {
    int depth = check->link->depth, pixels = min_int(check->pixels, FRAMED_SPAN_BYTES * 8 / depth);
    Draft slow =
        cut_list(bench, check, min_int(FRAMED_HEADER_BYTES + 2 + pixels * depth / 8, LONGEST_BODY));
    double character = line_character_clocks(check->line);
    /* A clock for each bit, and one for each pixel. */
    if (slow.bits + slow.writes.count < (SHORT_PACKET_BYTES * 2 / 3.0) * character)
        return;
    send(bench, check, slow, FRAMED_ACCEPTED);
    Draft late = run_at(bench, check, 0, 1);
    send(bench, check, late, FRAMED_BUSY);
}

/* A reset comes as a packet ends, is written or is answered, or else in the middle of one. The
 * next packet has no zero before it, which would clear what the reset had left. */
static void try_reset(Bench *bench, UploadCheck *check, int turn) {
    Draft draft = run_at(bench, check, 0, 1 << SHORT_COUNT_BITS);
    if (turn % 2) {
        seal(check, &draft);
        upload_finish(bench, check);
        int whole = draft.wire_size - 1 - turn / 2 % 4;
        send_bytes(bench, check, draft.wire, whole);
        line_send_into_reset(bench, check->line, draft.wire[whole], turn / 2);
    } else {
        send_open(bench, check, &draft, FRAMED_ACCEPTED);
        line_send_into_reset(bench, check->line, 0, turn / 2);
    }
    send(bench, check, run_at(bench, check, turn % check->pixels, 2), FRAMED_ACCEPTED);
}

/* Bands of one colour between stretches of noise, of which there are about `noise` pixels. */
static uint32_t *banded_picture(Bench *bench, UploadCheck *check, int noise) {
    int pixels = check->pixels, band = ceil_div(pixels, BANDS);
    int edge = max_int(1, min_int(band / 3, noise / BANDS / 2));
    uint32_t *words = NEW_ARRAY(bench->arena, uint32_t, pixels);
    for (int i = 0; i < pixels; i++) {
        bool flat = i % band > edge && i % band < band - edge && i < pixels - edge;
        words[i] = flat ? words[i - 1] : upload_random_word(check);
    }
    return words;
}

/* As `vgagen send` does it: padded, and with no regard to replies. */
static void send_paced(Bench *bench, UploadCheck *check, const FramedPacket *packet,
                       const uint32_t *words) {
    int number = check->replies.count % FRAMED_NUMBERS;
    uint8_t wire[FRAMED_PACKET_BYTES];
    framed_wrap(&check->uart->framed, packet, number, wire);
    send_bytes(bench, check, wire, FRAMED_PACKET_BYTES - 1);
    expect_reply(bench, check, FRAMED_ACCEPTED, number);
    for (int pixel = packet->address; pixel < packet->address + packet->pixels; pixel++)
        LIST_PUSH(bench->arena, check->writes, (Write){pixel, words[pixel]});
    line_send(bench, check->line, 0, FAULT_NONE);
}

static int send_picture(Bench *bench, UploadCheck *check) {
    double each = FRAMED_PACKET_BYTES * line_character_clocks(check->line);
    int affordable = max_int((int)(UPLOAD_CLOCKS / each), LEAST_PACKETS), pixels = 0;
    const uint32_t *words =
        banded_picture(bench, check, affordable / 2 * FRAMED_SPAN_BYTES * 8 / check->link->depth);
    FramedPackets packets = framed_split(bench->arena, &check->uart->framed, words);
    int count = min_int(max_int(packets.count, SPEEDS), affordable);
    for (int i = 0; i < count && !bench->failed; i++) {
        /* Spread out, from the first to the last. */
        const FramedPacket *packet =
            &packets.items[(int64_t)i * (packets.count - 1) / max_int(count - 1, 1)];
        line_vary_speed(check->line, i, count);
        send_paced(bench, check, packet, words);
        pixels += packet->pixels;
    }
    return min_int(pixels, check->pixels);
}

int framed_exercise(Bench *bench, UploadCheck *check) {
    line_break_into_reset(bench, check->line);
    send(bench, check, run_at(bench, check, 0, 1), FRAMED_ACCEPTED);
    int resets = spare_packets(bench, check, 2 * SHORT_PACKET_BYTES, 2 * RESET_POINTS);
    for (int turn = 0; turn < max_int(resets, 2); turn++)
        try_reset(bench, check, turn);
    try_versions(bench, check);
    try_damage(bench, check);
    try_lengths(bench, check);
    try_busy(bench, check);
    upload_look(bench, check);
    try_counts(bench, check);
    try_addresses(bench, check);
    upload_look(bench, check);
    return send_picture(bench, check);
}
