#include "kinds/parts/leds.h"

#include "kinds/kinds.h"

static const Option options[] = {
    {OPTION(Leds, signal, option_signal, "What they show, lowest bit first."), .required = true,
     .main = true},
    {0},
};

static void prepare(Design *design, Part *part) {
    const Leds *leds = part->settings;
    design_add_port(design, PORT_ASYNCHRONOUS,
                    (Port){"leds", OUTPUT, leds->signal->width, part->at, .connector = ON_LEDS,
                           .wants_pin = true});
}

static void build(Plan *plan, const Part *part) {
    const Leds *leds = part->settings;
    circuit_section(plan->circuit, "The LEDs show %s.", leds->signal->text);
    circuit_drive(plan_port(plan, "leds"),
                  circuit_stage("leds_pin", plan_signal_now(plan, leds->signal), NULL));
    plan->circuit->top->section = NULL;
}

const PartKind leds_part = {
    .info = {.name = "leds",
             .help = "Drives the port `leds`, and the board's LEDs, from a signal.",
             KIND_SETTINGS(Leds, options)},
    .prepare = prepare,
    .build = build,
};
