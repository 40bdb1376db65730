#include "design/user/named_files.h"

#include <ctype.h>

#include "base/files.h"
#include "os/os.h"

enum { MOST_FILES = 4096, DEEPEST_INCLUDE = 64 };

typedef struct {
    Design *design;
    Arena *arena;
    int listed;     /* the first of the design's files are those of the spec */
    bool *is_named; /* for each of those */
} Search;

/* A string in a source. */
typedef struct {
    const char *path; /* with forward slashes */
    Location at;
    bool is_include, is_conditional;
} Mention;

static bool is_plain(char character, bool is_first) {
    return isalnum((unsigned char)character) || (unsigned char)character >= 0x80 ||
           character == '_' || (!is_first && (character == '.' || character == '-'));
}

bool file_name_is_plain(const char *name) {
    for (const char *at = name; *at; at++)
        if (!is_plain(*at, at == name))
            return false;
    return *name;
}

static const char *plain_name(Arena *arena, const char *name) {
    char *plain = text_copy(arena, name, strlen(name));
    for (char *at = plain; *at; at++)
        if (!is_plain(*at, at == plain))
            *at = '_';
    return plain;
}

/* The path as the name of a copy; NULL if it is not plain, or might leave the folder. */
static const char *name_below(Arena *arena, const char *path) {
    while (text_starts_with(path, "./"))
        path += strlen("./");
    TextList parts = text_split(arena, path, "/");
    FOR_EACH (part, parts)
        if (!file_name_is_plain(*part))
            return NULL;
    return path;
}

static bool is_absolute_somewhere(const char *path) {
    return *path == '/' || (isalpha((unsigned char)*path) && path[1] == ':');
}

/* Beside the source, or beside the spec. A path from another computer still gives a name. */
static const char *find_on_disk(const Search *search, const char *source, const char *path) {
    Arena *arena = search->arena;
    if (is_absolute_somewhere(path) && file_exists(path))
        return NULL;
    const char *const folders[] = {path_folder(arena, source), search->design->reader.folder},
                      *const ways[] = {path, name_below(arena, path) ? path : path_name(path)};
    for (int way = 0; way < COUNT_OF(ways); way++) {
        for (int folder = 0; folder < COUNT_OF(folders); folder++) {
            const char *whole = path_join(arena, folders[folder], ways[way]);
            if (os_target(whole).kind == OS_FILE)
                return whole;
        }
    }
    return NULL;
}

/* By its name, unless the path leads to another file in another folder. -1 if there is none. */
static int find_listed(const Search *search, Language language, const char *path,
                       const char *on_disk) {
    int found = -1;
    for (int i = 0; i < search->listed; i++) {
        const UserFile *file = &search->design->user_files.items[i];
        if (file->language != language || !text_equal_nocase(file->name, path_name(path)))
            continue;
        if (on_disk ? os_is_same_file(on_disk, file->path) : text_ends_with(file->path, path))
            return i;
        if (found < 0 && !(on_disk && strchr(path, '/')))
            found = i;
    }
    return found;
}

static bool is_same_data(Bytes a, Bytes b) {
    return a.size == b.size && memcmp(a.data, b.data, a.size) == 0;
}

/* Whether it was not there yet. */
static bool add_copy(const Search *search, UserFile copy) {
    Design *design = search->design;
    FOR_EACH (file, design->user_files)
        if (file->language == copy.language && text_equal(file->name, copy.name) &&
            (os_is_same_file(file->path, copy.path) || is_same_data(file->data, copy.data)))
            return false;
    copy.is_data = true;
    LIST_PUSH(search->arena, design->user_files, copy);
    LIST_PUSH(search->arena, design->user_modules, path_stem(search->arena, copy.name));
    return true;
}

const Source *user_file_source(Arena *arena, const UserFile *file) {
    bool guessed;
    const char *text = text_decode(arena, file->data, &guessed);
    return arena_copy(arena, &(Source){file->path, text ? text : ""}, sizeof(Source));
}

Tokens user_file_tokens(Arena *arena, const UserFile *file) {
    return tokens_read(arena, user_file_source(arena, file), file->language);
}

