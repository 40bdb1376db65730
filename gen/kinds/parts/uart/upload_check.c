/* The model's picture takes each pixel that was sent in the clock in which the design writes one,
 * so that an upload and the cursor's paint land in the right order. */
#include <math.h>

#include "kinds/parts/cursor/cursor.h"
#include "kinds/parts/press.h"
#include "kinds/parts/uart/rigs.h"

enum {
    UPLOAD_CLOCKS = 6000000, /* a second or two of simulation */
    LEAST_PIXELS = 6,
    LEAST_PACKETS = 3,
    BANDS = 8,
};

typedef struct {
    int pixel;
    uint32_t word;
} Write;

struct UploadCheck {
    const Uart *uart;
    const SerialLink *link;
    Line *line;
    Pin written;
    uint32_t *words;
    uint64_t seed;

    LIST(Write) writes;
    int writes_seen;
    LIST(FramedReply) replies;
    int replies_seen, reply_bytes;
    FramedReplyParser parser;
};

UploadCheck *upload_check_open(Bench *bench, const Uart *uart, Line *line) {
    UploadCheck *check = NEW(bench->arena, UploadCheck);
    *check =
        (UploadCheck){.uart = uart,
                      .link = uart_link(uart),
                      .line = line,
                      .written = bench_pin(bench, uart->written->name),
                      .words = framebuffer_state(bench->arena, &bench->scene, uart->layer)->words};
    return check;
}

static void take_reply_byte(Bench *bench, UploadCheck *check, int byte) {
    FramedReply got;
    bool complete = framed_parse_reply(&check->parser, (uint8_t)byte, &got);
    if (++check->reply_bytes % FRAMED_REPLY_BYTES)
        return;
    if (!complete || check->replies_seen == check->replies.count) {
        bench_fail(bench, "what uart_tx sends is no reply to a packet");
        return;
    }
    FramedReply wanted = check->replies.items[check->replies_seen++];
    if (got.verdict != wanted.verdict ||
        (got.verdict == FRAMED_ACCEPTED && got.number != wanted.number))
        bench_fail(bench, "the reply to packet %d is %02X for packet %d, but should be %02X",
                   wanted.number, got.verdict, got.number, wanted.verdict);
    if (got.version != FRAMED_VERSION ||
        memcmp(&got.picture, &wanted.picture, sizeof got.picture) != 0)
        bench_fail(bench, "a reply describes %s in version %d, but should describe %s",
                   framed_picture_text(bench->arena, got.picture), got.version,
                   framed_picture_text(bench->arena, wanted.picture));
}

void upload_check_tick(Bench *bench, UploadCheck *check, int heard) {
    if (heard != LINE_NOTHING)
        take_reply_byte(bench, check, heard);
    if (check->writes_seen < check->writes.count)
        bench_blur(bench);
    if (!pin_get(check->written))
        return;
    if (check->writes_seen == check->writes.count) {
        bench_fail(bench, "the UART writes a pixel that was not sent, or came damaged");
        return;
    }
    Write write = check->writes.items[check->writes_seen++];
    check->words[write.pixel] = write.word;
}

static uint32_t random_word(UploadCheck *check) {
    return bench_random(&check->seed) & (uint32_t)low_mask(check->link->depth);
}

static double character_clocks(const UploadCheck *check) {
    return uart_character_bits(check->link->format) * check->line->bit_clocks;
}

/* Runs until all that was sent has been written and answered. */
static void finish(Bench *bench, UploadCheck *check) {
    int64_t limit = bench->clock + 2 * bench->frame_clocks +
                    (int64_t)(2 * FRAMED_PACKET_BYTES * character_clocks(check));
    while (
        (check->writes_seen < check->writes.count || check->replies_seen < check->replies.count) &&
        bench->clock < limit && !bench->failed)
        bench_run(bench, 1);
    if (check->writes_seen < check->writes.count)
        bench_fail(bench, "%d of the %d pixels sent at %s are never written",
                   check->writes.count - check->writes_seen, check->writes.count,
                   uart_format_text(bench->arena, check->link->format));
    if (check->replies_seen < check->replies.count)
        bench_fail(bench, "%d of the %d packets sent get no reply",
                   check->replies.count - check->replies_seen, check->replies.count);
}

static void send_pixel(Bench *bench, UploadCheck *check, int pixel, LineFault fault) {
    int bits = check->link->format.bits, parts = ceil_div(check->link->depth, bits);
    uint32_t word = random_word(check);
    if (fault == FAULT_NONE)
        LIST_PUSH(bench->arena, check->writes, (Write){pixel, word});
    for (int part = parts - 1; part >= 0; part--)
        line_send(bench, check->line, (int)(word >> (part * bits)),
                  part == parts - 1 ? fault : FAULT_NONE);
}

/* Leaves the loader in the middle of a picture, with a pause too short and one long enough. */
static void try_silence(Bench *bench, UploadCheck *check) {
    double idle = check->uart->idle * bench->design->clock_hz;
    if (idle > UPLOAD_CLOCKS) {
        bench_remark(bench, "did not wait out 'idle', which is too long to simulate");
        return;
    }
    send_pixel(bench, check, 0, FAULT_NONE);
    bench_run(bench, (int64_t)(idle / 4));
    send_pixel(bench, check, 1 % (check->link->width * check->link->height), FAULT_NONE);
    if (check->link->depth > check->link->format.bits)
        line_send(bench, check->line, 0, FAULT_NONE);
    bench_run(bench, (int64_t)ceil(idle));
}

