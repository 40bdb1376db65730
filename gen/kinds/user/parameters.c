/* Holds the spec's `parameters` to those that the module's headers declare. */
#include <inttypes.h>

#include "kinds/user/module.h"

/* What a generic of this type takes, unless the value suits it. */
static const char *wanted_instead(Arena *arena, HdlType type, OwnParameter value) {
    bool is_whole = value.form == FORM_INTEGER || value.form == FORM_BOOLEAN;
    if (type.form == FORM_INTEGER)
        return is_whole && value.number >= type.low && value.number <= type.high
                   ? NULL
                   : text_format(arena, "a whole number from %" PRId64 " to %" PRId64, type.low,
                                 type.high);
    if (type_is_scalar(type))
        return is_whole && (value.number == 0 || value.number == 1) ? NULL : "0, 1, true or false";
    if (type_is_array(type) && type.width && type.width <= 64)
        return is_whole && number_fits(value.number, type.width)
                   ? NULL
                   : text_format(arena, "a whole number of %d bits", type.width);
    if (type_is_array(type))
        return value.form == FORM_STRING && *value.text && !value.text[strspn(value.text, "01")]
                   ? NULL
                   : "its bits in quotes, as in \"0101\"";
    if (type.form == FORM_REAL)
        return value.form == FORM_REAL || value.form == FORM_INTEGER ? NULL : "a number";
    if (type.form == FORM_STRING)
        return value.form == FORM_STRING ? NULL : "text; put it in quotes";
    return type.form == FORM_OTHER
               ? text_format(arena, "a value of %s, which a spec cannot give", type.name)
               : NULL;
}

static void match_parameter(Design *design, const UserModule *module, Language language,
                            UserParameter *parameter) {
    Arena *arena = design->arena;
    const Interface *interface = module->interfaces[language];
    const Declared *declared = declared_find(interface->parameters, parameter->name);
    if (!declared) {
        TextList names = {0};
        FOR_EACH (other, interface->parameters)
            LIST_PUSH(arena, names, other->name);
        diag_error(design->diag, parameter->at, "in the %s, '%s' has no %s '%s'%s",
                   language_title(language), module->name,
                   language == VHDL ? "generic" : "parameter", parameter->name,
                   names.count ? option_hint(arena, parameter->name, names) : "");
        return;
    }
    FOR_EACH (other, module->parameters)
        if (other < parameter && other->value.names[language] == declared->name)
            diag_error(design->diag, parameter->at, "'%s' is also %s; keep one", declared->name,
                       location_words(arena, other->at));
    parameter->value.names[language] = declared->name;
    if (parameter->value.form == FORM_STRING)
        LIST_PUSH(arena, design->user_texts,
                  (UserText){language, interface->at.source->path, parameter->value.text,
                             &parameter->value.text, parameter->at});
    if (language != VHDL)
        return;
    parameter->value.type = declared->type;
    const char *wanted = wanted_instead(arena, declared->type, parameter->value);
    if (!wanted)
        return;
    diag_error(design->diag, parameter->at, "the generic '%s' of '%s' takes %s", declared->name,
               module->name, wanted);
    diag_note(design->diag, declared->at, "it is declared here");
}

static void require_value(Design *design, const UserModule *module, Language language,
                          const Declared *declared) {
    FOR_EACH (parameter, module->parameters)
        if (parameter->value.names[language] == declared->name)
            return;
    diag_error(design->diag, module->at,
               "in the %s, '%s' of '%s' has no default; give it a value, as in "
               "'parameters: {%s: 8}'",
               language_title(language), declared->name, module->name, declared->name);
    diag_note(design->diag, declared->at, "it is declared here");
}

void user_match_parameters(Design *design, UserModule *module) {
    for (Language language = 0; language < LANGUAGES; language++) {
        if (!module->interfaces[language])
            continue;
        FOR_EACH (parameter, module->parameters)
            match_parameter(design, module, language, parameter);
        FOR_EACH (declared, module->interfaces[language]->parameters)
            if (!declared->has_default)
                require_value(design, module, language, declared);
    }
}
