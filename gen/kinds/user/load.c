/* Finds the module in the user's files, and keeps its names apart from the design's. */
#include <math.h>
#include <stdlib.h>

#include "base/embedded.h"
#include "base/files.h"
#include "design/board_choice.h"
#include "design/user/named_files.h"
#include "kinds/user/files.h"

static void claim(Design *design, UserModule *module, UserName name) {
    LIST_PUSH(design->arena, design->user_modules, name.unit);
    LIST_PUSH(design->arena, module->names, name);
}

static void claim_source(Design *design, UserModule *module, const UserFile *file) {
    FOR_EACH (name, file->outline->modules)
        claim(design, module, (UserName){name->text, NULL, file->at, true});
    FOR_EACH (name, file->outline->vhdl_packages)
        claim(design, module, (UserName){name->text, NULL, file->at, false});
    claim(design, module,
          (UserName){path_stem(design->arena, file->name), file->name, file->at, false});
}

static const Source *find_include(const InterfaceQuery *query, const Source *from,
                                  const char *name) {
    return named_files_include(query->owner, from, name);
}

static InterfaceQuery query_for(Design *design, const UserModule *module, Language language) {
    Arena *arena = design->arena;
    InterfaceQuery query = {arena, language, module->name, .include = find_include,
                            .owner = design};
    FOR_EACH (parameter, module->parameters) {
        OwnParameter value = parameter->value;
        Number number = value.form == FORM_STRING ? (Number){NAN, false}
                        : value.form == FORM_REAL ? (Number){strtod(value.text, NULL), true}
                                                  : (Number){(double)value.number, false};
        LIST_PUSH(arena, query.overrides, (Override){parameter->name, number});
    }
    return query;
}

static void warn_of_header(Design *design, const UserModule *module, Language language,
                           Interface interface) {
    diag_warning(design->diag, module->at,
                 "vgagen cannot %s the header of '%s' in the %s, so its ports may not be the ones "
                 "that are connected; 'vgagen check' tells whether the design compiles",
                 interface.name ? "read" : "find", module->name, language_title(language));
    if (interface.name)
        diag_note(design->diag, interface.stumbled_at, "this is as far as it got");
}

/* NULL if its ports are not known, and after an error. */
static const Interface *load_language(Design *design, UserModule *module, Language language) {
    Arena *arena = design->arena;
    InterfaceQuery query = query_for(design, module, language);
    TextList names = {0};
    bool may_hide_more = false;
    FOR_EACH (path, module->files[language]) {
        UserFile file;
        if (!user_file_add(design, language, *path, &file))
            return NULL;
        if (file.is_data) {
            LIST_PUSH(arena, design->user_modules, path_stem(arena, file.name));
            continue;
        }
        claim_source(design, module, &file);
        LIST_PUSH(arena, query.sources, user_file_source(arena, &file));
        FOR_EACH (name, file.outline->modules)
            LIST_PUSH(arena, names, name->text);
        may_hide_more |= file.outline->may_hide_more;
    }
    Interface interface = interface_read(&query);
    if (interface.understood)
        return arena_copy(arena, &interface, sizeof interface);
    if (!query.sources.count)
        diag_error(design->diag, module->files[language].items[0].at,
                   "a %s source's name ends in .%s; any other file counts as data",
                   language_title(language), language_extension(language));
    else if (!interface.name && !may_hide_more)
        diag_error(design->diag, module->at, "the %s has no %s '%s'%s", language_title(language),
                   language == VHDL ? "entity" : "module", module->name,
                   option_hint(arena, module->name, names));
    else
        warn_of_header(design, module, language, interface);
    return NULL;
}

static void declare_outputs(Design *design, UserModule *module, const char *owner) {
    FOR_EACH (port, module->ports)
        if (port->direction == OUTPUT && !port->is_open && !port->role)
            port->signal =
                signal_declare(design, text_format(design->arena, "%s.%s", owner, port->name),
                               port->width, FROM_DESIGN, port->at.source ? port->at : module->at);
}

void user_load(Design *design, UserModule *module, const Node *node, const char *owner) {
    module->at = option_at(node, "module");
    if (!module->files[VERILOG].count && !module->files[VHDL].count) {
        diag_error(design->diag, option_at(node, "files"),
                   "'files' needs a file, as in {verilog: %s.v, vhdl: %s.vhd}", module->name,
                   module->name);
        return;
    }
    claim(design, module, (UserName){module->name, NULL, module->at, true});
    int errors = design->diag->errors;
    for (Language language = 0; language < LANGUAGES; language++) {
        if (module->files[language].count)
            module->interfaces[language] = load_language(design, module, language);
        else if (!design->left_out[language])
            design->left_out[language] = text_format(design->arena, "'%s' has no '%s' file",
                                                     module->name, language_folder(language));
    }
    if (design->diag->errors == errors && design->left_out[VERILOG] && design->left_out[VHDL])
        diag_error(design->diag, option_at(node, "files"),
                   "no language is left: %s, and %s; write all modules in one language",
                   design->left_out[VERILOG], design->left_out[VHDL]);
    user_match_parameters(design, module);
    if (design->diag->errors == errors)
        user_match_ports(design, module, owner && !node_entry(node, "outputs"));
    if (design->diag->errors == errors)
        declare_outputs(design, module, owner);
}

/* Other generated modules give way, by taking another name. */
static bool is_fixed_name(const Design *design, const char *name) {
    const char *lower = text_lower(design->arena, name),
               *prefix = text_lower(design->arena, text_format(design->arena, "%s_", design->name));
    if (!text_starts_with(lower, prefix))
        return text_equal_nocase(name, design->name);
    const char *rest = lower + strlen(prefix);
    return text_equal(rest, "board") ||
           embedded_find(text_format(design->arena, "hdl/vhdl/%s.vhd", rest));
}

/* A module is named by the spec, and again by its file in each language. */
static bool is_first_mention(const UserModule *module, const UserName *name) {
    for (const UserName *earlier = module->names.items; earlier < name; earlier++)
        if (earlier->is_module && text_equal_nocase(earlier->unit, name->unit))
            return false;
    return true;
}

void user_check_names(const Design *design, const UserModule *module) {
    FOR_EACH (name, module->names) {
        if (name->is_module && is_first_mention(module, name))
            design_check_module_name(design, name->unit, name->at, "rename it");
        if (!is_fixed_name(design, name->unit))
            continue;
        diag_error(
            design->diag, name->at, "the design has a %s '%s' of its own; rename yours, or %s",
            name->file ? "file" : "module", name->file ? name->file : name->unit,
            design_rename_advice(design, text_format(design->arena, "%s_top", design->name)));
        return;
    }
}
