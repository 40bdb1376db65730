/* Stands where check/ would, for the `--check` of the command that writes a design. */
#include "check/check.h"
#include "check/rigs/rigs.h"

const RigRow all_rigs[] = {{0}};

Status check_design(const Plan *plan, const bool languages[LANGUAGES], BenchRequest request) {
    (void)languages, (void)request;
    diag_error(plan->diag, NOWHERE, "a page cannot start a simulator; use the installed program");
    return STATUS_TOOL_MISSING;
}
