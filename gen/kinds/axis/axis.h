/* AXI4-Stream video: what the stream layer, the stream output and their rigs share. */
#pragma once

#include "kinds/layers/picture.h"
#include "store/store.h"

#define AXIS_OUTPUT_NAME "out"

/* Of a word's channels, from the top. */
typedef enum { ORDER_RGB, ORDER_RBG } AxisOrder;

#define AXIS_ORDER_OPTION(Struct)                                                                  \
    {                                                                                              \
        OPTION(Struct, order, option_choice,                                                       \
               "The channels of a word, from the top. AMD's video cores use rbg."),                \
            CHOICES("rgb", "rbg"), .fallback = "rgb"                                               \
    }

typedef struct {
    Size size;
    AxisOrder order;
} AxisOutput;

typedef struct {
    PictureStyle style;
    AxisOrder order;
    bool passes; /* its words go straight to the output; else they fill `store` */
    Store store;
    int writer;
    const uint32_t *played; /* what `preview` and `sim` send: words in RGB order */
} AxisLayer;

/* In an output's record: plan->sample, for the rig. */
typedef struct {
    const Net *sample;
    Expr *ce;
} AxisNets;

/* The ports NAME_tdata and so on. `direction` is that of the data. */
void axis_add_ports(Design *design, const char *name, Direction direction, ColorDepth depth,
                    Location at);
Expr *axis_port(Plan *plan, const char *name, const char *signal);

/* Between a word as it is stored and as it is sent. */
Expr *axis_to_wire(Expr *word, ColorDepth depth, AxisOrder order);
Expr *axis_from_wire(Expr *tdata, ColorDepth depth, AxisOrder order);
uint32_t axis_word_to_wire(uint32_t word, ColorDepth depth, AxisOrder order);
uint32_t axis_word_from_wire(uint32_t tdata, ColorDepth depth, AxisOrder order);
/* The channel in each place of a sent word, from the top. */
int axis_channel_at(AxisOrder order, int place);
