#include "check/check.h"

#include <inttypes.h>

#include "base/files.h"
#include "check/scenario.h"
#include "sim/lint.h"

Status check_language(const Plan *plan, BenchRequest request) {
    const Design *design = plan->design;
    const char *folder = path_join(plan->arena, request.folder, language_folder(request.language));
    int warnings = design->diag->warnings;
    Status status =
        lint_folder_leniently(plan->arena, design->diag, request.language, folder, design->name);
    const char *lint =
        design->diag->warnings > warnings ? "has warnings in your files" : "is clean";
    Bench bench;
    if (status != STATUS_OK || (status = bench_open(&bench, plan, request)) != STATUS_OK)
        return status;
    scenario_run(&bench);
    if ((status = bench_close(&bench)) != STATUS_OK)
        return status;
    printf("%s: lint %s, and %d frames (%" PRId64 " clocks) match the model\n",
           language_title(request.language), lint, bench.frames_compared, bench.clock);
    FOR_EACH (remark, bench.remarks)
        printf("  %s\n", *remark);
    return STATUS_OK;
}
