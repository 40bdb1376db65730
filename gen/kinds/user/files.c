/* Takes the user's files into the design, and finds the module in them. */
#include <ctype.h>

#include "base/embedded.h"
#include "base/files.h"
#include "design/board_choice.h"
#include "kinds/user/module.h"

enum { FILE_MAX_BYTES = 16 << 20 };

/* LANGUAGES for a file that is no source. */
static Language language_of(const char *path) {
    const char *extension = path_extension(path);
    if (text_equal_nocase(extension, "v") || text_equal_nocase(extension, "sv"))
        return VERILOG;
    return text_equal_nocase(extension, "vhd") || text_equal_nocase(extension, "vhdl") ? VHDL
                                                                                       : LANGUAGES;
}

/* The name goes into file lists, Makefiles and project files, not all of which can quote it. */
static bool is_plain_name(const char *name) {
    for (const char *at = name; *at; at++)
        if (!isalnum((unsigned char)*at) && (unsigned char)*at < 0x80 && *at != '_' &&
            !(at > name && strchr(".-", *at)))
            return false;
    return true;
}

static bool may_copy(Design *design, Language language, UserPath path) {
    const char *name = path_name(path.path);
    Language apparent = language_of(name);
    if (apparent != language && apparent != LANGUAGES)
        return diag_error(design->diag, path.at, "'%s' is %s by its name; list it under '%s'", name,
                          language_title(apparent), language_folder(apparent));
    if (text_equal_nocase(name, "files.f"))
        return diag_error(design->diag, path.at,
                          "vgagen writes 'files.f' itself; list the sources here instead");
    return is_plain_name(name) ||
           diag_error(design->diag, path.at,
                      "FPGA tools stumble over a name like '%s'; rename the file with only "
                      "letters, digits, '_', '-' and '.'",
                      name);
}

static void scan_file(Arena *arena, const UserFile *file, const char *path, Headers *headers) {
    bool guessed;
    Source *source = NEW(arena, Source);
    *source = (Source){path, file->is_data ? NULL : text_decode(arena, file->data, &guessed)};
    if (source->text)
        headers_scan(arena, source, file->language, headers);
}

static const Header *find_header(Headers headers, Language language, const char *name) {
    FOR_EACH (header, headers.modules)
        if (same_name(language, header->name, name))
            return header;
    return NULL;
}

static bool share_no_module(Design *design, const UserFile *earlier, const UserFile *file) {
    Arena *scratch = arena_new();
    Headers first = {0}, second = {0};
    scan_file(scratch, earlier, earlier->name, &first);
    scan_file(scratch, file, file->name, &second);
    bool apart = true;
    FOR_EACH (header, second.modules)
        if (!first.may_hide_more && !second.may_hide_more &&
            find_header(first, file->language, header->name))
            apart = diag_error(design->diag, file->at,
                               "both '%s' and '%s' define '%s'; keep it in one file, which any "
                               "number of modules may list",
                               earlier->name, file->name, header->name);
    arena_free(scratch);
    return apart;
}

/* Names that differ only in letter case are one file on some systems. */
static bool add_file(Design *design, UserFile file) {
    FOR_EACH (other, design->user_files) {
        if (other->language != file.language)
            continue;
        if (text_equal_nocase(other->name, file.name))
            return (text_equal(other->name, file.name) && other->data.size == file.data.size &&
                    memcmp(other->data.data, file.data.data, file.data.size) == 0) ||
                   diag_error(design->diag, file.at,
                              "a different file named '%s' is on line %d, and both go into one "
                              "folder; rename one",
                              other->name, other->at.line);
        if (!share_no_module(design, other, &file))
            return false;
    }
    LIST_PUSH(design->arena, design->user_files, file);
    return true;
}

static void claim(Design *design, UserModule *module, UserName name) {
    LIST_PUSH(design->arena, design->user_modules, name.unit);
    LIST_PUSH(design->arena, module->names, name);
}

static bool load_file(Design *design, UserModule *module, Language language, UserPath path,
                      Headers *headers) {
    Arena *arena = design->arena;
    UserFile file = {.language = language,
                     .name = path_name(path.path),
                     .at = path.at,
                     .is_data = language_of(path.path) != language};
    const char *error, *stem = path_stem(arena, file.name);
    if (!file_read(arena, path.path, FILE_MAX_BYTES, &file.data, &error))
        return diag_error(design->diag, path.at, "%s", error);
    if (!may_copy(design, language, path) || !add_file(design, file))
        return false;
    int first = headers->modules.count;
    scan_file(arena, &file, path.path, headers);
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
        has_source |= language_of(path->path) == language;
    }
    const Header *header = find_header(headers, language, module->name);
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
