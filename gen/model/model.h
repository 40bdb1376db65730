/* The C reference model: whole frames, worked out from what the options mean. */
#pragma once

#include "kinds/kind.h"

/* Everything that a frame depends on. */
struct Scene {
    const Design *design;
    uint64_t *values; /* of the signals as sampled, by their index */
    /* By layer index: whatever its kind keeps, such as a framebuffer's words. NULL at power-up. */
    void **layer_states;
    void **part_states, **filter_states; /* likewise */
    void **layer_marks; /* likewise: what a layer shows but does not store, such as its cursor */
};

/* The design at power-up, with all inputs 0. */
Scene scene_new(Arena *arena, const Design *design);

uint64_t scene_value(const Scene *scene, const SignalUse *use);
int64_t scene_amount(const Scene *scene, Amount amount);
Pixel scene_paint(const Scene *scene, Paint paint);
bool scene_holds(const Scene *scene, Condition condition);

/* Lays the layer's opaque pixels on `frame`, which has the screen's size. */
void model_draw_layer(const Scene *scene, const Layer *layer, Image frame);
/* Puts the opaque pixels of `picture`, enlarged, on `frame`. */
void model_lay_over(Image frame, Image picture, int left, int top, int scale);
/* Fills `frame`, which has the screen's size, with what the output shows. */
void model_render(const Scene *scene, Image frame);
/* A new picture of the same. */
Image model_frame(Arena *arena, const Scene *scene);