/* Returns how many of the picture's pixels it sent. */
static int upload_raw(Bench *bench, UploadCheck *check) {
    const SerialLink *link = check->link;
    int pixels = link->width * link->height;
    double each = ceil_div(link->depth, link->format.bits) * character_clocks(check);
    /* Past the last pixel comes the first. */
    int count = max_int(min_int(pixels + 1, (int)(UPLOAD_CLOCKS / each)), LEAST_PIXELS);
    try_silence(bench, check);
    for (int i = 0; i < count && !bench->failed; i++) {
        bool bad_parity = i == 3 && link->format.parity != PARITY_NONE;
        line_vary_speed(check->line, i, count);
        if (i == 4)
            line_glitch(bench, check->line);
        send_pixel(bench, check, i % pixels,
                   i == 2       ? FAULT_FRAMING
                   : bad_parity ? FAULT_PARITY
                                : FAULT_NONE);
    }
    return min_int(count, pixels);
}

/* Bands of one colour between stretches of noise, of which there are about `noise` pixels. */
static uint32_t *banded_picture(Bench *bench, UploadCheck *check, int noise) {
    int pixels = check->link->width * check->link->height, band = ceil_div(pixels, BANDS);
    int edge = max_int(1, min_int(band / 3, noise / BANDS / 2));
    uint32_t *words = NEW_ARRAY(bench->arena, uint32_t, pixels);
    for (int i = 0; i < pixels; i++) {
        bool flat = i % band > edge && i % band < band - edge && i < pixels - edge;
        words[i] = flat ? words[i - 1] : random_word(check);
    }
    return words;
}

static void send_packet(Bench *bench, UploadCheck *check, const FramedPacket *packet,
                        const uint32_t *words, FramedVerdict verdict) {
    const FramedPlan *plan = &check->uart->framed;
    int number = check->replies.count % FRAMED_NUMBERS;
    uint8_t wire[FRAMED_PACKET_BYTES], *last = &wire[FRAMED_PACKET_BYTES - 2];
    framed_wrap(plan, packet, number, wire);
    if (verdict == FRAMED_REFUSED)
        *last = (uint8_t)(*last % UINT8_MAX + 1);
    for (int i = 0; i < FRAMED_PACKET_BYTES - 1; i++)
        line_send(bench, check->line, wire[i], FAULT_NONE);
    LIST_PUSH(bench->arena, check->replies,
              (FramedReply){verdict, number, FRAMED_VERSION, plan->picture});
    for (int i = 0; i < packet->pixels && verdict == FRAMED_ACCEPTED; i++)
        LIST_PUSH(bench->arena, check->writes,
                  (Write){packet->address + i, words[packet->address + i]});
    line_send(bench, check->line, 0, FAULT_NONE);
}

static int upload_framed(Bench *bench, UploadCheck *check) {
    double each = FRAMED_PACKET_BYTES * character_clocks(check);
    int affordable = max_int((int)(UPLOAD_CLOCKS / each), LEAST_PACKETS), pixels = 0;
    const uint32_t *words =
        banded_picture(bench, check, affordable / 2 * FRAMED_SPAN_BYTES * 8 / check->link->depth);
    FramedPackets packets = framed_split(bench->arena, &check->uart->framed, words);
    int count = min_int(packets.count, affordable);
    send_packet(bench, check, packets.items, words, FRAMED_REFUSED);
    for (int i = 0; i < count && !bench->failed; i++) {
        /* Spread out, from the first to the last. */
        const FramedPacket *packet =
            &packets.items[(int64_t)i * (packets.count - 1) / max_int(count - 1, 1)];
        line_vary_speed(check->line, i, count);
        send_packet(bench, check, packet, words, FRAMED_ACCEPTED);
        pixels += packet->pixels;
    }
    return pixels;
}

void upload_check_exercise(Bench *bench, UploadCheck *check) {
    const Part *cursor = ((const Framebuffer *)check->uart->layer->settings)->cursor;
    const SerialLink *link = check->link;
    bool painting = cursor && cursor_hold_paint(bench, cursor, true);
    if (painting)
        bench_look(bench);
    bool raw = check->uart->protocol == PROTOCOL_RAW;
    int pixels = raw ? upload_raw(bench, check) : upload_framed(bench, check);
    finish(bench, check);
    if (painting)
        cursor_hold_paint(bench, cursor, false);
    bench_reveal(bench, check->uart->layer);
    bench_look(bench);
    const char *share =
        pixels < link->width * link->height
            ? text_format(bench->arena, "%d pixels (all would take too long) of ", pixels)
            : "";
    bench_remark(bench, "uploaded %sa picture of %dx%d at %s%s; a damaged %s wrote nothing", share,
                 link->width, link->height, uart_format_text(bench->arena, link->format),
                 painting ? " while painting" : "", raw ? "character" : "packet");
}
