#include "play/schedule.h"

#include <inttypes.h>

#include "kinds/kinds.h"
#include "kinds/parts/input.h"

/* The spare clocks let a toggle or a user's register follow before `frame`. */
enum { SYNCHRONISER_CLOCKS = 2, SPARE_CLOCKS = 4 };

static int64_t clocks_to_signal(const Design *design, const Signal *signal) {
    const Input *input = design_find_part(design, &input_part, signal->name)->settings;
    return origin_is_contact(input->kind) ? SYNCHRONISER_CLOCKS + (int64_t)input->debounce_clocks
                                          : 0;
}

static bool share_bits(const SignalUse *a, const SignalUse *b) {
    return a->signal == b->signal && a->low < b->low + b->width && b->low < a->low + a->width;
}

static void warn_if_too_soon(const Bench *bench, const Schedule *schedule,
                             const InputChange *change) {
    int64_t since = 1;
    FOR_EACH (other, schedule->changes)
        if (other->frame > since && other->frame < change->frame &&
            share_bits(&other->use, &change->use))
            since = other->frame;
    int64_t frames = clocks_to_signal(bench->design, change->use.signal) / bench->frame_clocks + 1;
    if (change->frame - since < frames)
        diag_warning(bench->diag, NOWHERE,
                     "'%s' takes %" PRId64 " frames to pass its debouncer, so a change in frame "
                     "%" PRId64 " is too soon after frame %" PRId64 "; set its 'debounce' to 0",
                     change->use.text, frames, change->frame, since);
}

/* Of two changes at one time, the later on the command line stays the later. */
static void sort_by_time(Schedule *schedule) {
    InputChange *changes = schedule->changes.items;
    for (int i = 1; i < schedule->changes.count; i++) {
        InputChange moved = changes[i];
        int place = i;
        for (; place > 0 && changes[place - 1].due > moved.due; place--)
            changes[place] = changes[place - 1];
        changes[place] = moved;
    }
}

static void drive_until(Bench *bench, Schedule *schedule, int64_t time) {
    for (; schedule->done < schedule->changes.count; schedule->done++) {
        const InputChange *change = &schedule->changes.items[schedule->done];
        if (change->due > time)
            break;
        bench_drive_bits(bench, &change->use, change->value);
    }
}

static void *open_schedule(Bench *bench, const void *owner) {
    (void)bench;
    Schedule *schedule = (Schedule *)owner;
    return schedule->done < schedule->changes.count ? schedule : NULL;
}

static void tick(Bench *bench, void *state) {
    Schedule *schedule = state;
    if (schedule->running)
        drive_until(bench, schedule, bench->clock - schedule->origin);
}

/* Not every output's frames last just as long as the bench expects. */
static void follow_frames(Bench *bench, void *state) {
    Schedule *schedule = state;
    if (schedule->running)
        schedule_resume(schedule, bench, schedule->frame + 1);
}

static void pause_for_reset(Bench *bench, void *state) {
    (void)bench;
    ((Schedule *)state)->running = false;
}

void schedule_start(Schedule *schedule, Bench *bench) {
    static const RigKind rig = {
        .open = open_schedule, .tick = tick, .sample = follow_frames, .reset = pause_for_reset};
    const Design *design = bench->design;
    int64_t line = (int64_t)axis_total(design->timing.h) * design->clocks_per_pixel;
    FOR_EACH (change, schedule->changes) {
        change->due = INT64_MIN;
        if (change->frame == 1)
            continue;
        warn_if_too_soon(bench, schedule, change);
        change->due = (change->frame - 1) * bench->frame_clocks - line - SPARE_CLOCKS -
                      clocks_to_signal(design, change->use.signal);
    }
    sort_by_time(schedule);
    drive_until(bench, schedule, INT64_MIN);
    bench_add_rig(bench, &rig, schedule);
}

void schedule_resume(Schedule *schedule, const Bench *bench, int64_t frame) {
    schedule->origin = bench->clock - (frame - 1) * bench->frame_clocks;
    schedule->frame = frame;
    schedule->running = true;
}
