#include "check/check.h"

#include <inttypes.h>

#include "base/files.h"
#include "check/opinion.h"
#include "check/scenario.h"
#include "check/twins.h"
#include "lint/lint.h"

/* As long as a board's wrapper holds its own. */
enum { FIRST_RESET_CLOCKS = 256 };

typedef struct {
    Bench bench;
    const History *history;
    const Subject *unready; /* a user's module that went wrong only before the first reset */
} Simulation;

static Status simulate(Simulation *run, const Plan *plan, BenchRequest request) {
    Bench *bench = &run->bench;
    Status status = bench_open(bench, plan, request);
    if (status != STATUS_OK)
        return status;
    run->history = twins_follow(bench);
    opinion_ask(bench);
    if (request.reset_first)
        bench_reset(bench, FIRST_RESET_CLOCKS);
    scenario_run(bench);
    progress_finish(&bench->progress);
    FOR_EACH (rig, bench->rigs)
        if (rig->kind->conclude)
            rig->kind->conclude(bench, rig->state);
    run->unready = request.reset_first ? NULL : opinion_needs_reset(bench);
    if (run->unready)
        bench->failed = true; /* so that its rigs say nothing */
    else
        opinion_report(bench);
    return bench_close(bench);
}

/* From power-up; or, if a module of the user's cannot start so, from a reset. */
static Status simulate_as_it_can_start(Simulation *run, const Plan *plan, BenchRequest request) {
    Status status = simulate(run, plan, request);
    const Subject *unready = run->unready;
    if (!unready)
        return status;
    request.reset_first = true;
    if ((status = simulate(run, plan, request)) == STATUS_OK)
        diag_warning(run->bench.diag, unready->at,
                     "in the %s of '%s', %s until the first reset, so the design must start with "
                     "one, and was checked so; give its registers power-up values",
                     language_title(request.language), unready->unit, unready->finding.what);
    return status;
}

static Status check_language(Simulation *run, const Plan *plan, BenchRequest request) {
    const Design *design = plan->design;
    const char *folder = path_join(plan->arena, request.folder, language_folder(request.language));
    int warnings = design->diag->warnings;
    Status status =
        lint_folder_leniently(plan->arena, design->diag, request.language, folder, design->name);
    const char *lint =
        design->diag->warnings > warnings ? "has warnings in your files" : "is clean";
    if (status != STATUS_OK || (status = simulate_as_it_can_start(run, plan, request)) != STATUS_OK)
        return status;
    printf("%s: lint %s, and %d frames (%" PRId64 " clocks) match the model\n",
           language_title(request.language), lint, run->bench.frames_compared, run->bench.clock);
    FOR_EACH (remark, run->bench.remarks)
        printf("  %s\n", *remark);
    return STATUS_OK;
}

/* Two runs compare only if they started alike. */
static Status compare_languages(Simulation runs[LANGUAGES], const Plan *plan) {
    for (Language language = 0; language < LANGUAGES; language++) {
        BenchRequest request = runs[language].bench.request;
        if (request.reset_first || !runs[!language].bench.request.reset_first)
            continue;
        request.reset_first = true;
        Status status = simulate(&runs[language], plan, request);
        if (status != STATUS_OK)
            return status;
    }
    twins_compare(plan->arena, plan->diag, runs[VERILOG].history, runs[VHDL].history);
    return STATUS_OK;
}

Status check_design(const Plan *plan, const bool languages[LANGUAGES], BenchRequest request) {
    Simulation runs[LANGUAGES] = {0};
    Status worst = STATUS_OK;
    for (request.language = 0; request.language < LANGUAGES; request.language++)
        if (languages[request.language])
            worst = worse_status(worst, check_language(&runs[request.language], plan, request));
    return worst == STATUS_OK && languages[VERILOG] && languages[VHDL]
               ? compare_languages(runs, plan)
               : worst;
}
