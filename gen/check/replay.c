#include "check/replay.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/files.h"
#include "check/recording.h"
#include "os/os.h"
#include "sim/ghdl.h"
#include "template/template.h"

/* GHDL takes about a third of a microsecond for each net and clock. */
enum {
    NET_CLOCKS = 20000000,
    CLOCKS_OF_A_SMALL_MODE = 50000,
    PICTURE_LINES = 16,
    RUNS_AT_ONCE = 4
};

typedef struct {
    Scratch scratch;
    Recording **recordings; /* by subject */
} Replay;

static const char *bench_name(Arena *arena, int subject) {
    return text_format(arena, "vgagen_replay_%d", subject);
}

static const char *scratch_file(Arena *arena, const Replay *replay, int subject,
                                const char *extension) {
    return text_format(arena, "%s/%s.%s", replay->scratch.path, bench_name(arena, subject),
                       extension);
}

/* A frame, or several of a small mode, as far as some seconds allow; always into the picture. */
static int64_t usual_clocks(const Bench *bench) {
    Axis v = bench->design->timing.v;
    int64_t frame = bench->frame_clocks,
            wanted = frame > CLOCKS_OF_A_SMALL_MODE ? frame : CLOCKS_OF_A_SMALL_MODE,
            affordable = NET_CLOCKS / circuit_count_nets(bench->plan->circuit),
            least = frame * min_int(axis_start(v) + PICTURE_LINES, axis_total(v)) / axis_total(v);
    return wanted <= affordable ? wanted : affordable > least ? affordable : least;
}

static int64_t clocks_for(const Bench *bench, const Subject *subject) {
    if (subject->is_users)
        return REPLAY_ALL;
    return bench->request.replay_clocks ? bench->request.replay_clocks : usual_clocks(bench);
}

static void *open_replay(Bench *bench, const void *owner) {
    (void)owner;
    Replay *replay = NEW(bench->arena, Replay);
    if (!scratch_open(bench->arena, bench->diag, &replay->scratch)) {
        bench->failed = true;
        return NULL;
    }
    replay->recordings = NEW_ARRAY(bench->arena, Recording *, bench->subjects.count);
    for (int i = 0; i < bench->subjects.count; i++) {
        const Subject *subject = bench->subjects.items[i];
        replay->recordings[i] = recording_open(bench->arena, bench->simulator, subject,
                                               scratch_file(bench->arena, replay, i, "pins"),
                                               clocks_for(bench, subject));
    }
    return replay;
}

static void before_tick(Bench *bench, void *state) {
    for (int i = 0; i < bench->subjects.count; i++)
        recording_add_clock(((Replay *)state)->recordings[i]);
}

static void before_edge(Bench *bench, void *state, const Port *clock) {
    for (int i = 0; i < bench->subjects.count; i++)
        recording_add_edge(((Replay *)state)->recordings[i], clock->name);
}

static bool write_bench(Bench *bench, const Replay *replay, int index) {
    Arena *arena = bench->arena;
    const Subject *subject = bench->subjects.items[index];
    const char *path = scratch_file(arena, replay, index, "vhd"), *error;
    Value *values = value_map(arena);
    value_add_text(values, "name", bench_name(arena, index));
    value_add_text(values, "unit", subject->shell ? SHELL_NAME : subject->unit);
    value_add_text(values, "shell", subject->shell);
    Value *codes = value_add_list(values, "path");
    for (const char *at = scratch_file(arena, replay, index, "pins"); *at; at++)
        value_add_int(codes, NULL, (unsigned char)*at);
    value_add_flag(values, "has_clock", subject->has_clock);
    return (recording_close(replay->recordings[index], values, &error) &&
            file_create(arena, path, bytes_of_text(template_render("sim/replay.vhd", values)),
                        &error)) ||
           diag_error(bench->diag, NOWHERE, "%s", error);
}

