/* A parallel camera, edge by edge of its clock. */
#pragma once

#include "check/bench.h"
#include "kinds/layers/camera/camera.h"

typedef enum {
    FRAME_WHOLE,
    FRAME_TIGHT, /* whole too, with the least blanking */
    FRAME_SHORT,
    FRAME_SHORT_LINE,
    FRAME_CUT, /* by a vsync in the middle of a line, through which href stays high */
    FRAME_LONG_LINE,
    FRAME_LONG,
    FRAME_EMPTY,
    FRAME_SHAPES,
} FrameShape;

/* A frame is its lines, and then the vsync that ends it and starts the next. */
typedef struct {
    const Camera *camera;
    Pin vsync, href, data;
    const uint8_t *bytes;
    FrameShape shape;
    bool playing;
    int line, edge; /* the line past the last is vsync */
    uint64_t seed;
} Player;

static inline bool frame_is_whole(FrameShape shape) {
    return shape <= FRAME_TIGHT;
}

Player player_open(Bench *bench, const Layer *layer);
void player_start(Player *player, const uint8_t *bytes, FrameShape shape);
/* Sets the pins for the coming edge. With no frame playing, it idles. */
void player_step(Player *player);
int player_lines(const Player *player);
/* Of a whole frame. */
int64_t player_frame_edges(const Camera *camera);
