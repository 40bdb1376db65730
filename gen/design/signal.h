/* Signals: named values that change while the design runs, and the options that may name one. */
#pragma once

#include "base/numbers.h"
#include "image/color.h"
#include "spec/option.h"

enum { SIGNAL_MAX_WIDTH = 32 };

typedef struct Design Design;

/* The first three are inputs, each with a port of its own name. */
typedef enum { FROM_BUTTON, FROM_SWITCH, FROM_PORT, FROM_DESIGN } SignalOrigin;

typedef struct {
    const char *name; /* "sw", or with its owner, "uart.data" */
    int width;
    SignalOrigin origin;
    int index; /* in the design's list */
    Location at;
} Signal;

/* From `from` up to but not including `to`. */
typedef struct {
    int64_t from, to;
} ValueRange;

/* What a kind tells `check` about the values of a use that are worth trying. */
typedef struct {
    const struct Layer *layer; /* that some values hide, or NULL */
    ValueRange some, most;     /* the values that show any of it, and as much as can show */
    bool is_decimal;
} ValueHint;

/* A use of a signal or a slice. `signal`, `low` and `width` hold once the spec has been read. */
typedef struct {
    const char *text;
    Location at;
    const char *key; /* the option that names it, for messages */
    int exact_width; /* 0: any */
    bool is_color;   /* where it stands, a colour's name would do too */
    ValueHint hint;
    const Signal *signal;
    int low, width;
} SignalUse;

/* A colour, or a signal that holds one. */
typedef struct {
    bool given;
    Pixel color;
    SignalUse *signal;
} Paint;

/* `number`, plus the signal's value if there is one. */
typedef struct {
    int number;
    SignalUse *signal;
} Amount;

extern const OptionType option_signal;    /* SignalUse *, of any width */
extern const OptionType option_condition; /* SignalUse *, one bit wide */
extern const OptionType option_paint;     /* Paint; a signal is as wide as the pins' depth */
extern const OptionType option_any_paint; /* Paint; the kind checks a signal's width */
extern const OptionType option_level;     /* Amount: 0 to 255, or an 8-bit signal */

/* Reports a name that is taken, in any letter case. */
Signal *signal_declare(Design *design, const char *name, int width, SignalOrigin origin,
                       Location at);
const Signal *signal_find(const Design *design, const char *name);
/* For text that names a signal, as in `sw[3:1]`. It is looked up once all are declared. */
SignalUse *signal_use(Design *design, const char *text, const char *key, Location at);
void signals_resolve(Design *design);
bool signal_resolve(const Design *design, SignalUse *use);
/* Changes the use's bits among `values`, which has an entry for each signal. */
void signal_set_bits(uint64_t *values, const SignalUse *use, uint64_t value);

static inline uint64_t signal_bits(const uint64_t *values, const SignalUse *use) {
    return values[use->signal->index] >> use->low & low_mask(use->width);
}
