#include <dlfcn.h>

#include "os/os.h"

#ifdef __APPLE__
const char OS_SDL_LIBRARY[] = "libSDL2-2.0.0.dylib";
#else
const char OS_SDL_LIBRARY[] = "libSDL2-2.0.so.0";
#endif

OsLibrary *os_load_library(Arena *arena, const char *path, const char **error) {
    OsLibrary *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!library)
        fail(arena, error, "%s", dlerror());
    return library;
}

OsFunction os_library_function(OsLibrary *library, const char *name) {
    return (OsFunction)dlsym(library, name);
}
