/* Takes the user's files into the design. */
#include "kinds/user/files.h"

#include "base/files.h"
#include "design/user/named_files.h"

Language user_file_language(const char *path) {
    const char *extension = path_extension(path);
    if (text_equal_nocase(extension, "v") || text_equal_nocase(extension, "sv"))
        return VERILOG;
    return text_equal_nocase(extension, "vhd") || text_equal_nocase(extension, "vhdl") ? VHDL
                                                                                       : LANGUAGES;
}

static bool may_copy(Design *design, Language language, UserPath path) {
    const char *name = path_name(path.path);
    Language apparent = user_file_language(name);
    if (apparent != language && apparent != LANGUAGES)
        return diag_error(design->diag, path.at, "'%s' is %s by its name; list it under '%s'", name,
                          language_title(apparent), language_folder(apparent));
    if (text_equal_nocase(name, "files.f"))
        return diag_error(design->diag, path.at,
                          "vgagen writes 'files.f' itself; list the sources here instead");
    return file_name_is_plain(name) ||
           diag_error(design->diag, path.at,
                      "FPGA tools stumble over a name like '%s'; rename the file with only "
                      "letters, digits, '_', '-' and '.'",
                      name);
}

void user_file_scan(Arena *arena, const UserFile *file, const char *path, Headers *headers) {
    bool guessed;
    Source *source = NEW(arena, Source);
    *source = (Source){path, file->is_data ? NULL : text_decode(arena, file->data, &guessed)};
    if (source->text)
        headers_scan(arena, source, file->language, headers);
}

const Header *headers_find(Headers headers, Language language, const char *name) {
    FOR_EACH (header, headers.modules)
        if (same_name(language, header->name, name))
            return header;
    return NULL;
}

static bool share_no_module(Design *design, const UserFile *earlier, const UserFile *file) {
    Arena *scratch = arena_new();
    Headers first = {0}, second = {0};
    user_file_scan(scratch, earlier, earlier->name, &first);
    user_file_scan(scratch, file, file->name, &second);
    bool apart = true;
    FOR_EACH (header, second.modules)
        if (!first.may_hide_more && !second.may_hide_more &&
            headers_find(first, file->language, header->name))
            apart = diag_error(design->diag, file->at,
                               "both '%s' and '%s' define '%s'; keep it in one file, which any "
                               "number of modules may list",
                               earlier->name, file->name, header->name);
    arena_free(scratch);
    return apart;
}

/* Data files of one name may yet go to different folders. */
static bool add_file(Design *design, UserFile file) {
    FOR_EACH (other, design->user_files) {
        if (other->language != file.language)
            continue;
        if (text_equal(other->name, file.name) && other->data.size == file.data.size &&
            memcmp(other->data.data, file.data.data, file.data.size) == 0)
            return true;
        if (!file.is_data && text_equal_nocase(other->name, file.name))
            return diag_error(design->diag, file.at,
                              "a different file named '%s' is on line %d, and both go into one "
                              "folder; rename one",
                              other->name, other->at.line);
        if (!share_no_module(design, other, &file))
            return false;
    }
    LIST_PUSH(design->arena, design->user_files, file);
    return true;
}

/* GHDL and Verilator refuse a source that starts with one. */
static Bytes without_byte_order_mark(Bytes text) {
    static const char MARK[] = "\xEF\xBB\xBF";
    size_t size = text_starts_with((const char *)text.data, MARK) ? strlen(MARK) : 0;
    return (Bytes){text.data + size, text.size - size};
}

bool user_file_add(Design *design, Language language, UserPath path, UserFile *file) {
    *file = (UserFile){.language = language,
                       .name = path_name(path.path),
                       .path = path.path,
                       .at = path.at,
                       .is_data = user_file_language(path.path) != language};
    const char *error;
    if (!file_read(design->arena, path.path, USER_FILE_MAX_BYTES, &file->data, &error))
        return diag_error(design->diag, path.at, "%s", error);
    if (!file->is_data)
        file->data = without_byte_order_mark(file->data);
    return may_copy(design, language, path) && add_file(design, *file);
}
