/* Holds each port's direction, type and width to what it must carry. */
#include <inttypes.h>

#include "base/identifier.h"
#include "kinds/user/module.h"

bool number_fits(int64_t number, int width) {
    return number < 0 ? width <= 64 && (uint64_t)~number <= low_mask(width - 1)
                      : (uint64_t)number <= low_mask(width);
}

const char *user_declaration(Arena *arena, const UserPort *port, Language language) {
    bool is_input = port->direction == INPUT;
    if (language == VERILOG)
        return text_format(arena, "%s %s%s", is_input ? "input" : "output",
                           port->width > 1 ? text_format(arena, "[%d:0] ", port->width - 1) : "",
                           port->name);
    return text_format(arena, "%s : %s std_logic%s", port->name, is_input ? "in" : "out",
                       port->width > 1 ? text_format(arena, "_vector(%d downto 0)", port->width - 1)
                                       : "");
}

static Location place_of(const UserModule *module, const UserPort *port) {
    return port->at.source ? port->at : module->at;
}

static const char *direction_name(Direction direction) {
    return direction == INPUT ? "an input" : direction == OUTPUT ? "an output" : "bidirectional";
}

/* The declaration that says how wide the port is, or NULL. An integer suits itself to the other
 * language's vector. */
static const Declared *leading_declaration(const UserPort *port) {
    for (Language language = 0; language < LANGUAGES; language++)
        if (port->declared[language] && port->declared[language]->type.width)
            return port->declared[language];
    return NULL;
}

static bool width_suits(const UserPort *port, HdlType type) {
    if (type.form != FORM_INTEGER)
        return !type.width || type.width == port->width;
    return port->width <= SIGNAL_MAX_WIDTH &&
           (port->direction == INPUT || type.unsized || type.width <= port->width);
}

/* How a declaration differs from the port, or NULL. */
static const char *difference(Arena *arena, const UserPort *port, const Declared *declared) {
    HdlType type = declared->type;
    if (declared->direction != port->direction)
        return text_format(arena, "is %s, but must be %s", direction_name(declared->direction),
                           direction_name(port->direction));
    if (!type_holds_bits(type))
        return text_format(arena, "is %s, which no signal can stand for", type.name);
    if (port->width && !width_suits(port, type))
        return text_format(arena, "has %d bit%s, but must have %d", type.width,
                           type.width > 1 ? "s" : "", port->width);
    if (port->feed == FEED_CLOCK && type.form != FORM_PLAIN && !type_is_scalar(type))
        return "is a clock, and so must be a scalar";
    return NULL;
}

void user_fit_port(Design *design, const UserModule *module, UserPort *port) {
    const Declared *leading = leading_declaration(port);
    if (leading && (!port->width || (port->any_width && !leading->type.unsized &&
                                     leading->type.width <= SIGNAL_MAX_WIDTH)))
        port->width = leading->type.width;
    for (Language language = 0; language < LANGUAGES; language++) {
        const Declared *declared = port->declared[language];
        const char *problem = declared ? difference(design->arena, port, declared) : NULL;
        if (problem) {
            diag_error(design->diag, place_of(module, port),
                       "in the %s, port '%s' of '%s' %s; declare it as '%s'",
                       language_title(language), port->name, module->name, problem,
                       user_declaration(design->arena, port, language));
            diag_note(design->diag, declared->at, "it is declared here");
        } else if (declared && !declared->type.width && !declared->type.unsized) {
            diag_warning(design->diag, declared->at,
                         "vgagen cannot work out the %s of '%s', and takes the spec's word for it; "
                         "'vgagen check' tells whether that is right",
                         language == VHDL && declared->type.form == FORM_PLAIN ? "type" : "width",
                         declared->name);
        }
    }
}

static void fit_number(Design *design, const UserModule *module, UserPort *port) {
    const Declared *in_vhdl = port->declared[VHDL];
    int64_t number = port->number;
    if (!port->width)
        port->width = number < 0 ? SIGNAL_MAX_WIDTH : bits_for(number);
    if (in_vhdl && in_vhdl->type.form == FORM_INTEGER &&
        (number < in_vhdl->type.low || number > in_vhdl->type.high))
        diag_error(design->diag, port->at,
                   "port '%s' of '%s' takes %" PRId64 " to %" PRId64 ", not %" PRId64, port->name,
                   module->name, in_vhdl->type.low, in_vhdl->type.high, number);
    else if (!number_fits(number, port->width))
        diag_error(design->diag, port->at,
                   "port '%s' of '%s' has %d bit%s, which cannot hold %" PRId64, port->name,
                   module->name, port->width, port->width > 1 ? "s" : "", number);
}

/* Zeros would turn a negative value into a positive one; any other integer is just a number. */
static bool takes_any_narrower(const Declared *declared) {
    return declared->type.form == FORM_INTEGER && !declared->type.is_signed;
}

static void fit_signal(Design *design, const UserModule *module, UserPort *port) {
    const SignalUse *use = port->source;
    const Declared *leading = leading_declaration(port);
    if (!leading || (leading->type.unsized && use->width < port->width)) {
        port->width = use->width;
        return;
    }
    bool is_filled = signal_is_expression(use) || takes_any_narrower(leading);
    if (use->width == port->width || (use->width < port->width && is_filled))
        return;
    diag_error(design->diag, port->at, "port '%s' of '%s' has %d bit%s, but '%s' has %d; %s",
               port->name, module->name, port->width, port->width > 1 ? "s" : "", use->text,
               use->width,
               use->width > port->width
                   ? signal_narrowing_advice(design->arena, use, port->width)
                   : text_format(design->arena, "write (%s) to fill it with zeros", use->text));
    diag_note(design->diag, leading->at, "it is declared here");
}

/* Sampled once a frame, `rst` and `frame` would never be seen high. */
static void notice_controls(const Design *design, UserPort *port) {
    const SignalUse *uses = port->source;
    int count = 1, controls = 0;
    if (signal_is_expression(uses)) {
        count = uses->signal->derivation->formula->operands.count;
        uses = uses->signal->derivation->operands;
    }
    for (int i = 0; i < count; i++) {
        port->resets |= uses[i].signal == design->rst;
        controls += uses[i].signal == design->rst || uses[i].signal == design->frame;
    }
    port->live |= controls == count;
}

void user_fit_inputs(Design *design, UserModule *module) {
    FOR_EACH (port, module->ports) {
        if (port->feed == FEED_NUMBER)
            fit_number(design, module, port);
        if (port->feed != FEED_SIGNAL)
            continue;
        fit_signal(design, module, port);
        notice_controls(design, port);
        if (port->source->signal == design->rst &&
            identifier_is_low_reset(design->arena, port->name))
            diag_warning(design->diag, port->at,
                         "'%s' is active low by its name, so 'rst' would hold '%s' in reset; "
                         "write '%s: not rst'",
                         port->name, module->name, port->name);
    }
}