const Source *named_files_include(Design *design, const Source *from, const char *path) {
    Search search = {design, design->arena, design->user_files.count, NULL};
    const char *on_disk = find_on_disk(&search, from->path, path), *error;
    int listed = find_listed(&search, VERILOG, path, on_disk);
    if (listed >= 0)
        return user_file_source(design->arena, &design->user_files.items[listed]);
    UserFile file = {.path = is_absolute_somewhere(path) && !on_disk ? path : on_disk};
    return file.path && file_read(design->arena, file.path, USER_FILE_MAX_BYTES, &file.data, &error)
               ? user_file_source(design->arena, &file)
               : NULL;
}

/* A listed source that another includes would define its modules twice. */
static void compile_only_once(Arena *arena, UserFile *file) {
    file->is_data |=
        file->outline->units.count && !outline_is_guarded(user_file_tokens(arena, file));
}

static bool read_unlisted(const Search *search, const char *path, UserFile *file) {
    Design *design = search->design;
    const char *error;
    if (design->user_files.count >= MOST_FILES)
        return diag_error(design->diag, file->at, "the sources name more than %d files",
                          MOST_FILES);
    if (!file_read(search->arena, path, USER_FILE_MAX_BYTES, &file->data, &error)) {
        diag_warning(design->diag, file->at, "%s; so it is not copied", error);
        return false;
    }
    file->path = path;
    LIST_PUSH(search->arena, design->reader.files, path);
    return true;
}

/* Sets `*file` to what the source means, but for the name of its copy. False for other text. */
static bool resolve(const Search *search, const UserFile *source, Mention mention, UserFile *file) {
    const char *path = mention.path;
    bool has_extension = *path_extension(path);
    const char *on_disk =
        mention.is_include || has_extension ? find_on_disk(search, source->path, path) : NULL;
    bool is_prose = strchr(path, ' ') && !on_disk && *path != '.' && !is_absolute_somewhere(path);
    if (is_prose || text_equal_nocase(path_name(path), "files.f"))
        return false;
    int index = find_listed(search, source->language, path, on_disk);
    if (index < 0) {
        *file = (UserFile){.language = source->language, .at = mention.at};
        return on_disk && read_unlisted(search, on_disk, file);
    }
    UserFile *listed = &search->design->user_files.items[index];
    if (!listed->is_data && !mention.is_include)
        return false;
    if (!listed->is_data && !mention.is_conditional)
        compile_only_once(search->arena, listed);
    search->is_named[index] = true;
    *file = *listed;
    return true;
}

static void rename_in_copy(const Search *search, int index, Token string, const char *name) {
    Arena *arena = search->arena;
    UserFile *file = &search->design->user_files.items[index];
    const char *text = user_file_source(arena, file)->text;
    if (!strstr(text, string.text))
        return;
    file->data =
        bytes_of_text(text_replace(arena, text, string.text, text_format(arena, "\"%s\"", name)));
    diag_note(search->design->diag, string.at,
              "the output folder cannot have this path, so the copy of '%s' says \"%s\"",
              file->name, name);
}

static int index_of(const Design *design, Language language, const char *name) {
    int index = design->user_files.count - 1;
    while (design->user_files.items[index].language != language ||
           !text_equal(design->user_files.items[index].name, name))
        index--;
    return index;
}

typedef LIST(int) Indices;

