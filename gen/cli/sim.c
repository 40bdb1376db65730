#include <inttypes.h>

#include "base/files.h"
#include "check/rigs/bus/writes.h"
#include "check/rigs/rigs.h"
#include "cli/job.h"
#include "play/play.h"
#include "sim/verilate.h"

enum { LAST_CHANGE_FRAME = 1000000 };

static const Flag flags[] = {
    {"lang", 0, "L", "verilog (default) or vhdl"},
    {"input", 0, "NAME=VALUE[@N]", "set an input or a slice, from frame N on; may be repeated"},
    {"bus", 0, "FILE", "make the writes in FILE over the bus"},
    {"headless", 0, NULL, "open no window"},
    {"frames", 0, "N", "stop after N frames (default: run until interrupted)"},
    {"output", 'o', "FILE.png", "write the last frame; with %d or %03d in the name, every frame"},
    {"trace", 0, "FILE", "write a waveform: FST if FILE ends in .fst, else VCD"},
    {0},
};

static Status read_frames(const Invocation *invocation, int64_t *frames) {
    const char *text = flag_value(invocation, "frames");
    if (text && (!parse_integer(text, frames) || *frames < 1))
        return usage_error(invocation, "--frames takes a whole number, 1 or more, not '%s'", text);
    return STATUS_OK;
}

static Status read_change(const Invocation *invocation, const Design *design, const char *text,
                          InputChange *change) {
    const char *at = strchr(text, '@');
    change->frame = 1;
    if (at && (!parse_integer(at + 1, &change->frame) || change->frame < 1 ||
               change->frame > LAST_CHANGE_FRAME))
        return usage_error(invocation,
                           "--input takes a frame from 1 to %d after '@', as in go=1@5, not '%s'",
                           LAST_CHANGE_FRAME, text);
    return read_input(invocation, design, true,
                      text_copy(invocation->arena, text, strcspn(text, "@")), &change->use,
                      &change->value);
}

static Status read_schedule(const Invocation *invocation, const Design *design, Run *run) {
    TextList inputs = flag_values(invocation, "input");
    FOR_EACH (text, inputs) {
        InputChange change = {0};
        Status status = read_change(invocation, design, *text, &change);
        if (status != STATUS_OK)
            return status;
        if (run->most_frames && change.frame > run->most_frames)
            diag_warning(invocation->diag, NOWHERE,
                         "the run ends with frame %" PRId64 ", before '%s'; give more --frames",
                         run->most_frames, *text);
        LIST_PUSH(invocation->arena, run->schedule.changes, change);
    }
    return STATUS_OK;
}

/* Found out before the run, which may be long. */
static Status spare_sources(const Invocation *invocation, const char *flag, TextList sources) {
    const char *path = flag_value(invocation, flag);
    FOR_EACH (source, sources)
        if (path && os_is_same_file(path, *source))
            return run_error(invocation,
                             "'%s' is one of the files being read; name another with --%s", path,
                             flag);
    return STATUS_OK;
}

static Status open_bench(const Invocation *invocation, Generation *job, int64_t frames,
                         Bench *bench) {
    const char *path = flag_value(invocation, "bus");
    const BusWrites *writes = path ? bus_writes_read(job->plan->design, path, frames) : NULL;
    if (path && !writes)
        return STATUS_FAILED;
    job->languages[VHDL] &= !job->languages[VERILOG];
    Scratch scratch;
    Status status = job_write_scratch(job, &scratch);
    if (status != STATUS_OK)
        return status;
    status = bench_open(bench, job->plan,
                        (BenchRequest){.rigs = all_rigs,
                                       .language = job->languages[VERILOG] ? VERILOG : VHDL,
                                       .folder = scratch.path,
                                       .waveform = flag_value(invocation, "trace"),
                                       .bus_writes = writes});
    scratch_close(&scratch);
    return status;
}

static Status simulate(const Invocation *invocation, Generation *job, Run run) {
    Bench bench;
    Status status = open_bench(invocation, job, run.most_frames, &bench);
    if (status != STATUS_OK)
        return status;
    run.bench = &bench;
    run_start(&run);
    status = flag_value(invocation, "headless") ? play_headless(&run) : play_in_window(&run);
    if (run.frames)
        printf("%s: %s\n", language_title(bench.request.language), run_summary(&run));
    status = worse_status(status, bench_close(&bench));
    const char *picture = flag_value(invocation, "output");
    if (status != STATUS_OK || !picture || run.film.before)
        return status;
    return write_result(invocation, picture, image_encode_png(invocation->arena, bench.seen),
                        (TextList){0});
}

static Status run_sim(Invocation *invocation) {
    Run run = {0};
    Generation job;
    Status status;
    if (text_equal_nocase(flag_value_or(invocation, "lang", ""), "both"))
        return usage_error(invocation, "sim runs one language: give --lang verilog or vhdl");
    if ((status = read_frames(invocation, &run.most_frames)) != STATUS_OK ||
        (status = job_open(invocation, invocation->operand, &job)) != STATUS_OK)
        return status;
    TextList sources = job_sources(&job, invocation->operand);
    if (flag_value(invocation, "bus"))
        LIST_PUSH(invocation->arena, sources, flag_value(invocation, "bus"));
    if ((status = read_schedule(invocation, job.plan->design, &run)) != STATUS_OK ||
        (status = spare_sources(invocation, "output", sources)) != STATUS_OK ||
        (status = spare_sources(invocation, "trace", sources)) != STATUS_OK)
        return status;
    warn_of_extension(invocation, "output", "PNG", ".png");
    SimulatorRequest traced = {.waveform = flag_value(invocation, "trace")};
    if (verilate_waveform_format(&traced) == WAVEFORM_VCD)
        warn_of_extension(invocation, "trace", "VCD", ".vcd or .fst");
    run.film = film_named(invocation->arena, flag_value_or(invocation, "output", ""), sources);
    return simulate(invocation, &job, run);
}

const Command sim_command = {
    "sim",
    "SPEC",
    "Run the HDL in a window, with keys as buttons and a pseudo-terminal as its UART.",
    flags,
    true,
    .run = run_sim};
