#include "serial/raw.h"

#include <limits.h>
#include <math.h>

#include "base/numbers.h"

/* write_queue gives out one entry in two clocks. */
enum { QUEUE_CLOCKS = 2 };

static bool plan_idle(Arena *arena, RawPlan *plan, const char **error) {
    SerialLink link = plan->link;
    double character = uart_character_seconds(link.format);
    if (plan->idle_seconds < character)
        return fail(arena, error,
                    "'idle' is shorter than a character, so every pause would restart the "
                    "picture; use at least %.0fus",
                    ceil(character * 1e6));
    /* Half a bit less, so that a silence of exactly `idle` counts. */
    double clocks = (plan->idle_seconds - 0.5 / link.format.baud) * link.clock_hz +
                    uart_least_character_clocks(link.format, link.clock_hz);
    if (clocks >= INT_MAX)
        return fail(arena, error, "'idle' is too long to count at %s; use at most %.0fms",
                    text_frequency(arena, link.clock_hz),
                    floor((INT_MAX / link.clock_hz - character) * 1e3));
    plan->idle_clocks = (int)clocks;
    plan->idle_bits = bits_for(plan->idle_clocks);
    return true;
}

static bool plan_queue(Arena *arena, RawPlan *plan, const char **error) {
    SerialLink link = plan->link;
    WritePort port = link.port;
    double character = uart_least_character_clocks(link.format, link.clock_hz);
    int longest_wait = port.period - write_port_usable(port) + port.write_clocks;
    if (longest_wait + QUEUE_CLOCKS < character && write_port_usable(port) > 0)
        return true;

    double pixel = character * ceil_div(link.depth, link.format.bits);
    int writes = port.open / max_int(port.write_clocks, QUEUE_CLOCKS);
    double taken =
        port.open >= port.period ? 1.0 / port.write_clocks : (double)writes / port.period;
    if (taken * pixel < 1)
        return fail(arena, error,
                    "at %d baud up to %.0f pixels arrive a second, and the memory takes %.0f; use "
                    "a baud of at most %.0f, or a faster memory",
                    link.format.baud, link.clock_hz / pixel, link.clock_hz * taken,
                    floor(link.format.baud * taken * pixel));
    plan->queue_bits = bits_for((int)ceil((longest_wait + QUEUE_CLOCKS) / pixel) + 1);
    return true;
}

bool raw_plan(Arena *arena, SerialLink link, double idle_seconds, RawPlan *plan,
              const char **error) {
    *plan = (RawPlan){.link = link, .idle_seconds = idle_seconds};
    return plan_idle(arena, plan, error) && plan_queue(arena, plan, error);
}

Bytes raw_encode(Arena *arena, SerialLink link, const uint32_t *words) {
    int bits = link.format.bits;
    Buffer out = {.arena = arena};
    for (int i = 0; i < link.width * link.height; i++) {
        for (int part = ceil_div(link.depth, bits) - 1; part >= 0; part--) {
            int character = (int)(words[i] >> (part * bits) & low_mask(bits));
            if (bits > 8)
                buffer_add_byte(&out, character >> 8);
            buffer_add_byte(&out, character & 0xFF);
        }
    }
    return buffer_bytes(&out);
}
