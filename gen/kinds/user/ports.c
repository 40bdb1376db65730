/* Pairs the ports in a module's headers with those that the kind and the spec give it. */
#include "base/identifier.h"
#include "kinds/user/module.h"

void user_prescribe(Design *design, UserModule *module, UserPort port) {
    port.role = port.name;
    LIST_PUSH(design->arena, module->ports, port);
}

void user_prescribe_controls(Design *design, UserModule *module, bool makes_pixels) {
    PortNeed for_logic = makes_pixels ? PORT_RARE : PORT_USUAL,
             for_pixels = makes_pixels ? PORT_USUAL : PORT_RARE;
    const UserPort controls[] = {{"clk", INPUT, 1, .need = PORT_USUAL, .feed = FEED_CLOCK},
                                 {"rst", INPUT, 1, .need = for_logic, .feed = FEED_RESET},
                                 {"ce", INPUT, 1, .need = for_pixels, .feed = FEED_ENABLE},
                                 {"frame", INPUT, 1, .need = for_logic, .feed = FEED_FRAME}};
    for (int i = 0; i < COUNT_OF(controls); i++)
        user_prescribe(design, module, controls[i]);
}

const UserPort *user_port(const UserModule *module, const char *role) {
    FOR_EACH (port, module->ports)
        if (port->role && text_equal(port->role, role))
            return port->absent ? NULL : port;
    return NULL;
}

bool user_is_fed(const UserModule *module, Feed feed) {
    FOR_EACH (port, module->ports)
        if (port->feed == feed && !port->absent)
            return true;
    return false;
}

static bool is_declared(const UserPort *port) {
    return port->declared[VERILOG] || port->declared[VHDL];
}

static void find_declarations(const UserModule *module, UserPort *port) {
    for (Language language = 0; language < LANGUAGES; language++) {
        const Interface *interface = module->interfaces[language];
        const Declared *found = interface ? declared_find(interface->ports, port->name) : NULL;
        /* An output named `frame` is the module's own affair. */
        if (found && (port->need == PORT_REQUIRED || found->direction == port->direction))
            port->declared[language] = found;
    }
}

static void settle_optional(const UserModule *module, UserPort *port) {
    bool is_known = module->interfaces[VERILOG] || module->interfaces[VHDL];
    port->absent = !is_declared(port) && (is_known || port->need == PORT_RARE);
}

static UserPort *find_same(const UserModule *module, const UserPort *port) {
    FOR_EACH (other, module->ports) {
        bool same = !is_declared(port) && text_equal_nocase(other->name, port->name);
        for (Language language = 0; language < LANGUAGES; language++)
            same |=
                port->declared[language] && port->declared[language] == other->declared[language];
        if (same && !other->absent)
            return other;
    }
    return NULL;
}

/* An entry such as `DrawX: x` gives a prescribed port the module's own name. */
static void take_roles(Design *design, UserModule *module, UserPorts listed) {
    FOR_EACH (entry, listed) {
        FOR_EACH (port, module->ports) {
            if (!entry->role || !text_equal(entry->role, port->role))
                continue;
            if (port->at.source)
                diag_error(design->diag, entry->at, "'%s' goes to '%s' %s too; keep one",
                           port->role, port->name, location_words(design->arena, port->at));
            port->name = entry->name;
            port->at = entry->at;
            port->need = PORT_REQUIRED;
        }
    }
}

/* `x: DrawX`, where `DrawX: x` is meant. */
static bool is_backwards(const UserModule *module, const UserPort *port) {
    if (!port->source)
        return false;
    UserPort named = {.name = port->source->text, .direction = INPUT, .need = PORT_RARE};
    find_declarations(module, &named);
    return is_declared(&named) && !is_declared(port);
}

/* What the spec says of a port goes before what vgagen would do unasked. */
static void add_port(Design *design, UserModule *module, UserPort port) {
    find_declarations(module, &port);
    if (port.need != PORT_REQUIRED)
        settle_optional(module, &port);
    UserPort *other = port.absent ? NULL : find_same(module, &port);
    if (other && other->at.source && port.at.source)
        diag_error(design->diag, port.at, "the port '%s' is also %s; keep one", port.name,
                   location_words(design->arena, other->at));
    else if (other && is_backwards(module, &port))
        diag_error(design->diag, port.at, "the module's port goes first, as in '%s: %s'",
                   port.source->text, port.name);
    else if (other && other->need == PORT_REQUIRED && port.need == PORT_REQUIRED)
        diag_error(design->diag, port.at.source ? port.at : other->at,
                   "vgagen connects the port '%s' by itself; take it out, or give yours another "
                   "name",
                   other->name);
    else if (other)
        *(port.need == PORT_REQUIRED ? &other->absent : &port.absent) = true;
    LIST_PUSH(design->arena, module->ports, port);
}

static void add_all(Design *design, UserModule *module) {
    take_roles(design, module, module->inputs);
    take_roles(design, module, module->outputs);
    UserPorts prescribed = module->ports;
    module->ports = (UserPorts){0};
    FOR_EACH (port, prescribed)
        add_port(design, module, *port);
    FOR_EACH (port, module->inputs)
        if (!port->role)
            add_port(design, module, *port);
    FOR_EACH (port, module->outputs)
        if (!port->role)
            add_port(design, module, *port);
}

static bool is_paired(const UserModule *module, Language language, const Declared *declared) {
    FOR_EACH (port, module->ports)
        if (port->declared[language] == declared && !port->absent)
            return true;
    return false;
}

