/* What is sent to a design that speaks `raw`: pauses, resets, damaged characters and a picture. */
#include <math.h>

#include "check/rigs/uart/upload_check.h"
#include "check/spare.h"

enum {
    LEAST_PIXELS = 8,
    PAUSE_MARGIN_BITS = 3, /* a fast sender's short character, and the design's half a bit */
};

static int parts_of(const UploadCheck *check) {
    return ceil_div(check->link->depth, check->link->format.bits);
}

/* Sends all but the pixel's last character, and returns that. */
static int start_pixel(Bench *bench, UploadCheck *check, int pixel, LineFault fault) {
    pixel %= check->pixels;
    uint32_t word = upload_new_word(check, pixel);
    if (fault == FAULT_NONE)
        LIST_PUSH(bench->arena, check->writes, (Write){pixel, word});
    for (int part = parts_of(check) - 1; part > 0; part--, fault = FAULT_NONE)
        line_send(bench, check->line, (int)(word >> (part * check->link->format.bits)), fault);
    return (int)word;
}

static void send_pixel(Bench *bench, UploadCheck *check, int pixel, LineFault fault) {
    int last = start_pixel(bench, check, pixel, fault);
    line_send(bench, check->line, last, parts_of(check) == 1 ? fault : FAULT_NONE);
}

static void send_pixels(Bench *bench, UploadCheck *check, int count) {
    for (int i = 0; i < count; i++)
        send_pixel(bench, check, i, FAULT_NONE);
}

/* A reset comes in the middle of a picture, and the next pixel must be the first. */
static void try_reset(Bench *bench, UploadCheck *check, int turn) {
    int before = 2 + turn % LEAST_PIXELS;
    send_pixels(bench, check, before);
    /* An odd turn cuts into a pixel's first character, and an even one into its last. */
    int character =
        turn % 2 && parts_of(check) > 1 ? turn : start_pixel(bench, check, before, FAULT_NONE);
    line_send_into_reset(bench, check->line, character, turn / 2);
    send_pixels(bench, check, 2);
    upload_look(bench, check);
    bench_reset(bench, 1);
}

/* A slow memory keeps pixels waiting during the layer's lines, and a reset must drop them. */
static void try_reset_with_a_queue(Bench *bench, UploadCheck *check, int turn) {
    enum { RECEIVER_CLOCKS = 8 };
    int64_t limit = bench->clock + bench->frame_clocks;
    for (int pixel = 0;
         check->writes_seen == check->writes.count && bench->clock < limit && !bench->failed;
         pixel++) {
        send_pixel(bench, check, pixel, FAULT_NONE);
        bench_run(bench, RECEIVER_CLOCKS);
    }
    bench_run(bench, turn);
    bench_reset(bench, 1);
}

/* In the middle of a picture come a pause too short to restart it, and one just long enough. */
static void try_silence(Bench *bench, UploadCheck *check) {
    double idle = check->uart->idle * bench->design->clock_hz;
    if (idle > UPLOAD_CLOCKS) {
        bench_remark(bench, "did not wait out 'idle', which is too long to simulate");
        return;
    }
    send_pixels(bench, check, 2);
    bench_run(bench, (int64_t)fmin(idle - PAUSE_MARGIN_BITS * check->line->bit_clocks,
                                   SPARE_CLOCKS / 2.0));
    send_pixel(bench, check, 2, FAULT_NONE);
    if (parts_of(check) > 1)
        line_send(bench, check->line, 0, FAULT_NONE);
    bench_run(bench, (int64_t)ceil(idle));
    send_pixels(bench, check, 1);
    upload_look(bench, check);
}

static LineFault fault_of(const UploadCheck *check, int pixel) {
    bool has_parity = check->link->format.parity != PARITY_NONE;
    bool break_is_silence = check->uart->idle * check->link->format.baud <= BREAK_BITS;
    return pixel == 2                        ? FAULT_FRAMING
           : pixel == 3 && has_parity        ? FAULT_PARITY
           : pixel == 5 && !break_is_silence ? FAULT_BREAK
                                             : FAULT_NONE;
}

int raw_exercise(Bench *bench, UploadCheck *check) {
    double each = parts_of(check) * line_character_clocks(check->line);
    int resets = spare_runs(bench, (int64_t)(2 * LEAST_PIXELS * each) + 3 * bench->frame_clocks,
                            2 * RESET_POINTS);
    for (int turn = 0; turn < max_int(resets, 1); turn++)
        try_reset(bench, check, turn);
    int waits = spare_runs(bench, bench->frame_clocks + (int64_t)each, check->link->port.period);
    for (int turn = 0; check->uart->raw.queue_bits && turn < max_int(waits, 1); turn++)
        try_reset_with_a_queue(bench, check, turn);
    try_silence(bench, check);
    line_break_into_reset(bench, check->line);
    /* Past the last pixel come the first. */
    int count = max_int(min_int(check->pixels + 2, (int)(UPLOAD_CLOCKS / each)), LEAST_PIXELS);
    for (int i = 0; i < count && !bench->failed; i++) {
        line_vary_speed(check->line, i, count);
        if (i == 4)
            line_glitch(bench, check->line);
        send_pixel(bench, check, i, fault_of(check, i));
    }
    return min_int(count, check->pixels);
}
