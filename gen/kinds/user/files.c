/* Takes the user's files into the design. */
#include "kinds/user/files.h"

#include "base/files.h"
#include "design/user/named_files.h"

static bool may_copy(Design *design, Language language, UserPath path) {
    const char *name = path_name(path.path);
    Language apparent = path_language(name);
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

static bool share_no_module(Design *design, const UserFile *earlier, const UserFile *file) {
    if (earlier->is_data || file->is_data || earlier->outline->may_hide_more ||
        file->outline->may_hide_more)
        return true;
    FOR_EACH (module, file->outline->modules)
        FOR_EACH (other, earlier->outline->modules)
            if (same_name(file->language, module->text, other->text))
                return diag_error(design->diag, file->at,
                                  "both '%s' and '%s' define '%s'; keep it in one file, which any "
                                  "number of modules may list",
                                  earlier->name, file->name, module->text);
    return true;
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
                              "a different file named '%s' is %s, and both go into one "
                              "folder; rename one",
                              other->name, location_words(design->arena, other->at));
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
                       .is_data = path_language(path.path) != language};
    const char *error;
    if (!file_read(design->arena, path.path, USER_FILE_MAX_BYTES, &file->data, &error))
        return diag_error(design->diag, path.at, "%s", error);
    if (!file->is_data) {
        Outline *outline = NEW(design->arena, Outline);
        file->data = without_byte_order_mark(file->data);
        outline_add(design->arena, user_file_tokens(design->arena, file), outline);
        file->outline = outline;
    }
    return may_copy(design, language, path) && add_file(design, *file);
}
