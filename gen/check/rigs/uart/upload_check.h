/* upload_check.c holds the design to the writes and replies that are due; raw_check.c and
 * framed_check.c decide what is sent. */
#pragma once

#include "check/rigs/uart/ends.h"

enum { UPLOAD_CLOCKS = 6000000 }; /* a second or two of simulation */

typedef struct {
    int pixel;
    uint32_t word;
} Write;

struct UploadCheck {
    const Uart *uart;
    const SerialLink *link;
    int pixels;
    Line *line;
    Pin written;
    uint32_t *words;
    uint64_t seed;

    LIST(Write) writes;
    int writes_seen;
    LIST(FramedReply) replies;
    int replies_seen, reply_bytes;
    int64_t reply_began;
    FramedReplyParser parser;
};

uint32_t upload_random_word(UploadCheck *check);
/* A random word that `pixel` does not hold, as a write of what is there already would not show. */
uint32_t upload_new_word(UploadCheck *check, int pixel);
/* Runs until all that was sent has been written and answered. */
void upload_finish(Bench *bench, UploadCheck *check);
/* The same, and then until the picture has been compared. */
void upload_look(Bench *bench, UploadCheck *check);

/* Each returns how many of the picture's pixels it sent. */
int raw_exercise(Bench *bench, UploadCheck *check);
int framed_exercise(Bench *bench, UploadCheck *check);
