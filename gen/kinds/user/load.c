/* Finds the module in the user's files, and keeps its names apart from the design's. */
#include <math.h>
#include <stdlib.h>

#include "base/embedded.h"
#include "base/files.h"
#include "design/board_choice.h"
#include "kinds/user/files.h"

enum { INCLUDE_MAX_BYTES = 1 << 20 };

static void claim(Design *design, UserModule *module, UserName name) {
    LIST_PUSH(design->arena, design->user_modules, name.unit);
    LIST_PUSH(design->arena, module->names, name);
}

/* NULL if it is no text. */
static const Source *source_of(Arena *arena, const char *path, Bytes data) {
    bool guessed;
    Source source = {path, text_decode(arena, data, &guessed)};
    return source.text ? arena_copy(arena, &source, sizeof source) : NULL;
}

/* One that the module lists, else one beside the file that names it. */
static const Source *find_include(const InterfaceQuery *query, const Source *from,
                                  const char *name) {
    Arena *arena = query->arena;
    const UserModule *module = query->owner;
    const char *path = path_join(arena, path_folder(arena, from->path), name), *error;
    FOR_EACH (listed, module->files[VERILOG])
        if (text_equal(path_name(listed->path), path_name(name)))
            path = listed->path;
    Bytes data;
    return file_read(arena, path, INCLUDE_MAX_BYTES, &data, &error) ? source_of(arena, path, data)
                                                                    : NULL;
}

static bool load_file(Design *design, UserModule *module, UserPath path, Headers *headers,
                      InterfaceQuery *query) {
    Arena *arena = design->arena;
    Language language = query->language;
    UserFile file;
    if (!user_file_add(design, language, path, &file))
        return false;
    const char *stem = path_stem(arena, file.name);
    int first = headers->modules.count;
    user_file_scan(arena, &file, path.path, headers);
    for (int i = first; i < headers->modules.count; i++)
        claim(design, module, (UserName){headers->modules.items[i].name, NULL, path.at});
    const Source *source = file.is_data ? NULL : source_of(arena, path.path, file.data);
    if (source)
        LIST_PUSH(arena, query->sources, source);
    if (file.is_data)
        LIST_PUSH(arena, design->user_modules, stem);
    else
        claim(design, module, (UserName){stem, file.name, path.at});
    return true;
}

static InterfaceQuery query_for(Arena *arena, const UserModule *module, Language language) {
    InterfaceQuery query = {arena, language, module->name, .include = find_include,
                            .owner = module};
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
    Headers headers = {0};
    InterfaceQuery query = query_for(arena, module, language);
    bool has_source = false;
    FOR_EACH (path, module->files[language]) {
        if (!load_file(design, module, *path, &headers, &query))
            return NULL;
        has_source |= user_file_language(path->path) == language;
    }
    Interface interface = interface_read(&query);
    if (interface.understood)
        return arena_copy(arena, &interface, sizeof interface);
    TextList names = {0};
    FOR_EACH (other, headers.modules)
        LIST_PUSH(arena, names, other->name);
    if (!has_source)
        diag_error(design->diag, module->files[language].items[0].at,
                   "a %s source's name ends in .%s; any other file counts as data",
                   language_title(language), language_extension(language));
    else if (!interface.name && !headers.may_hide_more)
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
    claim(design, module, (UserName){module->name, NULL, module->at});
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
        if (!earlier->file && text_equal_nocase(earlier->unit, name->unit))
            return false;
    return true;
}

void user_check_names(const Design *design, const UserModule *module) {
    FOR_EACH (name, module->names) {
        if (!name->file && is_first_mention(module, name))
            design_check_module_name(design, name->unit, name->at, "rename it");
        if (!is_fixed_name(design, name->unit))
            continue;
        diag_error(design->diag, name->at,
                   "the design has a %s '%s' of its own; rename yours, or give the design another "
                   "name, as in 'name: %s_top'",
                   name->file ? "file" : "module", name->file ? name->file : name->unit,
                   design->name);
        return;
    }
}