static bool report_stop(Bench *bench, const Subject *subject, const Process *run) {
    process_report(bench->diag, run,
                   text_format(bench->arena, "GHDL's simulator stops in '%s':", subject->unit));
    if (subject->is_users && strstr(run->output, "bound"))
        diag_note(bench->diag, subject->at,
                  "an input may have any value that fits its width; so may `x` and `y` of a custom "
                  "layer, outside the layer");
    return false;
}

/* The bench's last line is MARK, then "same" or "CLOCK fs PORT BITS RECORDED_BITS". */
static bool read_verdict(Bench *bench, Subject *subject, const Process *run) {
    static const char MARK[] = "vgagen replay: ";
    enum { CLOCK, UNIT, PORT, BITS, RECORDED_BITS, WORDS };
    Arena *arena = bench->arena;
    const char *line = strstr(run->output, MARK);
    line = line ? text_copy(arena, line + strlen(MARK), strcspn(line + strlen(MARK), "\r\n")) : "";
    TextList fields = text_split(arena, line, " ");
    if (fields.count != WORDS)
        return (text_equal(line, "same") && !run->exit_status) || report_stop(bench, subject, run);
    const char **words = fields.items, *port = words[PORT], *bits = words[BITS];
    subject->finding.clock = strtoll(words[CLOCK], NULL, 10);
    subject->finding.is_undefined = bits[strspn(bits, "01")];
    subject->finding.what =
        subject->finding.is_undefined
            ? text_format(arena, "'%s' is undefined (%s)", port, bits)
            : text_format(arena, "'%s' is %s in GHDL's simulator, but %s as GHDL synthesises it",
                          port, bits, words[RECORDED_BITS]);
    return true;
}

static bool simulate(Bench *bench, Replay *replay) {
    bool going = true;
    for (int i = 0; i < bench->subjects.count; i++)
        going &= write_bench(bench, replay, i);
    Ghdl ghdl;
    const char *folder = path_join(bench->arena, bench->request.folder, language_folder(VHDL));
    if (!going ||
        ghdl_open(bench->arena, bench->diag, folder, bench->design->name, &ghdl) != STATUS_OK)
        return false;
    for (int first = 0; first < bench->subjects.count && going; first += RUNS_AT_ONCE) {
        int count = min_int(RUNS_AT_ONCE, bench->subjects.count - first);
        Process runs[RUNS_AT_ONCE];
        for (int i = 0; i < count; i++)
            if (!ghdl_simulation(bench->arena, bench->diag, &ghdl,
                                 scratch_file(bench->arena, replay, first + i, "vhd"), &runs[i]))
                return false;
        process_run(bench->arena, runs, count);
        /* The whole design comes last, and would stop for the same reason as one of its modules. */
        for (int i = 0; i < count && going; i++)
            going = read_verdict(bench, bench->subjects.items[first + i], &runs[i]);
    }
    return going;
}

static void remark(Bench *bench, const Subject *subject, int64_t clocks) {
    if (subject->is_users)
        bench_remark(bench, "GHDL's simulator ran '%s' for all %" PRId64 " clocks, and agrees",
                     subject->unit, clocks);
    else
        bench_remark(
            bench,
            "Verilator ran GHDL's netlist; GHDL's simulator ran the whole design for %s %" PRId64
            " clocks, and agrees on every pin%s",
            clocks < bench->clock ? "the first" : "all", clocks,
            clocks < bench->clock ? " ('check --replay all' runs the rest)" : "");
}

/* It runs after a failure too, which may be the netlist's and not the VHDL's. */
static void conclude(Bench *bench, void *state) {
    Replay *replay = state;
    bench->progress = progress_start("replaying the VHDL in GHDL", 0);
    bench->failed |= !simulate(bench, replay);
    progress_finish(&bench->progress);
    for (int i = 0; i < bench->subjects.count; i++)
        remark(bench, bench->subjects.items[i], recording_clocks(replay->recordings[i]));
    scratch_close(&replay->scratch);
}

const RigKind replay_rig = {.open = open_replay,
                            .before_tick = before_tick,
                            .before_edge = before_edge,
                            .conclude = conclude};
