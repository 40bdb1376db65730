#include "check/opinion.h"

#include <inttypes.h>

#include "check/replay.h"
#include "check/shadows.h"

/* Says from when the whole design's pins matter. */
typedef struct {
    Subject subject;
    int64_t grace;             /* clocks for a user's registers to fill */
    bool first_frame_is_whole; /* else it may show what line buffers powered up with */
    int64_t first_reset_at;
} Whole;

static void *open_whole(Bench *bench, const void *owner) {
    const Design *design = bench->design;
    int line = axis_total(design->timing.h);
    Whole *whole = (Whole *)owner;
    *whole =
        (Whole){.subject = {.unit = design->name, .has_clock = true},
                .grace = bench->subjects.count ? (int64_t)line * design->clocks_per_pixel : 0,
                .first_frame_is_whole = bench->plan->lead < axis_start(design->timing.v) * line,
                .first_reset_at = INT64_MAX};
    FOR_EACH (item, design->ports) {
        const Port *port = *item;
        if (port->connector != ON_OSCILLATOR)
            LIST_PUSH(bench->arena, whole->subject.ports,
                      (SubjectPort){port->name, port->name, port->direction == INPUT, port->vector,
                                    port->width, port_is_own_clock(port), NULL});
    }
    LIST_PUSH(bench->arena, bench->subjects, &whole->subject);
    return whole;
}

static void before_tick(Bench *bench, void *state) {
    Whole *whole = state;
    bool has_started = !bench->request.reset_first || bench->started_at;
    whole->subject.matters |= has_started && bench->clock - bench->started_at >= whole->grace &&
                              (whole->first_frame_is_whole || bench->samples);
}

/* Subjects are looked at before the edge, so an input must have reached the outputs by then. */
static void inputs_changed(Bench *bench, void *state) {
    (void)state;
    bench->failed |= !simulator_settle(bench->simulator);
}

static void reset(Bench *bench, void *state) {
    Whole *whole = state;
    if (bench->clock < whole->first_reset_at)
        whole->first_reset_at = bench->clock;
}

static void conclude(Bench *bench, void *state) {
    const Whole *whole = state;
    bench_remark(
        bench, "no pin changed with what has no power-up value, tried as 0, as 1 and at random; %s",
        bench->request.reset_first
            ? "that was after a reset, not from power-up"
            : text_format(bench->arena, "the first reset came at clock %" PRId64,
                          whole->first_reset_at));
}

static const RigKind whole_rig = {.conclude = conclude,
                                  .open = open_whole,
                                  .before_tick = before_tick,
                                  .inputs_changed = inputs_changed,
                                  .reset = reset};

void opinion_ask(Bench *bench) {
    Whole *whole = NEW(bench->arena, Whole);
    bench_add_rig(bench, &whole_rig, whole);
    bench_add_rig(bench, &shadows_rig, &whole->subject);
    if (bench->request.language == VHDL)
        bench_add_rig(bench, &replay_rig, &whole->subject);
}

const Subject *opinion_needs_reset(const Bench *bench) {
    const Whole *whole = (const Whole *)bench->subjects.items[bench->subjects.count - 1];
    FOR_EACH (subject, bench->subjects)
        if ((*subject)->has_reset && (*subject)->finding.what &&
            (*subject)->finding.clock < whole->first_reset_at && !bench->failed)
            return *subject;
    return NULL;
}

static void report(Bench *bench, const Subject *subject) {
    Language language = bench->request.language;
    Finding finding = subject->finding;
    if (finding.is_undefined) {
        diag_error(bench->diag, subject->at, "in the %s of '%s', %s at clock %" PRId64,
                   language_title(language), subject->unit, finding.what, finding.clock);
        diag_note(bench->diag, NOWHERE,
                  "drive every signal, and give each register and every word of a memory behind it "
                  "a power-up "
                  "value, as in %s",
                  language == VERILOG ? "'initial count = 0;'"
                                      : "\"signal lit : std_logic := '0';\"");
        return;
    }
    diag_error(bench->diag, subject->at,
               "the VHDL of '%s' and its netlist differ at clock %" PRId64 ": %s", subject->unit,
               finding.clock, finding.what);
    diag_note(bench->diag, NOWHERE,
              "'vgagen sim' and an iCE40 build would use the netlist. Look for a signal that is "
              "missing from a sensitivity list, an integer with no initial value, and what GHDL "
              "synthesises wrongly: a rotation by more than the width, and in version 2.0 a resize "
              "that narrows a signed, a comparison with too large an integer, or a wide constant "
              "that is 0 but for its top 32 bits");
}

/* What goes wrong in a module goes wrong in the whole design too, which comes last. */
void opinion_report(Bench *bench) {
    FOR_EACH (subject, bench->subjects) {
        if ((*subject)->finding.what) {
            report(bench, *subject);
            bench->failed = true;
            return;
        }
    }
}
