/* Pixels in flight.
 *
 * A channel of n bits stands for those bits repeated to fill 8, so a stream is as narrow as its
 * source. It is also cut to the bits that later stages need. Grey is three equal channels. */
#pragma once

#include "plan/plan.h"

/* How many top bits of each channel can reach the pins. */
typedef struct {
    int bits[CHANNELS];
    bool processed; /* they pass a filter on the way, which pays for every bit */
} Need;

#define NEED_ALL ((Need){{8, 8, 8}, true})

typedef struct {
    Expr *channel[CHANNELS];
    Expr *opaque;
    int delay; /* in ticks: from its chain's start, or for a kind's result from its input */
} Stream;

/* A value and its latency in ticks. */
typedef struct {
    Expr *value;
    int delay;
} Timed;

extern const char *const channel_names[CHANNELS];

/* The top `bits` of the 8-bit value that a channel stands for. */
Expr *channel_resize(Expr *channel, int bits);
/* All 8 bits, as a wire of this name unless the channel is such a net already. */
Expr *channel_level(const char *name, Expr *channel);
int need_widest(Need need);

/* These four are opaque. A colour prints as a constant of this name. */
Stream stream_color(Plan *plan, const char *name, Pixel color);
Stream stream_gray(Expr *level);
/* The same, named after the current module and the spec's `key`. */
Stream stream_paint(Plan *plan, const char *key, Paint paint);
/* A stored RGB or grey word. */
Stream stream_unpack(Expr *word, ColorDepth depth);
/* A stored word of any depth; a palette takes a tick or two. */
Stream stream_fetch(Plan *plan, Expr *word, ColorDepth depth, const Palette *palette, Need need);

bool stream_is_gray(Stream stream);
Stream stream_narrow(Stream stream, Need need);
/* The two must have the same delay. */
Stream stream_select(Expr *condition, Stream if_true, Stream if_false, Need need);
/* The same stream, later. The registers are named after `name`, which may be NULL. */
Stream stream_delay(Plan *plan, const char *name, Stream stream, int ticks);
/* Adds a register stage if the stream comes out of logic. */
Stream stream_settle(Plan *plan, const char *name, Stream stream);
/* The same, and gives what leaves a module the names red, green, blue and opaque. What
 * only comes from another module goes round this one. */
Stream stream_export(Plan *plan, Stream stream);
/* The luma, as a channel. Its delay counts from the stream's. */
Timed stream_luma(Plan *plan, Stream stream);
/* The same off the pixel's way: it moves on while `step` (NULL: always) is high. */
Timed stream_luma_stepped(Plan *plan, Stream stream, Expr *step);
