#include "check/check.h"

#include <inttypes.h>

#include "base/files.h"
#include "check/opinion.h"
#include "check/scenario.h"
#include "lint/lint.h"

/* As long as a board's wrapper holds its own. */
enum { FIRST_RESET_CLOCKS = 256 };

static Status simulate(Bench *bench, const Plan *plan, BenchRequest request) {
    Status status = bench_open(bench, plan, request);
    if (status != STATUS_OK)
        return status;
    opinion_ask(bench);
    if (request.reset_first)
        bench_reset(bench, FIRST_RESET_CLOCKS);
    scenario_run(bench);
    progress_finish(&bench->progress);
    FOR_EACH (rig, bench->rigs)
        if (rig->kind->conclude)
            rig->kind->conclude(bench, rig->state);
    const Subject *unready = request.reset_first ? NULL : opinion_needs_reset(bench);
    if (!unready) {
        opinion_report(bench);
        return bench_close(bench);
    }
    diag_warning(bench->diag, unready->at,
                 "in the %s of '%s', %s until the first reset, so the design must start with one, "
                 "and is checked so; give its registers power-up values",
                 language_title(request.language), unready->unit, unready->finding.what);
    bench->failed = true; /* so that its rigs say nothing */
    bench_close(bench);
    request.reset_first = true;
    return simulate(bench, plan, request);
}

Status check_language(const Plan *plan, BenchRequest request) {
    const Design *design = plan->design;
    const char *folder = path_join(plan->arena, request.folder, language_folder(request.language));
    int warnings = design->diag->warnings;
    Status status =
        lint_folder_leniently(plan->arena, design->diag, request.language, folder, design->name);
    const char *lint =
        design->diag->warnings > warnings ? "has warnings in your files" : "is clean";
    Bench bench;
    if (status != STATUS_OK || (status = simulate(&bench, plan, request)) != STATUS_OK)
        return status;
    printf("%s: lint %s, and %d frames (%" PRId64 " clocks) match the model\n",
           language_title(request.language), lint, bench.frames_compared, bench.clock);
    FOR_EACH (remark, bench.remarks)
        printf("  %s\n", *remark);
    return STATUS_OK;
}
