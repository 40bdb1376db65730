#include "plan/scroll.h"

#include "circuit/arithmetic.h"

/* Long division, a bit of the quotient to a tick. */
static Sum remainder_of(Plan *plan, Sum sum, int length, const char *name) {
    if (ex_is_constant(sum.value)) {
        sum.greatest = (int64_t)sum.value->value % length;
        sum.value = ex_constant(plan->circuit, bits_for(sum.greatest), (uint64_t)sum.greatest);
    } else if (sum.greatest >= length && is_power_of_two(length)) {
        sum.greatest = length - 1;
        sum.value = ex_resize(sum.value, bits_for(sum.greatest));
    }
    while (sum.greatest >= length) {
        int64_t part = (int64_t)length << (bits_for(sum.greatest / length) - 1);
        Expr *kept = ex_resize(sum.value, bits_for(part - 1));
        sum.value =
            plan_stage(plan, plan_name(plan, "%s_mod_%lld", name, (long long)part),
                       ex_mux(ex_below(sum.value, (uint64_t)part), kept, ex_plus(kept, -part)));
        sum.greatest = part - 1;
        sum.latency++;
    }
    return sum;
}

static Track scroll_track(Plan *plan, Track track, Amount amount, int length, const char *name) {
    int number = floor_mod(amount.number, length);
    Expr *offset = amount.signal ? plan_signal(plan, amount.signal) : NULL;
    if (length == 1) {
        track.first = ex_false(plan->circuit);
        track.first_largest = 0;
        track.count = 1;
        return track;
    }
    if (!offset && !number && track.count <= length)
        return track;
    Term terms[] = {{track.first, 1, track.first_largest}, {offset, 1, 0}};
    Sum sum =
        arithmetic_sum(plan_name(plan, "%s_sum", name), terms, offset ? 2 : 1, number, plan->ce);
    Sum first = remainder_of(plan, sum, length, name);
    track.first = first.value;
    track.first_largest = (int)first.greatest;
    track.first_ticks += first.latency;
    track.wraps = offset || number + track.count > length;
    track.count = track.wraps ? length : number + track.count;
    return track;
}

Scan scroll_scan(Plan *plan, const Scan *scan, Scroll scroll, Size whole) {
    circuit_section(plan->circuit, "Scrolling: where in the picture of %dx%d the scan starts.",
                    whole.width, whole.height);
    Scan scrolled = *scan;
    scrolled.x = scroll_track(plan, scan->x, scroll.x, whole.width, "scroll_x");
    scrolled.y = scroll_track(plan, scan->y, scroll.y, whole.height, "scroll_y");
    return scrolled;
}

static int wrapped(const Scene *scene, Amount offset, int length) {
    return floor_mod((int)(scene_amount(scene, offset) % length), length);
}

Point scroll_corner(const Scene *scene, Scroll scroll, Size whole) {
    return (Point){wrapped(scene, scroll.x, whole.width), wrapped(scene, scroll.y, whole.height)};
}

void scroll_picture(const Scene *scene, Scroll scroll, Image picture) {
    Point corner = scroll_corner(scene, scroll, (Size){picture.width, picture.height});
    if (!corner.x && !corner.y)
        return;
    Arena *scratch = arena_new();
    Image whole = image_crop(scratch, picture, (Rect){0, 0, picture.width, picture.height});
    for (int y = 0; y < picture.height; y++)
        for (int x = 0; x < picture.width; x++)
            *image_at(picture, x, y) =
                *image_at(whole, (x + corner.x) % whole.width, (y + corner.y) % whole.height);
    arena_free(scratch);
}