/* Both languages are printed from one circuit, so only a port that carries nothing of the spec's
 * may be lacking in one. Without `ce`, the latency would differ. */
static bool may_lack(const UserPort *port) {
    return port->absent ||
           (port->need != PORT_REQUIRED && port->direction == INPUT && port->feed != FEED_ENABLE);
}

/* It follows the complaint, as option_hint() does. */
static const char *advice_on_missing(Arena *arena, const UserPort *port, Language language,
                                     TextList spare) {
    const char *adding = text_format(arena, "add '%s'", user_declaration(arena, port, language));
    if (spare.count && port->any_width && !port->at.source)
        return text_format(arena, "; if it has another name, write '%s: {ITS_NAME: %s}'; else %s",
                           port->direction == INPUT ? "inputs" : "outputs", port->role, adding);
    if ((spare.count && port->at.source) || text_nearest(port->name, spare))
        return option_hint(arena, port->name, spare);
    return text_format(arena, "; %s", adding);
}

static void require_ports(Design *design, const UserModule *module, Language language) {
    Arena *arena = design->arena;
    const Interface *interface = module->interfaces[language];
    TextList spare = {0};
    FOR_EACH (declared, interface->ports)
        if (!is_paired(module, language, declared))
            LIST_PUSH(arena, spare, declared->name);
    FOR_EACH (port, module->ports) {
        if (port->declared[language] || may_lack(port))
            continue;
        diag_error(design->diag, port->at.source ? port->at : module->at,
                   "in the %s, '%s' has no port '%s'%s", language_title(language), module->name,
                   port->name, advice_on_missing(arena, port, language, spare));
        diag_note(design->diag, interface->at, "it is declared here");
    }
}

static bool mentions(const char *lower, const char *word, const char *other_word) {
    return strstr(lower, word) || strstr(lower, other_word);
}

static const char *likely_feed(Arena *arena, const char *name) {
    const char *lower = text_lower(arena, name);
    if (mentions(lower, "clk", "clock"))
        return "clk";
    if (mentions(lower, "rst", "reset"))
        return identifier_is_low_reset(arena, name) ? "not rst" : "rst";
    return "0";
}

static void refuse_input(Design *design, const UserModule *module, Language language,
                         const Declared *input) {
    diag_error(design->diag, module->at,
               "in the %s, '%s' has a port '%s' that the spec does not connect; give it a value, "
               "as in 'inputs: {%s: %s}'",
               language_title(language), module->name, input->name, input->name,
               likely_feed(design->arena, input->name));
    diag_note(design->diag, input->at, "it is declared here");
}

/* Why an output that the spec does not list can give no signal, or NULL. */
static const char *obstacle(Arena *arena, const UserModule *module, const UserPort *port) {
    bool has_width = false;
    for (Language language = 0; language < LANGUAGES; language++) {
        const Declared *declared = port->declared[language];
        if (!declared && module->interfaces[language])
            return text_format(arena, "the %s lacks it", language_title(language));
        if (declared && !type_holds_bits(declared->type))
            return text_format(arena, "no signal can hold %s", declared->type.name);
        if (declared && declared->type.width > SIGNAL_MAX_WIDTH)
            return text_format(arena, "a signal has at most %d bits", SIGNAL_MAX_WIDTH);
        has_width |= declared && declared->type.width;
    }
    return has_width ? NULL : "its width cannot be worked out; list it under 'outputs'";
}

static void add_unlisted(Design *design, UserModule *module, Language language,
                         const Declared *declared, bool finds_outputs) {
    UserPort port = {declared->name, declared->direction, .need = PORT_RARE};
    find_declarations(module, &port);
    if (port.declared[!language] && is_paired(module, !language, port.declared[!language]))
        port.declared[!language] = NULL;
    const char *why = port.direction == INTERNAL ? "it is bidirectional"
                      : finds_outputs            ? obstacle(design->arena, module, &port)
                                                 : NULL;
    port.is_open = why || !finds_outputs;
    const Declared *in_vhdl = port.declared[VHDL];
    if (port.is_open && in_vhdl && type_is_array(in_vhdl->type) && in_vhdl->type.unsized) {
        diag_error(design->diag, module->at,
                   "the port '%s' of '%s' has no range, so it cannot stay open; give its width "
                   "under 'outputs'",
                   port.name, module->name);
    } else if (why) {
        diag_warning(design->diag, module->at, "the port '%s' of '%s' stays open, as %s", port.name,
                     module->name, why);
    }
    port.direction = OUTPUT;
    LIST_PUSH(design->arena, module->ports, port);
}

static void settle_unlisted(Design *design, UserModule *module, Language language,
                            bool finds_outputs) {
    FOR_EACH (declared, module->interfaces[language]->ports) {
        if (is_paired(module, language, declared))
            continue;
        if (declared->direction != INPUT)
            add_unlisted(design, module, language, declared, finds_outputs);
        else if (!declared->has_default)
            refuse_input(design, module, language, declared);
    }
}

void user_match_ports(Design *design, UserModule *module, bool finds_outputs) {
    int errors = design->diag->errors;
    add_all(design, module);
    for (Language language = 0; language < LANGUAGES; language++)
        if (module->interfaces[language] && design->diag->errors == errors)
            require_ports(design, module, language);
    for (Language language = 0; language < LANGUAGES; language++)
        if (module->interfaces[language] && design->diag->errors == errors)
            settle_unlisted(design, module, language, finds_outputs);
    FOR_EACH (port, module->ports)
        if (!port->absent && !port->is_open && !diag_is_full(design->diag))
            user_fit_port(design, module, port);
}
