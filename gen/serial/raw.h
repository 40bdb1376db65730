/* The `raw` protocol: the parameters of its cores, and a picture as characters. */
#pragma once

#include "serial/link.h"

typedef struct {
    SerialLink link;
    double idle_seconds;
    int idle_clocks; /* raw_loader's IDLE_CLOCKS: the silence and the character that ends it */
    int idle_bits;   /* raw_loader's IDLE_BITS */
    int queue_bits;  /* write_queue's QUEUE_BITS, or 0 if the port is quick enough without one */
} RawPlan;

/* Fails if `idle` is out of range, or if pixels can arrive faster than the port takes them. */
bool raw_plan(Arena *arena, SerialLink link, double idle_seconds, RawPlan *plan,
              const char **error);

/* `words` are the stored words in reading order. A character is one byte; with 9 bits it is two,
 * the ninth bit first. */
Bytes raw_encode(Arena *arena, SerialLink link, const uint32_t *words);
