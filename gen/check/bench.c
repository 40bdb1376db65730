#include "check/bench.h"

#include <inttypes.h>

#include "base/files.h"
#include "check/compare.h"
#include "check/own_modules.h"
#include "check/steer.h"

enum { MOST_FRAMES_TO_WAIT = 8 };

void bench_add_rig(Bench *bench, const RigKind *kind, const void *owner) {
    Rig rig = {kind, owner, kind->open(bench, owner)};
    if (!rig.state)
        return;
    LIST_PUSH(bench->arena, bench->rigs, rig);
    if (kind->tick)
        LIST_PUSH(bench->arena, bench->ticking, rig);
    if (kind->before_tick)
        LIST_PUSH(bench->arena, bench->before_ticking, rig);
}

static void add_rigs_of(Bench *bench, const KindInfo *kind, const void *owner) {
    for (const RigRow *row = bench->request.rigs; row->rig; row++)
        if (row->kind == kind)
            bench_add_rig(bench, row->rig, owner);
}

static SimulatorRequest simulator_request(const Plan *plan, BenchRequest request) {
    const Design *design = plan->design;
    SimulatorRequest wanted = {
        .language = request.language,
        .folder = path_join(plan->arena, request.folder, language_folder(request.language)),
        .top = design->name,
        .waveform = request.waveform,
        .clock_hz = design->clock_hz,
        .with_shadows = request.checking};
    FOR_EACH (port, design->ports)
        LIST_PUSH(plan->arena, wanted.ports,
                  (SimulatorPort){(*port)->name, (*port)->direction == INPUT, (*port)->width});
    FOR_EACH (port, design->ports)
        if (port_is_own_clock(*port))
            LIST_PUSH(plan->arena, wanted.clocks, (*port)->name);
    /* Each probe costs time in every clock. In `sim`, only a module that GHDL runs needs those on
     * its ports. */
    bool watches_modules = request.checking || request.language == VHDL;
    FOR_EACH (probe, plan->circuit->probes)
        if (watches_modules || !own_modules_have_wire(plan, *probe))
            LIST_PUSH(plan->arena, wanted.probes, (*probe)->name);
    if (request.language == VHDL)
        own_modules_describe(plan, &wanted);
    return wanted;
}

Status bench_open(Bench *bench, const Plan *plan, BenchRequest request) {
    const Design *design = plan->design;
    Arena *arena = plan->arena;
    *bench = (Bench){.arena = arena,
                     .diag = design->diag,
                     .plan = plan,
                     .design = design,
                     .request = request,
                     .checking = request.checking,
                     .driven = NEW_ARRAY(arena, uint64_t, design->signals.count),
                     .wished = NEW_ARRAY(arena, uint64_t, design->signals.count),
                     .now = signals_initial(arena, design),
                     .scene = scene_new(arena, design),
                     .seen = image_new(arena, design->screen.width, design->screen.height),
                     .expected = image_new(arena, design->screen.width, design->screen.height)};
    SimulatorRequest wanted = simulator_request(plan, request);
    Status status = simulator_open(arena, design->diag, &wanted, &bench->simulator);
    if (status != STATUS_OK)
        return status;
    FOR_EACH (port, design->ports)
        if (port_is_own_clock(*port))
            LIST_PUSH(arena, bench->other_clocks,
                      (OtherClock){*port, bench_pin(bench, (*port)->name), (*port)->hertz, 0});
    if (request.checking && plan->frame->net->probed)
        bench->frame = bench_pin(bench, plan->frame->net->name);
    add_rigs_of(bench, &design->output.kind->info, &design->output);
    FOR_EACH (part, design->parts)
        add_rigs_of(bench, &(*part)->kind->info, *part);
    FOR_EACH (layer, design->layers) {
        add_rigs_of(bench, NULL, *layer);
        add_rigs_of(bench, &(*layer)->kind->info, *layer);
    }
    FOR_EACH (filter, design->filters)
        add_rigs_of(bench, &(*filter)->kind->info, *filter);
    return STATUS_OK;
}

