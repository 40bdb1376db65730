#include "design/user/sources.h"

#include <stdlib.h>

#include "design/user/named_files.h"

enum { MOST_WARNINGS = 32 };

typedef struct {
    UserFile file;
    Outline outline;
    bool is_placed;
} Compiled;

typedef struct {
    const char *name; /* in VHDL, in lower case */
    Compiled *source;
} Definition;

/* The sources of one language. */
typedef struct {
    Design *design;
    Language language;
    LIST(Compiled) sources;
    LIST(Definition) definitions; /* sorted by name, then in the spec's order */
} Library;

static const char *key_of(const Library *library, const char *name) {
    return library->language == VHDL ? text_lower(library->design->arena, name) : name;
}

static int compare_definitions(const void *a, const void *b) {
    const Definition *first = a, *second = b;
    int order = strcmp(first->name, second->name);
    return order || !first->source ? order : (int)(first->source - second->source);
}

static void index_definitions(Library *library) {
    FOR_EACH (source, library->sources) {
        const Names lists[] = {source->outline.units, source->outline.macros};
        for (int i = 0; i < COUNT_OF(lists); i++)
            FOR_EACH (name, lists[i])
                LIST_PUSH(library->design->arena, library->definitions,
                          (Definition){key_of(library, name->text), source});
    }
    if (library->definitions.count)
        qsort(library->definitions.items, (size_t)library->definitions.count, sizeof(Definition),
              compare_definitions);
}

/* `user` itself if it has a definition, else the first source that has. NULL if none has. */
static Compiled *find_definer(const Library *library, const char *name, Compiled *user) {
    const Definition *all = library->definitions.items;
    size_t count = (size_t)library->definitions.count;
    Definition own = {key_of(library, name), user}, any = {own.name, NULL};
    const Definition *found =
        count ? bsearch(&any, all, count, sizeof any, compare_definitions) : NULL;
    if (!found)
        return NULL;
    if (bsearch(&own, all, count, sizeof own, compare_definitions))
        return user;
    while (found > all && text_equal(found[-1].name, own.name))
        found--;
    return found->source;
}

static void place(Library *library, Compiled *source) {
    if (!source || source->is_placed)
        return;
    source->is_placed = true;
    FOR_EACH (need, source->outline.needs)
        place(library, find_definer(library, need->text, source));
    LIST_PUSH(library->design->arena, library->design->user_files, source->file);
}

static bool is_repeat(const Library *library, TextList *named, const char *name) {
    FOR_EACH (earlier, *named)
        if (same_name(library->language, *earlier, name))
            return true;
    LIST_PUSH(library->design->arena, *named, name);
    return false;
}

static void warn_of_undefined(const Library *library) {
    Design *design = library->design;
    TextList named = {0};
    FOR_EACH (source, library->sources)
        FOR_EACH (unit, source->outline.instances)
            if (named.count < MOST_WARNINGS && !find_definer(library, unit->text, source) &&
                !is_repeat(library, &named, unit->text))
                diag_warning(design->diag, unit->at,
                             "no %s file defines '%s', so the design cannot be simulated; list "
                             "its file under 'files', unless your FPGA's tools supply it",
                             language_title(library->language), unit->text);
}

/* One file's need decides for all, as a package must be compiled like its users. */
static bool needs_vhdl_2008(const Library *library) {
    Arena *scratch = arena_new();
    bool needs = false;
    FOR_EACH (source, library->sources)
        needs = needs || outline_needs_vhdl_2008(scratch, user_file_tokens(scratch, &source->file));
    arena_free(scratch);
    return needs;
}

void user_sources_complete(Design *design) {
    const Outline *outline = named_files_gather(design);
    Library libraries[LANGUAGES] = {{design, VERILOG, {0}, {0}}, {design, VHDL, {0}, {0}}};
    __typeof__(design->user_files) files = design->user_files;
    memset(&design->user_files, 0, sizeof files);
    FOR_EACH (file, files) {
        if (file->is_data)
            LIST_PUSH(design->arena, design->user_files, *file);
        else
            LIST_PUSH(design->arena, libraries[file->language].sources,
                      (Compiled){*file, *outline++, false});
    }
    for (Library *library = libraries; library < libraries + LANGUAGES; library++) {
        index_definitions(library);
        FOR_EACH (source, library->sources)
            place(library, source);
        if (!design->left_out[library->language])
            warn_of_undefined(library);
    }
    design->has_vhdl_2008 = needs_vhdl_2008(&libraries[VHDL]);
}
