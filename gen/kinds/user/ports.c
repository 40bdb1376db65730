/* Holds a module's header to the ports that the spec gives it. */
#include "kinds/user/module.h"

typedef struct {
    Design *design;
    UserModule *module;
    Language language;
    const Header *header;
} Match;

void user_prescribe(Design *design, UserModule *module, const char *name, Direction direction,
                    int width, PortNeed need) {
    LIST_PUSH(design->arena, module->ports,
              (UserPort){.name = name, .direction = direction, .width = width, .need = need});
}

UserPort *user_port(const UserModule *module, const char *name) {
    FOR_EACH (port, module->ports)
        if (text_equal_nocase(port->name, name) && !port->absent)
            return port;
    return NULL;
}

static void add_listed(Design *design, UserModule *module, UserPorts listed) {
    FOR_EACH (port, listed) {
        const UserPort *other = user_port(module, port->name);
        if (other && other->at.source)
            diag_error(design->diag, port->at, "the port '%s' is also on line %d; keep one",
                       port->name, other->at.line);
        else if (other)
            diag_error(design->diag, port->at,
                       "vgagen connects the port '%s' by itself; take it out, or give yours "
                       "another name",
                       other->name);
        port->width = port->source ? port->source->width : port->width;
        LIST_PUSH(design->arena, module->ports, *port);
    }
}

static const HeaderPort *find_port(const Match *match, const char *name) {
    FOR_EACH (port, match->header->ports)
        if (same_name(match->language, port->name, name))
            return port;
    return NULL;
}

static bool is_wanted(const Match *match, const char *name) {
    FOR_EACH (port, match->module->ports)
        if (same_name(match->language, port->name, name))
            return true;
    return false;
}

static const char *declaration(const Match *match, const UserPort *port) {
    Arena *arena = match->design->arena;
    bool is_input = port->direction == INPUT;
    if (match->language == VERILOG)
        return text_format(arena, "%s %s%s", is_input ? "input" : "output",
                           port->width > 1 ? text_format(arena, "[%d:0] ", port->width - 1) : "",
                           port->name);
    return text_format(arena, "%s : %s std_logic%s", port->name, is_input ? "in" : "out",
                       port->width > 1 ? text_format(arena, "_vector(%d downto 0)", port->width - 1)
                                       : "");
}

static Location place_of(const Match *match, const UserPort *port) {
    return port->at.source ? port->at : match->module->at;
}

static const char *direction_name(Direction direction) {
    return direction == INPUT ? "an input" : direction == OUTPUT ? "an output" : "bidirectional";
}

/* How the port in the file differs, or NULL. */
static const char *difference(Arena *arena, const UserPort *port, const HeaderPort *found) {
    if (found->direction != port->direction)
        return text_format(arena, "is %s, but must be %s", direction_name(found->direction),
                           direction_name(port->direction));
    if (found->form == FORM_OTHER)
        return text_format(arena, "has the type %s", found->type);
    if (found->width && found->width != port->width)
        return text_format(
            arena, "has %d bit%s, but %s %d", found->width, found->width > 1 ? "s" : "",
            port->source ? text_format(arena, "'%s' has", port->source->text) : "must have",
            port->width);
    return found->form == FORM_VECTOR && port->width == 1
               ? "is a vector, but a port of one bit must be a scalar"
               : NULL;
}

static void match_port(const Match *match, const UserPort *port, TextList spare) {
    Design *design = match->design;
    const HeaderPort *found = find_port(match, port->name);
    const char *title = language_title(match->language);
    const char *problem = found ? difference(design->arena, port, found) : NULL;
    const char *near = text_nearest(port->name, spare);
    if (problem) {
        diag_error(design->diag, place_of(match, port),
                   "in the %s, port '%s' of '%s' %s; declare it as '%s'", title, port->name,
                   match->module->name, problem, declaration(match, port));
        diag_note(design->diag, found->at, "it is declared here");
    } else if (!found && port->need == PORT_REQUIRED) {
        diag_error(design->diag, place_of(match, port), "in the %s, '%s' has no port '%s'; %s",
                   title, match->module->name, port->name,
                   near ? text_format(design->arena, "is it '%s'?", near)
                        : text_format(design->arena, "add '%s'", declaration(match, port)));
        diag_note(design->diag, match->header->at, "it is declared here");
    }
}

static void refuse_spare(const Match *match, const HeaderPort *spare) {
    Design *design = match->design;
    TextList unmatched = {0};
    FOR_EACH (port, match->module->ports)
        if (!find_port(match, port->name))
            LIST_PUSH(design->arena, unmatched, port->name);
    const char *near = text_nearest(spare->name, unmatched);
    const UserPort *opaque = user_port(match->module, "opaque");
    bool is_logic = !opaque || opaque->at.source;
    const char *fix = near ? text_format(design->arena, "should it be '%s'?", near)
                      : spare->direction == INPUT
                          ? "list it under 'inputs', or name it as vgagen does: clk, rst, frame"
                      : spare->direction == OUTPUT && is_logic ? "list it under 'outputs'"
                                                               : "take it out";
    diag_error(design->diag, match->module->at,
               "in the %s, '%s' has a port '%s' that the spec does not connect; %s",
               language_title(match->language), match->module->name, spare->name, fix);
    diag_note(design->diag, spare->at, "it is declared here");
}

static void match_header(const Match *match) {
    TextList spare = {0};
    FOR_EACH (port, match->header->ports)
        if (!is_wanted(match, port->name))
            LIST_PUSH(match->design->arena, spare, port->name);
    FOR_EACH (port, match->module->ports)
        match_port(match, port, spare);
    FOR_EACH (name, spare)
        refuse_spare(match, find_port(match, *name));
}

/* Both languages are printed from one circuit, so they must agree on what is left out. */
static void settle_optional(const Match matches[LANGUAGES], UserPort *port) {
    bool has[LANGUAGES], lacks[LANGUAGES];
    for (Language language = 0; language < LANGUAGES; language++) {
        has[language] = matches[language].header && find_port(&matches[language], port->name);
        lacks[language] = matches[language].header && !has[language];
    }
    bool seen = has[VERILOG] || has[VHDL], missed = lacks[VERILOG] || lacks[VHDL];
    port->absent = missed || (!seen && port->need == PORT_RARE);
    const Match *lacking = &matches[lacks[VHDL] ? VHDL : VERILOG];
    if (seen && missed)
        diag_error(lacking->design->diag, lacking->module->at,
                   "only one language's '%s' has the port '%s'; add '%s' to the %s",
                   lacking->module->name, port->name, declaration(lacking, port),
                   language_title(lacking->language));
}

void user_match_ports(Design *design, UserModule *module, const Header *const headers[LANGUAGES]) {
    int errors = design->diag->errors;
    add_listed(design, module, module->inputs);
    add_listed(design, module, module->outputs);
    if (design->diag->errors > errors)
        return;
    Match matches[LANGUAGES];
    for (Language language = 0; language < LANGUAGES; language++) {
        matches[language] = (Match){design, module, language, headers[language]};
        if (headers[language])
            match_header(&matches[language]);
    }
    FOR_EACH (port, module->ports)
        if (port->need != PORT_REQUIRED && design->diag->errors == errors)
            settle_optional(matches, port);
}
