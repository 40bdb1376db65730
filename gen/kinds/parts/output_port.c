#include "kinds/parts/output_port.h"

#include "kinds/kinds.h"

static const Option options[] = {
    {OPTION(OutputPort, signal, option_signal, "What the port carries."), .required = true,
     .main = true},
    {0},
};

/* The port comes with `prepare`, once its width is known. */
static void declare(Design *design, Part *part) {
    SignalUse *use = ((const OutputPort *)part->settings)->signal;
    use->hint.needs_no_frame = true;
    signal_check_name(design, "an output", part->name, "out", part->at);
    if (signal_is_expression(use))
        design->signals.items[use->signal->index]->net_name =
            text_format(design->arena, "%s_value", part->name);
}

static void prepare(Design *design, Part *part) {
    const OutputPort *output = part->settings;
    if (design_find_port(design, part->name)) {
        diag_error(design->diag, part->at, "the design already has a port '%s'; try '%s_out'",
                   design_find_port(design, part->name)->name, part->name);
        return;
    }
    design_add_port(design, PORT_ASYNCHRONOUS,
                    (Port){part->name, OUTPUT, output->signal->width, part->at,
                           .connector = ON_HEADER, .wants_pin = true});
}

static void build(Plan *plan, const Part *part) {
    const OutputPort *output = part->settings;
    circuit_drive(plan_port(plan, part->name), plan_signal_now(plan, output->signal));
}

const PartKind output_port_part = {
    .info = {.name = "outputs",
             .help = "Ports that each carry a signal or an expression, unsampled, in the same "
                     "clock. `pins` places them on a board.",
             KIND_SETTINGS(OutputPort, options)},
    .named = true,
    .declare = declare,
    .prepare = prepare,
    .build = build,
};
