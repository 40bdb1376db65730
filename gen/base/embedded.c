#include "base/embedded.h"

#include "base/arena.h"
#include "base/text.h"

const EmbeddedFile *embedded_find(const char *path) {
    for (const EmbeddedFile *file = embedded_files; file->path; file++)
        if (text_equal(file->path, path))
            return file;
    return NULL;
}

const EmbeddedFile *embedded_require(const char *path) {
    const EmbeddedFile *file = embedded_find(path);
    if (!file)
        internal_error("%s is not built in", path);
    return file;
}
