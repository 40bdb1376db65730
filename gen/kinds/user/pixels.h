/* What the custom layer and the custom filter share: a module that is asked for a pixel in each
 * tick, and answers with a colour. */
#pragma once

#include "kinds/user/module.h"

enum { COORDINATE_BITS = 16, MOST_LATENCY = 256 };

typedef struct {
    UserModule module;
    int latency;
} PixelModule;

#define PIXEL_INPUTS_OPTION                                                                        \
    {                                                                                              \
        OPTION(UserModule, inputs, option_pixel_inputs,                                            \
               "What each further input of the module is given: `clk`, `ce`, `x`, `y`, a number, " \
               "or a "                                                                             \
               "signal, which is sampled once a frame unless it is `{signal: S, live: true}`.")    \
    }

/* A PixelModule's record in the plan. */
typedef struct {
    const Net *h, *v, *ce; /* probes of the raster; no `ce` if that is always high */
    const Chain *chain;
    int delay; /* of its questions, in the chain */
    int ticks; /* from a question to its answer */
} PixelRecord;

/* The controls, `x` and `y` with this need, and the colours. */
void pixels_prescribe(Design *design, PixelModule *pixels, PortNeed position);
/* Once signals are resolved. */
void pixels_prepare(Design *design, PixelModule *pixels, const Node *node);
/* Adds the instance to the top module, and gives its answers, registered in the current one.
 * `scan` has this `delay`. `window` has a filter's three inputs; a layer has none. */
Stream pixels_build(Plan *plan, const PixelModule *pixels, const char *label, const Scan *scan,
                    int delay, Expr *const window[CHANNELS], Need need);

/* What a preview shows for a layer whose pixels it cannot know. */
Pixel pixels_stand_in(int x, int y);
/* Such a layer's `draw`. Its Scene state is an Image of what was answered in simulation. */
void pixels_draw(const Layer *layer, const Scene *scene, Image picture);

extern const char *const window_port_names[CHANNELS];
