#include "play/controls.h"

#include "os/os.h"

/* A page key moves a number by a sixteenth of its range. */
enum { MOST_CHANGES_DUE = 6, PAGE_BITS = 4 };
static const double REPEAT_AFTER_SECONDS = 0.4;

static void flip(Bench *bench, const Signal *signal, int bit) {
    bench_drive(bench, signal, bench->driven[signal->index] ^ (uint64_t)1 << bit);
}

static void adjust(Controls *controls, int64_t step) {
    const Signal *signal = controls->chosen->signal;
    int64_t value = (int64_t)controls->bench->driven[signal->index] + step,
            largest = (int64_t)low_mask(signal->width);
    bench_drive(controls->bench, signal,
                (uint64_t)(value < 0         ? 0
                           : value > largest ? largest
                                             : value));
}

static void choose_next(Controls *controls) {
    Control *first = controls->list.items;
    do
        controls->chosen = first + (controls->chosen - first + 1) % controls->list.count;
    while (!controls->chosen->adjustable);
}

static void number_key(Controls *controls, const char *key, bool down) {
    int way = (text_ends_with(key, "+") || text_equal(key, "=")) - text_ends_with(key, "-"),
        page = text_equal(key, "pageup") - text_equal(key, "pagedown");
    if (way) {
        controls->turning = down ? way : 0;
        controls->turning_since = os_now();
    }
    if (down && text_equal(key, "tab"))
        choose_next(controls);
    else if (down && (way || page))
        adjust(controls, way + page * ((int64_t)1
                                       << max_int(controls->chosen->signal->width - PAGE_BITS, 0)));
}

/* When keys come faster than a slow simulation takes them, whole taps are dropped. */
static void queue_change(Contact *contact, bool down) {
    if (down != contact->down)
        contact->changes_due += contact->changes_due < MOST_CHANGES_DUE ? 1 : -1;
    contact->down = down;
}

void controls_key(Controls *controls, const char *key, bool down) {
    FOR_EACH (rig, controls->bench->rigs)
        if (down && rig->kind->key && text_equal(rig->kind->key, key))
            rig->kind->press(controls->bench, rig->state);
    if (controls->chosen)
        number_key(controls, key, down);
    FOR_EACH (control, controls->list) {
        for (int bit = 0; bit < control->signal->width; bit++) {
            Contact *contact = &control->contacts[bit];
            if (!contact->key || !text_equal(contact->key, key))
                continue;
            if (control->signal->origin == FROM_BUTTON)
                queue_change(contact, down);
            else if (down)
                flip(controls->bench, control->signal, bit);
        }
    }
}

/* Each level stays until it has come through the debouncer, and then for a whole frame. */
static void apply_button(Bench *bench, const Signal *signal, int bit, Contact *contact) {
    if (!contact->changes_due || bench->clock < contact->free_at)
        return;
    flip(bench, signal, bit);
    contact->changes_due--;
    contact->free_at = bench->clock + bench->settling_clocks + bench->frame_clocks;
}

void controls_apply(Controls *controls) {
    if (controls->turning && os_now() - controls->turning_since > REPEAT_AFTER_SECONDS)
        adjust(controls, controls->turning);
    FOR_EACH (control, controls->list)
        for (int bit = 0; bit < control->signal->width; bit++)
            if (control->signal->origin == FROM_BUTTON)
                apply_button(controls->bench, control->signal, bit, &control->contacts[bit]);
}
