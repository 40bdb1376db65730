/* A picture in RAM, and what the UART and the cursor need in order to write to it. */
#pragma once

#include "kinds/layers/picture.h"
#include "model/model.h"
#include "serial/link.h"

/* A write happens in a clock in which `valid` and `ready` are both high. */
typedef struct {
    Expr *valid, *ready, *address, *data;
} Writer;

/* How pixels lie in an outside SRAM. A cell is one chip word that holds 2^lane_bits pixels, or
 * `parts` chip words that hold one. Lane 0 and part 0 are the low bits. */
typedef struct {
    int width;
    double access, margin;
    int lane_bits, parts, part_bits;
    int words;
} SramShape;

typedef struct {
    PictureStyle style;
    Palette palette;

    ColorDepth depth;
    int stride;            /* pixels from one row's address to the next */
    const uint32_t *words; /* at power-up, in reading order */
    SramShape sram;

    /* The parts set these as they connect, and as they build. */
    const Part *uart, *cursor;
    Writer upload, brush;
} Framebuffer;

/* What the model keeps in Scene.layer_states. */
typedef struct {
    uint32_t *words;
    Point cursor;
} FramebufferState;

static inline bool framebuffer_in_sram(const Framebuffer *framebuffer) {
    return framebuffer->style.memory.kind == MEMORY_SRAM;
}

/* The framebuffer that the part's `layer` option names, or the only one. NULL after an error, which
 * ends with `hint` if there is none at all. */
Layer *framebuffer_for(Design *design, const Part *part, const char *name, const char *hint);
int framebuffer_address_bits(const Layer *layer);
/* The picture as the layer's stored words, in reading order. */
uint32_t *framebuffer_store(Arena *arena, const Layer *layer, Image picture, PictureStyle style);
Pixel framebuffer_color(const Framebuffer *framebuffer, uint32_t word);
FramebufferState *framebuffer_state(Arena *arena, Scene *scene, const Layer *layer);

/* An SRAM has room for writes in each line's blanking, and in each frame's. */
typedef struct {
    WritePort each_line, each_frame;
} WriteWindows;

/* The worst that a writer meets, when it takes turns with the other. False after an error. */
bool framebuffer_windows(Design *design, const Layer *layer, WriteWindows *windows);
/* A writer's `ready`, which the layer drives when it is built. */
Expr *framebuffer_ready(Plan *plan, const Layer *layer, const char *name);