Status bench_close(Bench *bench) {
    progress_finish(&bench->progress);
    FOR_EACH (rig, bench->rigs)
        if (rig->kind->close)
            rig->kind->close(bench, rig->state);
    Status status = simulator_close(bench->simulator);
    return bench->failed ? STATUS_FAILED : status;
}

static void sample(Bench *bench) {
    memcpy(bench->scene.values, bench->now,
           (size_t)bench->design->signals.count * sizeof *bench->now);
    bench->sample_due = bench->blurred = false;
    bench->samples++;
    FOR_EACH (rig, bench->rigs)
        if (rig->kind->sample)
            rig->kind->sample(bench, rig->state);
}

/* The edges that fall before the next one of `clk`. */
static void run_other_clock(Bench *bench, OtherClock *clock) {
    for (clock->due += clock->hertz / bench->design->clock_hz; clock->due >= 1; clock->due--) {
        FOR_EACH (rig, bench->rigs)
            if (rig->kind->before_edge)
                rig->kind->before_edge(bench, rig->state, clock->port);
        bench->failed |= !simulator_edge(bench->simulator, clock->pin);
    }
}

void bench_set_clock(Bench *bench, const Port *port, double hertz) {
    FOR_EACH (clock, bench->other_clocks)
        if (clock->port == port)
            clock->hertz = hertz;
}

void bench_run(Bench *bench, int64_t clocks) {
    for (; clocks > 0 && !bench->failed; clocks--) {
        FOR_EACH (clock, bench->other_clocks)
            run_other_clock(bench, clock);
        if (bench->sample_due)
            sample(bench);
        FOR_EACH (rig, bench->before_ticking)
            rig->kind->before_tick(bench, rig->state);
        bench->failed |= !simulator_tick(bench->simulator);
        bench->clock++;
        if (bench->frame.storage)
            bench->now[bench->design->frame->index] = pin_get(bench->frame);
        FOR_EACH (rig, bench->ticking)
            rig->kind->tick(bench, rig->state);
    }
}

static void announce_inputs(Bench *bench) {
    FOR_EACH (rig, bench->rigs)
        if (rig->kind->inputs_changed)
            rig->kind->inputs_changed(bench, rig->state);
}

void bench_inputs_changed(Bench *bench) {
    bench->failed |= !simulator_settle(bench->simulator);
    announce_inputs(bench);
}

void bench_reset(Bench *bench, int clocks) {
    Pin rst = bench_pin(bench, "rst");
    FOR_EACH (rig, bench->rigs)
        if (rig->kind->reset)
            rig->kind->reset(bench, rig->state);
    bench_blur(bench);
    bench->in_reset = true;
    pin_set(rst, bench->now[bench->design->rst->index] = 1);
    announce_inputs(bench);
    bench_run(bench, clocks);
    pin_set(rst, bench->now[bench->design->rst->index] = 0);
    announce_inputs(bench);
    bench->in_reset = false;
    bench->started_at = bench->clock;
}

/* Runs until `*counter` passes `past`. */
static void wait_for(Bench *bench, const int *counter, int past, const char *problem) {
    int64_t limit = bench->clock + MOST_FRAMES_TO_WAIT * bench->frame_clocks;
    while (*counter <= past && !bench->failed && bench->clock < limit)
        bench_run(bench, 1);
    if (*counter <= past)
        bench_fail(bench, "%s in the time of %d frames", problem, MOST_FRAMES_TO_WAIT);
}

void bench_run_to_sample(Bench *bench) {
    wait_for(bench, &bench->samples, bench->samples, "no frame ended");
}

void bench_settle(Bench *bench) {
    for (int64_t left = bench->settling_clocks; left > 0 && !bench->failed; left--) {
        bool settled = true;
        FOR_EACH (signal, bench->design->signals)
            settled &= (*signal)->origin == FROM_DESIGN ||
                       bench->now[(*signal)->index] == bench->driven[(*signal)->index];
        if (settled)
            break;
        bench_run(bench, 1);
    }
}

