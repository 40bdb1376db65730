#include <inttypes.h>

#include "base/files.h"
#include "cli/job.h"
#include "plan/memory.h"

static const Flag flags[] = {
    {"output", 'o', "DIR", "the folder to write (default: build)"},
    LANG_FLAG,
    {"inline", 0, NULL, "put every memory's contents into the Verilog, with no .mem file"},
    {"testbench", 0, NULL, "add testbench/, with a plain bench that saves a frame"},
    {"check", 0, NULL, "then lint and simulate what was written"},
    {0},
};

static void print_board(const Target *target, const char *folder) {
    const Plan *plan = target->plan;
    const Board *board = target->board;
    const char *project = path_to_type(plan->arena, path_join(plan->arena, folder, "board"));
    printf("  board:  %s, %g%s %s blocks\n", board->title, target->ram_blocks,
           board_limits_ram(board) ? text_format(plan->arena, " of %d", board->ram.blocks) : "",
           board->family->ram->name);
    const Flow *flow = board->family->flow;
    const char *programs = flow->programs ? flow->programs : flow->title;
    if (flow == &no_flow)
        printf("  build:  with your own tool; the top module is in %s\n", project);
    else if (OS_IS_WINDOWS)
        printf("  build:  %s (runs %s)\n",
               path_to_type(plan->arena, path_join(plan->arena, folder, "board/build.bat")),
               programs);
    else
        printf("  build:  make -C %s (runs %s)\n", project, programs);
}

static void print_summary(const Target *target, const char *folder, OutputSummary summary,
                          bool has_testbench) {
    const Plan *plan = target->plan;
    const Design *design = plan->design;
    int64_t bits[MEMORY_SRAM + 1] = {0};
    FOR_EACH (memory, plan->memories)
        if (memory_is_used(*memory))
            bits[(*memory)->shape.kind] += (int64_t)(*memory)->shape.words * (*memory)->shape.bits;
    printf("%s: %s\n", design->name, design->output_kind->describe(design));
    printf("  memory: %" PRId64 " bits in block RAM", bits[MEMORY_BLOCK]);
    if (bits[MEMORY_LUT])
        printf(", %" PRId64 " in logic", bits[MEMORY_LUT]);
    if (bits[MEMORY_SRAM])
        printf(", %" PRId64 " in SRAM", bits[MEMORY_SRAM]);
    printf("\n");
    if (target->board)
        print_board(target, folder);
    printf("  files:  %d written, %d unchanged, %d removed in %s\n", summary.written,
           summary.unchanged, summary.removed, folder);
    if (has_testbench)
        printf("  bench:  %s %s\n", OS_IS_WINDOWS ? "the scripts in" : "make -C",
               path_to_type(plan->arena, path_join(plan->arena, folder, "testbench")));
    const char *preview = path_join(plan->arena, folder, "preview.png");
    printf("  see:    %s\n", OS_IS_WINDOWS ? path_to_type(plan->arena, preview) : preview);
}

static Status run(Invocation *invocation) {
    Generation job;
    Status status = job_generate(invocation, invocation->operand, &job);
    if (status != STATUS_OK)
        return status;
    const char *folder = flag_value_or(invocation, "output", "build");
    OutputSummary summary;
    if (!output_write(invocation->arena, invocation->diag, folder, job.files, &summary))
        return STATUS_FAILED;
    job_note_preview(&job);
    print_summary(job.target, folder, summary, flag_value(invocation, "testbench") != NULL);
    return flag_value(invocation, "check")
               ? job_check(&job, folder, path_join(invocation->arena, folder, "check"), 0)
               : STATUS_OK;
}

const Command generate_command = {
    "",    "SPEC", "Turn a YAML spec into an FPGA display design, in Verilog and VHDL.",
    flags, true,   .run = run};
