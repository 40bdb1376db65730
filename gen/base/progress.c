#include "base/progress.h"

#include "os/os.h"

static const double REDRAW_SECONDS = 0.1, ESTIMATE_AFTER_SECONDS = 1;

/* A line that wraps could not be wiped, so the label gives way. */
static void show(Progress *progress, const char *figures) {
    int room = os_terminal_columns(progress->stream) - 1 - (int)strlen(figures);
    fprintf(progress->stream, "\r%.*s%s\033[K", room > 0 ? room : 0, progress->label, figures);
    fflush(progress->stream);
    progress->visible = true;
}

Progress progress_start_on(FILE *stream, const char *label, int64_t total) {
    if (!stream || !os_terminal_columns(stream))
        return (Progress){0};
    Progress progress = {stream, label, total, .started = os_now()};
    if (total <= 0)
        show(&progress, "...");
    return progress;
}

Progress progress_start(const char *label, int64_t total) {
    return progress_start_on(stderr, label, total);
}

void progress_draw(Progress *progress, int64_t done) {
    if (!progress->stream || progress->total <= 0)
        return;
    double now = os_now(), spent = now - progress->started;
    if (progress->visible && now - progress->drawn < REDRAW_SECONDS)
        return;
    progress->drawn = now;
    double share = done < progress->total ? (double)done / (double)progress->total : 1;
    char figures[64];
    if (spent >= ESTIMATE_AFTER_SECONDS && share > 0)
        snprintf(figures, sizeof figures, " %3d%%, %.0f s left", (int)(100 * share),
                 spent / share - spent);
    else
        snprintf(figures, sizeof figures, " %3d%%", (int)(100 * share));
    show(progress, figures);
}

void progress_finish(Progress *progress) {
    if (!progress->visible)
        return;
    fputs("\r\033[K", progress->stream);
    fflush(progress->stream);
    progress->visible = false;
}
