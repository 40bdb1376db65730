/* Finds the module in the user's files, and keeps its names apart from the design's. */
#include "base/embedded.h"
#include "base/files.h"
#include "design/board_choice.h"
#include "kinds/user/files.h"

static void claim(Design *design, UserModule *module, UserName name) {
    LIST_PUSH(design->arena, design->user_modules, name.unit);
    LIST_PUSH(design->arena, module->names, name);
}

static bool load_file(Design *design, UserModule *module, Language language, UserPath path,
                      Headers *headers) {
    Arena *arena = design->arena;
    UserFile file;
    if (!user_file_add(design, language, path, &file))
        return false;
    const char *stem = path_stem(arena, file.name);
    int first = headers->modules.count;
    user_file_scan(arena, &file, path.path, headers);
    for (int i = first; i < headers->modules.count; i++)
        claim(design, module, (UserName){headers->modules.items[i].name, NULL, path.at});
    if (file.is_data)
        LIST_PUSH(arena, design->user_modules, stem);
    else
        claim(design, module, (UserName){stem, file.name, path.at});
    return true;
}

/* NULL if its ports are not known, and after an error. */
static const Header *load_language(Design *design, UserModule *module, Language language) {
    Headers headers = {0};
    bool has_source = false;
    FOR_EACH (path, module->files[language]) {
        if (!load_file(design, module, language, *path, &headers))
            return NULL;
        has_source |= user_file_language(path->path) == language;
    }
    const Header *header = headers_find(headers, language, module->name);
    TextList names = {0};
    FOR_EACH (other, headers.modules)
        LIST_PUSH(design->arena, names, other->name);
    if (!has_source)
        diag_error(design->diag, module->files[language].items[0].at,
                   "a %s source's name ends in .%s; any other file counts as data",
                   language_title(language), language_extension(language));
    else if (!header && !headers.may_hide_more)
        diag_error(design->diag, module->at, "the %s has no %s '%s'%s", language_title(language),
                   language == VHDL ? "entity" : "module", module->name,
                   option_hint(design->arena, module->name, names));
    /* With conditional compilation, the first of the name need not be the one in force. */
    for (int i = 0; header && i < headers.modules.count; i++)
        if (&headers.modules.items[i] != header && text_equal(names.items[i], header->name))
            return NULL;
    return header && header->understood ? header : NULL;
}

void user_load(Design *design, UserModule *module, const Node *node) {
    const Header *headers[LANGUAGES] = {0};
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
            headers[language] = load_language(design, module, language);
        else if (!design->left_out[language])
            design->left_out[language] = text_format(design->arena, "'%s' has no '%s' file",
                                                     module->name, language_folder(language));
    }
    if (design->diag->errors == errors && design->left_out[VERILOG] && design->left_out[VHDL])
        diag_error(design->diag, option_at(node, "files"),
                   "no language is left: %s, and %s; write all modules in one language",
                   design->left_out[VERILOG], design->left_out[VHDL]);
    user_match_ports(design, module, headers);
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