/* `seen` has the files that the outline covers. */
static void follow(const Search *search, int index, Outline *outline, Indices *seen, int depth) {
    Arena *arena = search->arena;
    Design *design = search->design;
    FOR_EACH (earlier, *seen)
        if (*earlier == index)
            return;
    LIST_PUSH(arena, *seen, index);
    UserFile source = design->user_files.items[index], file;
    Tokens tokens = user_file_tokens(arena, &source);
    outline_add(arena, tokens, outline);
    int conditions = -outline_is_guarded(tokens);
    for (; tokens_left(&tokens) && !design->diag->errors; tokens.next++) {
        conditions +=
            tokens_match_any(&tokens, "`ifdef `ifndef") - tokens_match(&tokens, 0, "`endif");
        Token string = tokens_peek(&tokens, 1);
        size_t size = strlen(string.text);
        if (*string.text != '"' || size <= strlen("\"\"") || string.text[size - 1] != '"')
            continue;
        const char *written = text_copy(arena, string.text + 1, size - 2);
        Mention mention = {
            text_replace(arena, text_replace(arena, written, "\\\\", "/"), "\\", "/"), string.at,
            tokens_match(&tokens, 0, "`include"), conditions > 0};
        if (!resolve(search, &source, mention, &file))
            continue;
        if (!(file.name = name_below(arena, written))) {
            file.name = name_below(arena, mention.path);
            file.name = file.name ? file.name : plain_name(arena, path_name(mention.path));
            rename_in_copy(search, index, string, file.name);
        }
        add_copy(search, file);
        if (mention.is_include && depth < DEEPEST_INCLUDE)
            follow(search, index_of(design, source.language, file.name), outline, seen, depth + 1);
    }
}

static void follow_parameter(const Search *search, const UserText *text) {
    Arena *arena = search->arena;
    UserFile source = {.language = text->language, .path = text->source_path}, file;
    if (!resolve(search, &source, (Mention){.path = text->text, .at = text->at}, &file))
        return;
    if (!(file.name = name_below(arena, text->text))) {
        file.name = plain_name(arena, path_name(text->text));
        if (!text_equal(*text->passed, file.name))
            diag_note(search->design->diag, text->at,
                      "the output folder cannot have this path, so the module is given \"%s\"",
                      file.name);
        *text->passed = file.name;
    }
    add_copy(search, file);
}

/* A source may put a name together. */
static void copy_as_listed(const Search *search, int index) {
    UserFile file = search->design->user_files.items[index];
    const char *folder = path_join(search->arena, search->design->reader.folder, "");
    if (text_starts_with(file.path, folder) &&
        (file.name = name_below(search->arena, file.path + strlen(folder))))
        add_copy(search, file);
}

/* Names that differ only in letter case are one file on some systems. */
static const UserFile *find_rival(const Design *design, const UserFile *file) {
    FOR_EACH (other, design->user_files)
        if (other != file && other->language == file->language &&
            text_equal_nocase(other->name, file->name))
            return other;
    return NULL;
}

static bool has_other_copy(const Design *design, const UserFile *file) {
    FOR_EACH (other, design->user_files)
        if (other != file && other->language == file->language && other->path == file->path)
            return true;
    return false;
}

/* A listed file gives up its bare name to a rival, if it is there under another. */
static void settle_rivals(const Search *search) {
    Design *design = search->design;
    __typeof__(design->user_files) kept = {0};
    FOR_EACH (file, design->user_files)
        if (file >= design->user_files.items + search->listed || !file->is_data ||
            !find_rival(design, file) || !has_other_copy(design, file))
            LIST_PUSH(search->arena, kept, *file);
    design->user_files = kept;
    FOR_EACH (file, kept) {
        const UserFile *rival = find_rival(design, file);
        if (rival && rival < file)
            diag_error(design->diag, file->at,
                       "'%s' and '%s' would both be copied as '%s'; rename one", rival->path,
                       file->path, file->name);
    }
}

Outline *named_files_gather(Design *design) {
    int listed = design->user_files.count, sources = 0;
    Search search = {design, design->arena, listed, NEW_ARRAY(design->arena, bool, listed)};
    Outline *outlines = NEW_ARRAY(design->arena, Outline, listed);
    for (int i = 0; i < listed; i++)
        if (!design->user_files.items[i].is_data)
            follow(&search, i, &outlines[i], &(Indices){0}, 0);
    for (int i = 0; i < listed; i++) {
        if (!design->user_files.items[i].is_data)
            outlines[sources++] = outlines[i];
        else if (!search.is_named[i])
            copy_as_listed(&search, i);
    }
    FOR_EACH (text, design->user_texts)
        follow_parameter(&search, text);
    settle_rivals(&search);
    return outlines;
}
