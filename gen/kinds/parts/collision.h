/* An entry of `collisions`: a signal that says whether two layers touched in the last frame. */
#pragma once

#include "model/model.h"

typedef struct {
    const Node *names[2];
    const Layer *layers[2];
    const Signal *signal;
} Collision;

/* Its record in the plan. */
typedef struct {
    const Net *result, *frame;
} CollisionNets;

/* The model: whether both layers have an opaque pixel at one place on the screen. */
bool collision_happens(const Collision *collision, const Scene *scene);

/* Whether `layer`, which may be NULL, is the one on this side or a copy of it. */
static inline bool collision_involves(const Collision *collision, int side, const Layer *layer) {
    return layer && (layer == collision->layers[side] || layer->copy_of == collision->layers[side]);
}
