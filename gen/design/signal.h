/* Signals: named values that change while the design runs, and the options that may name one. */
#pragma once

#include "base/numbers.h"
#include "formula/formula.h"
#include "image/color.h"
#include "serial/baud.h"
#include "spec/option.h"

enum { SIGNAL_MAX_WIDTH = 32 };

typedef struct Design Design;

/* The first three are inputs, each with a port of its own name. A register is one that a bus sets.
 */
typedef enum { FROM_BUTTON, FROM_SWITCH, FROM_PORT, FROM_REGISTER, FROM_DESIGN } SignalOrigin;

static inline bool origin_is_contact(SignalOrigin origin) {
    return origin == FROM_BUTTON || origin == FROM_SWITCH;
}

typedef struct Signal Signal;
typedef struct SignalUse SignalUse;

/* What makes a signal out of others, in the same clock. */
typedef struct {
    Formula *formula;
    const Node *node;     /* that it was read from */
    SignalUse *operands;  /* one for each of the formula's */
    bool is_named;        /* under `signals`; else it stands in an option */
    bool is_truth;        /* anything but 0 gives 1 */
    bool may_be_negative; /* it then has a sign bit, and no `range` */
    bool is_position;     /* an offset can take it below 0 */
    int slot;             /* counts the named ones */
} Derivation;

typedef enum { NOT_BEGUN, UNDER_WAY, SUCCEEDED, GIVEN_UP } Headway;

struct Signal {
    const char *name; /* "sw", or with its owner, "uart.data"; an expression's text */
    int width;
    SignalOrigin origin;
    int index; /* in the design's list */
    Location at;
    const char *net_name;

    /* The rest is for whoever declares it to set. */
    const ValueBounds *range; /* NULL if it takes every value of its width */
    uint64_t initial;         /* at power-up, for the model */
    bool is_previewed_high;   /* though 0 at power-up: a preview shows its source at work */
    bool is_fixed_point;      /* a signed number with `fraction_bits`, raised by half its range */
    int fraction_bits;
    bool is_pulse;          /* high for one clock at a time */
    const UartFormat *line; /* that gives one such pulse for each character, or NULL */
    /* For a signal declared with width 0: sets the width when a use first needs it, which is before
     * anything is prepared. It may resolve other uses. Returns false after an error. */
    bool (*measure)(Design *design, Signal *signal);
    void *owner; /* for `measure` */

    Derivation *derivation; /* or NULL */
    const Signal *pulse;    /* one that it is made of, or NULL */
    bool reads_inputs;      /* it is derived, and some input can change it */
    bool is_offered, is_used;
    Headway circle_search, measuring;
};

/* From `from` up to but not including `to`. */
typedef struct {
    int64_t from, to;
} ValueRange;

/* What a kind tells `check` about the values of a use that are worth trying. */
typedef struct {
    const struct Layer *layer; /* that some values hide, or NULL */
    ValueRange some, most;     /* the values that show any of it, and as much as can show */
    bool is_decimal;
    bool needs_no_frame; /* a rig of its own tries it */
} ValueHint;

/* A use of a signal, a slice or an expression, which is a signal with no name. `signal`, `low` and
 * `width` hold once the spec has been read. Bits past an expression's own width are 0. */
struct SignalUse {
    const char *text;
    Location at;
    const char *key;  /* the option that names it, for messages */
    int exact_width;  /* 0: any */
    bool is_color;    /* where it stands, a colour's name would do too */
    bool can_be_live; /* where it stands, `live: true` would spare it the sampling */
    ValueHint hint;
    bool is_looked_up;
    const Signal *signal;
    int low, width;
};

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

extern const OptionType option_signal; /* SignalUse *, of any width */
/* The same, but an expression may be negative, and is then in two's complement. */
extern const OptionType option_signed_signal;
extern const OptionType option_condition; /* SignalUse *, one bit wide */
extern const OptionType option_paint;     /* Paint; a signal is as wide as the pins' depth */
extern const OptionType option_any_paint; /* Paint; the kind checks a signal's width */
extern const OptionType option_level;     /* Amount: 0 to 255, or an 8-bit signal */

/* Reports a name that is taken, in any letter case. */
Signal *signal_declare(Design *design, const char *name, int width, SignalOrigin origin,
                       Location at);
/* For a signal that a spec gets without asking. It gives way to a declared one of the same name,
 * and needs hardware only if it `is_used`. */
Signal *signal_offer(Design *design, const char *name, int width, Location at);
/* An entry of `signals`, which wraps at `width` unless that is 0. NULL after an error. */
Signal *signal_derive(Design *design, const char *name, const Node *value, int width, Location at);
const Signal *signal_find(const Design *design, const char *name);
/* Reports a name that an option would take for a colour or a position, and suggests `suffix`. */
void signal_check_name(Design *design, const char *what, const char *name, const char *suffix,
                       Location at);

/* For text that must name a signal or a slice, as in `sw[3:1]`. It is looked up once all are
 * declared. */
SignalUse *signal_use(Design *design, const char *text, const char *key, Location at);
/* For an option that takes a number too: whether the value is meant as a signal or expression. */
bool signal_is_meant(const Node *node);
/* "take a slice, as in sw[3:0]", or the like for an expression. */
const char *signal_narrowing_advice(Arena *arena, const SignalUse *use, int width);

void signals_resolve(Design *design);
/* It may be called again, after a change of `exact_width`. */
bool signal_resolve(const Design *design, SignalUse *use);
/* These two are for a resolved use. */
ValueBounds signal_range(const SignalUse *use);
bool signal_is_expression(const SignalUse *use);

/* `values` has an entry for each signal. That of a derived one is never looked at. */
uint64_t signal_value(const uint64_t *values, const Signal *signal);
/* That of one step of a derived signal's formula. */
uint64_t signal_step_value(const uint64_t *values, const Signal *signal, const FormulaStep *step);
/* Changes the use's bits; not for a derived signal. */
void signal_set_bits(uint64_t *values, const SignalUse *use, uint64_t value);
/* Every signal as it is at power-up, with the inputs at 0. */
uint64_t *signals_initial(Arena *arena, const Design *design);

static inline uint64_t signal_bits(const uint64_t *values, const SignalUse *use) {
    const Signal *signal = use->signal;
    uint64_t whole = signal->derivation ? signal_value(values, signal) : values[signal->index];
    return whole >> use->low & low_mask(use->width);
}

/* For design/ itself. */
Signal *signal_of_expression(Design *design, Formula *formula, const Node *node, bool is_truth,
                             bool may_be_negative);
Formula *signal_parse(Design *design, const Node *node);
