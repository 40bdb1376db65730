/* `modes` and `schema`. */
#include "cli/command.h"
#include "emit/report.h"
#include "emit/schema.h"
#include "kinds/kinds.h"

static const char *axis_text(Arena *arena, Axis axis) {
    return text_format(arena, "%d/%d/%d/%d %c", axis.active, axis.front, axis.sync, axis.back,
                       axis.positive ? '+' : '-');
}

static void print_modes(Arena *arena, TimingList modes) {
    const char *row = "%-18s %-9s %12s %10s  %-22s %s\n";
    printf(row, "mode", "from", "pixel clock", "refresh", "h", "v (active/front/sync/back)");
    FOR_EACH (mode, modes)
        printf(row, mode->name, mode->origin, text_frequency(arena, mode->pixel_clock_hz),
               text_format(arena, "%.2f Hz", timing_refresh_hz(mode)), axis_text(arena, mode->h),
               axis_text(arena, mode->v));
}

static Status run_modes(Invocation *invocation) {
    Arena *arena = invocation->arena;
    TimingList modes = {0};
    if (invocation->operand) {
        Timing timing;
        const char *note = NULL, *error;
        if (!timing_parse(arena, invocation->operand, &timing, &note, &error))
            return run_error(invocation, "%s", error);
        if (note)
            diag_note(invocation->diag, NOWHERE, "%s", note);
        if (timing.ibm)
            diag_warning(invocation->diag, NOWHERE, "%s", timing_doubt(arena, &timing));
        LIST_PUSH(arena, modes, timing);
    } else {
        modes = timing_standard_modes(arena);
    }
    if (!flag_value(invocation, "json")) {
        print_modes(arena, modes);
        return STATUS_OK;
    }
    Value *list = value_list(arena), *last = NULL;
    FOR_EACH (mode, modes)
        last = value_add(list, NULL, report_timing(arena, mode));
    fputs(value_to_json(invocation->operand ? last : list), stdout);
    return STATUS_OK;
}

static Status run_schema(Invocation *invocation) {
    fputs((flag_value(invocation, "markdown") ? schema_markdown : schema_json)(invocation->arena,
                                                                               &all_kinds),
          stdout);
    return STATUS_OK;
}

static const Flag modes_flags[] = {{"json", 0, NULL, "print JSON, as report.json has it"}, {0}};
static const Flag schema_flags[] = {{"markdown", 0, NULL, "print the reference page instead"}, {0}};

const Command modes_command = {
    "modes",     "[MODE]", "List the standard video modes, or work out one as 'timing' would.",
    modes_flags, false,    .run = run_modes};
const Command schema_command = {"schema",     NULL,  "Print the spec's JSON Schema.",
                                schema_flags, false, .run = run_schema};
