#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/files.h"
#include "os/os.h"

enum { USUAL_COLUMNS = 80 };

int os_process_id(void) {
    return getpid();
}

const char *os_variable(const char *name) {
    return getenv(name);
}

const char *os_cache_folder(Arena *arena) {
    const char *cache = getenv("XDG_CACHE_HOME"), *home = getenv("HOME");
    if (cache && os_is_absolute(cache))
        return cache;
    return home && os_is_absolute(home) ? path_join(arena, home, ".cache") : NULL;
}

int os_terminal_columns(FILE *stream) {
    const char *terminal = getenv("TERM");
    if (!isatty(fileno(stream)) || (terminal && text_equal(terminal, "dumb")))
        return 0;
    struct winsize size;
    bool known = ioctl(fileno(stream), TIOCGWINSZ, &size) == 0 && size.ws_col;
    return known ? size.ws_col : USUAL_COLUMNS;
}
