#include "target/target.h"

#include "target/capacity.h"

static void note_idle_keys(const Plan *plan) {
    const Design *design = plan->design;
    if (design->pins.count || design->active_low.count)
        diag_note(plan->diag, option_at(design->root, design->pins.count ? "pins" : "active_low"),
                  "'pins' and 'active_low' shape a board's wrapper, so they do nothing until "
                  "there is a 'board'");
}

const Target *target_fit(const Plan *plan) {
    Target *target = NEW(plan->arena, Target);
    *target = (Target){.plan = plan, .board = plan->design->board};
    if (!target->board) {
        note_idle_keys(plan);
        return target;
    }
    int errors = plan->diag->errors;
    capacity_check(plan);
    target->ram_blocks = capacity_ram_blocks(plan);
    target->wiring = wiring_plan(plan);
    return plan->diag->errors == errors ? target : NULL;
}
