/* A sampled signal as decimal or hex digits, for text and seven segments. */
#pragma once

#include "plan/plan.h"

enum { DIGIT_BITS = 4 };

typedef struct {
    Expr *value; /* DIGIT_BITS a digit, the lowest in the low bits */
    Expr *
        valid; /* high in at least one clock after each sampling, and only while `value` is right */
} Digits;

/* The most clocks from sampling to a right value. */
int digits_clocks(const SignalUse *use);
/* How many the signal's largest value has. */
int digits_needed(const SignalUse *use, int base);
/* The lowest `count` digits. */
Digits digits_build(Plan *plan, const SignalUse *use, int base, int count, const char *name);
Expr *digits_pick(Digits digits, int index);