void bench_look(Bench *bench) {
    bench_settle(bench);
    wait_for(bench, &bench->compared_sample, bench->samples, "no whole picture came out");
}

void bench_drive(Bench *bench, const Signal *input, uint64_t value) {
    bench->driven[input->index] = value & low_mask(input->width);
    if (input->origin == FROM_REGISTER)
        return; /* the bus's rig writes it */
    pin_set(bench_pin(bench, input->name), value);
    if (input->origin != FROM_PORT)
        return;
    bench->now[input->index] = bench->driven[input->index];
    announce_inputs(bench);
}

bool bench_drive_bits(Bench *bench, const SignalUse *use, uint64_t value) {
    const Design *design = bench->design;
    FOR_EACH (signal, design->signals) {
        int index = (*signal)->index;
        bench->wished[index] =
            ((*signal)->origin == FROM_DESIGN ? bench->now : bench->driven)[index];
    }
    bool reached = steer(design, bench->wished, use, value);
    FOR_EACH (signal, design->signals) {
        int index = (*signal)->index;
        if ((*signal)->origin != FROM_DESIGN && bench->wished[index] != bench->driven[index])
            bench_drive(bench, *signal, bench->wished[index]);
    }
    return reached;
}

Pin bench_pin(const Bench *bench, const char *name) {
    return simulator_pin(bench->simulator, name);
}

void *bench_rig(const Bench *bench, const void *owner) {
    FOR_EACH (rig, bench->rigs)
        if (rig->owner == owner)
            return rig->state;
    return NULL;
}

void bench_fail(Bench *bench, const char *format, ...) {
    if (bench->failed || !bench->checking)
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *message = text_vformat(bench->arena, format, arguments);
    va_end(arguments);
    progress_finish(&bench->progress);
    bench->failed = true;
    diag_error(bench->diag, NOWHERE, "the %s is wrong: %s", language_title(bench->request.language),
               message);
    Buffer inputs = {.arena = bench->arena};
    FOR_EACH (signal, bench->design->signals)
        if (!(*signal)->derivation && (!(*signal)->is_offered || (*signal)->is_used))
            buffer_format(&inputs, ", %s=%" PRIu64, (*signal)->name,
                          bench->scene.values[(*signal)->index]);
    diag_note(bench->diag, NOWHERE, "that was at clock %" PRId64 "%s", bench->clock,
              buffer_text(&inputs));
}

void bench_remark(Bench *bench, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *remark = text_vformat(bench->arena, format, arguments);
    va_end(arguments);
    LIST_PUSH(bench->arena, bench->remarks, remark);
}

void bench_blur(Bench *bench) {
    bench->blurred = true;
}

void bench_excuse(Bench *bench, Rect part) {
    LIST_PUSH(bench->arena, bench->excused, part);
}

static void take_as_seen(Bench *bench, Rect part) {
    int right = min_int(part.x + part.width, bench->seen.width),
        bottom = min_int(part.y + part.height, bench->seen.height);
    for (int y = max_int(part.y, 0); y < bottom; y++)
        for (int x = max_int(part.x, 0); x < right; x++)
            *image_at(bench->expected, x, y) = *image_at(bench->seen, x, y);
}

void bench_sample_next(Bench *bench) {
    bench->sample_due = true;
}

void bench_frame_seen(Bench *bench) {
    int excuses = bench->excused.count;
    bench->excused.count = 0;
    bench->frames_seen++;
    if (!bench->checking || bench->blurred)
        return;
    model_render(&bench->scene, bench->expected);
    for (int i = 0; i < excuses; i++)
        take_as_seen(bench, bench->excused.items[i]);
    compare_frames(bench);
    bench->frames_compared++;
    bench->compared_sample = bench->samples;
    FOR_EACH (rig, bench->rigs)
        if (rig->kind->matched && !excuses)
            rig->kind->matched(bench, rig->state);
}
