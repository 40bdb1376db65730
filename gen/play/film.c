#include "play/film.h"

#include <ctype.h>
#include <inttypes.h>

#include "base/files.h"
#include "os/os.h"

Film film_named(Arena *arena, const char *path, TextList sources) {
    for (const char *mark = path; (mark = strchr(mark, '%')); mark++) {
        const char *end = mark + 1 + (mark[1] == '0');
        int digits = isdigit((unsigned char)*end) ? *end++ - '0' : 1;
        if (*end == 'd')
            return (Film){text_copy(arena, path, (size_t)(mark - path)), end + 1, digits, sources};
    }
    return (Film){0};
}

bool film_save(const Film *film, Diag *diag, int64_t number, Image picture) {
    if (!film->before)
        return true;
    Arena *arena = arena_new();
    const char *error = NULL, *path = text_format(arena, "%s%0*" PRId64 "%s", film->before,
                                                  film->digits, number, film->after);
    FOR_EACH (source, film->sources)
        if (os_is_same_file(path, *source))
            fail(arena, &error, "'%s' is one of the files being read; name another with -o", path);
    bool saved = !error && file_write(arena, path, image_encode_png(arena, picture), &error);
    if (!saved)
        diag_error(diag, NOWHERE, "%s", error);
    arena_free(arena);
    return saved;
}
