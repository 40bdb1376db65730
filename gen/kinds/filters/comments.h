/* What filters say of themselves in the HDL. */
#pragma once

#include "kinds/kinds.h"

/* A line of the module's header. */
static inline void filter_remark(Plan *plan, const char *text) {
    LIST_PUSH(plan->arena, plan->circuit->current->remarks, text);
}

/* Call it last: the register that takes the result prints under it. */
static inline void filter_explain_saturation(Plan *plan, int shift) {
    circuit_section(plan->circuit, "Saturate%s: below 0 gives all zeros, and above 255 all ones.",
                    shift ? plan_name(plan, " sum >> %d", shift) : "");
}
