/* From a spec to a design's files, in memory. Nothing here prints or writes: all that there is to
 * say goes into the Diag. */
#pragma once

#include "emit/hdl.h"
#include "target/target.h"

typedef struct {
    const char *spec_path;
    const char *board;    /* an id or a board file, in place of the spec's; or NULL */
    TextList changes;     /* each KEY=VALUE, as --set takes it */
    const char *language; /* as --lang takes it; NULL means both */
    bool inline_memories;
    bool testbench;
} GenerateRequest;

typedef struct {
    Plan *plan;
    const Target *target;
    bool languages[LANGUAGES]; /* those that were asked for, and that this design can have */
    HdlStyle style;
    OutputFiles files;
} Generation;

/* Makes every file of the output folder. What preview.png cannot show is told by the design's
 * `preview_notes`. STATUS_USAGE means that the request itself is wrong. */
Status generate(Arena *arena, Diag *diag, const GenerateRequest *request, Generation *generation);

/* Its steps, for those who need less. The first leaves `files` empty. */
Status generate_plan(Arena *arena, Diag *diag, const GenerateRequest *request,
                     Generation *generation);
OutputFiles generate_hdl(const Generation *generation);
/* Reads a request's `language`. */
Status generate_languages(Diag *diag, const char *asked, bool languages[LANGUAGES]);
