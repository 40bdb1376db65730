/* The model's picture takes each pixel that was sent in the clock in which the design writes one,
 * so that an upload and the cursor's paint land in the right order. */
#include "check/rigs/uart/upload_check.h"

#include "check/rigs/cursor.h"
#include "check/rigs/press.h"
#include "check/rigs/store.h"

UploadCheck *upload_check_open(Bench *bench, const Uart *uart, Line *line) {
    const UartProbes *probes = plan_find_record(bench->plan, uart);
    UploadCheck *check = NEW(bench->arena, UploadCheck);
    *check = (UploadCheck){.uart = uart,
                           .link = uart_link(uart),
                           .pixels = uart_link(uart)->width * uart_link(uart)->height,
                           .line = line,
                           .written = bench_pin(bench, probes->written->name),
                           .words = store_words(bench->arena, &bench->scene, uart->store)};
    return check;
}

static void take_reply_byte(Bench *bench, UploadCheck *check, int byte) {
    FramedReply got;
    bool complete = framed_parse_reply(&check->parser, (uint8_t)byte, &got);
    if (check->reply_bytes % FRAMED_REPLY_BYTES == 0)
        check->reply_began = bench->clock;
    if (++check->reply_bytes % FRAMED_REPLY_BYTES)
        return;
    /* A clock passes between two characters. */
    int gaps = FRAMED_REPLY_BYTES - 1;
    line_expect_mean_baud(bench, check->line, bench->clock - check->reply_began - gaps, gaps);
    if (!complete || check->replies_seen == check->replies.count) {
        bench_fail(bench, "what uart_tx sends is no reply to a packet");
        return;
    }
    FramedReply wanted = check->replies.items[check->replies_seen++];
    if (got.verdict != wanted.verdict ||
        (got.verdict != FRAMED_REFUSED && got.number != wanted.number))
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
    int width = check->link->width;
    bench_store_write(bench, check->uart->store, write.pixel % width, write.pixel / width,
                      write.word);
}

void upload_check_reset(UploadCheck *check) {
    check->writes.count = check->writes_seen;
    check->replies.count = check->replies_seen;
    check->reply_bytes = 0;
}

uint32_t upload_random_word(UploadCheck *check) {
    return bench_random(&check->seed) & (uint32_t)low_mask(check->link->depth);
}

uint32_t upload_new_word(UploadCheck *check, int pixel) {
    uint32_t word = upload_random_word(check);
    return word ^ (pixel < check->pixels && word == check->words[pixel]);
}

void upload_finish(Bench *bench, UploadCheck *check) {
    int64_t limit = bench->clock + 2 * bench->frame_clocks +
                    (int64_t)(2 * FRAMED_PACKET_BYTES * line_character_clocks(check->line));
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

void upload_look(Bench *bench, UploadCheck *check) {
    upload_finish(bench, check);
    bench_look(bench);
}

void upload_check_exercise(Bench *bench, UploadCheck *check) {
    const Store *store = check->uart->store;
    const SerialLink *link = check->link;
    bench_reveal(bench, store->layer);
    bool painting = cursor_hold_paint(bench, store, true);
    bool competing = bench_store_compete(bench, store, true);
    bench_settle(bench);
    bool raw = check->uart->protocol == PROTOCOL_RAW;
    int pixels = raw ? raw_exercise(bench, check) : framed_exercise(bench, check);
    upload_finish(bench, check);
    bench_store_compete(bench, store, false);
    if (painting)
        cursor_hold_paint(bench, store, false);
    bench_reveal(bench, store->layer);
    bench_look(bench);
    const char *share =
        pixels < check->pixels
            ? text_format(bench->arena, "%d pixels (all would take too long) of ", pixels)
            : "";
    bench_remark(bench,
                 "uploaded %sa picture of %dx%d at %s%s%s; a damaged %s wrote nothing, and a reset "
                 "ended an upload",
                 share, link->width, link->height, uart_format_text(bench->arena, link->format),
                 painting ? " while painting" : "", competing ? ", beside the port" : "",
                 raw ? "character" : "packet");
}
