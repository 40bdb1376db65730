/* Watches the VGA pins as a monitor would, and holds every clock of them to the mode. */
#include "check/rigs/vga.h"

/* From power-up or a reset to the pins. */
enum { PIXELS_TO_START = 3 };

typedef struct {
    VgaWires wires;
    Pin frame;
    bool was_in_vsync, locked;
    int clock, x, y; /* within the pixel, the line and the frame */
    int64_t sample_at;
    /* For so many more clocks, the control pins should stay as they were. */
    int plain_clocks;
    uint64_t hsync, vsync, de;
    Pixel *next; /* what those clocks fill in; NULL in blanking */
    uint8_t widened[CHANNELS][256];
} Monitor;

static void restart(Bench *bench, void *state) {
    (void)bench;
    Monitor *monitor = state;
    monitor->locked = false;
    monitor->sample_at = -1;
    monitor->plain_clocks = 0;
}

VgaWires vga_wires_of_ports(const Bench *bench) {
    VgaWires wires = {.hsync = bench_pin(bench, "hsync"),
                      .vsync = bench_pin(bench, "vsync"),
                      .de = bench_pin(bench, "de")};
    for (int i = 0; i < CHANNELS; i++)
        wires.color[i] = bench_pin(bench, channel_names[i]);
    return wires;
}

void *vga_monitor_open(Bench *bench, VgaWires wires) {
    const Design *design = bench->design;
    Monitor *monitor = NEW(bench->arena, Monitor);
    *monitor = (Monitor){.wires = wires, .frame = bench_pin(bench, "frame"), .sample_at = -1};
    for (int i = 0; i < CHANNELS; i++)
        for (int level = 0, bits = wires.color[i].width; level < 1 << bits; level++)
            monitor->widened[i][level] = (uint8_t)channel_widen(level, bits);
    bench->frame_clocks = (int64_t)axis_total(design->timing.h) * axis_total(design->timing.v) *
                          design->clocks_per_pixel;
    return monitor;
}

static void *open_monitor(Bench *bench, const void *owner) {
    (void)owner;
    return vga_monitor_open(bench, vga_wires_of_ports(bench));
}

static void expect(Bench *bench, const Monitor *monitor, const char *port, Pin pin,
                   uint64_t wanted) {
    if (pin_get(pin) != wanted)
        bench_fail(
            bench,
            "%s is %d, but should be %d, at pixel %d of line %d after the leading edge of vsync",
            port, (int)pin_get(pin), (int)wanted, monitor->x, monitor->y);
}

/* A colour pin has at most eight bits. */
static int level_of(const Monitor *monitor, int channel) {
    return monitor->widened[channel][*(const uint8_t *)monitor->wires.color[channel].storage];
}

static Pixel pixel_on_pins(const Monitor *monitor) {
    return pixel_rgb(level_of(monitor, RED), level_of(monitor, GREEN), level_of(monitor, BLUE));
}

static void take_pixel(Bench *bench, const Monitor *monitor, int x, int y) {
    Pixel pixel = pixel_on_pins(monitor), *seen = image_at(bench->seen, x, y);
    if (monitor->clock && memcmp(seen, &pixel, sizeof pixel) != 0)
        bench_fail(bench, "the colour changes within pixel (%d, %d)", x, y);
    *seen = pixel;
    if (x == bench->seen.width - 1 && y == bench->seen.height - 1 &&
        monitor->clock == bench->design->clocks_per_pixel - 1)
        bench_frame_seen(bench);
}

static void watch(Bench *bench, const Monitor *monitor) {
    Axis h = bench->design->timing.h, v = bench->design->timing.v;
    int x = monitor->x - axis_start(h), y = monitor->y - axis_start(v);
    bool active = x >= 0 && x < h.active && y >= 0 && y < v.active;
    if (bench->checking) {
        bool frame_due = !monitor->clock && !monitor->x &&
                         monitor->y == (axis_start(v) + v.active) % axis_total(v);
        expect(bench, monitor, "hsync", monitor->wires.hsync, (monitor->x < h.sync) == h.positive);
        expect(bench, monitor, "vsync", monitor->wires.vsync, (monitor->y < v.sync) == v.positive);
        expect(bench, monitor, "de", monitor->wires.de, active);
        expect(bench, monitor, "frame", monitor->frame, frame_due);
        for (int i = 0; i < CHANNELS && !active; i++)
            expect(bench, monitor, channel_names[i], monitor->wires.color[i], 0);
    }
    if (active)
        take_pixel(bench, monitor, x, y);
}

static void move_on(const Design *design, Monitor *monitor) {
    if (++monitor->clock < design->clocks_per_pixel)
        return;
    monitor->clock = 0;
    if (++monitor->x < axis_total(design->timing.h))
        return;
    monitor->x = 0;
    monitor->y = (monitor->y + 1) % axis_total(design->timing.v);
}

/* Power-up or a reset starts a frame, which may be wrong. The mode holds from the next. */
static void find_frame(Bench *bench, Monitor *monitor) {
    const Design *design = bench->design;
    int64_t waited = bench->clock - bench->started_at,
            slack = PIXELS_TO_START * design->clocks_per_pixel + monitor->wires.latency;
    bool in_vsync = pin_get(monitor->wires.vsync) == design->timing.v.positive;
    monitor->locked = in_vsync && !monitor->was_in_vsync && !bench->in_reset && waited > slack;
    monitor->was_in_vsync = in_vsync;
    monitor->clock = monitor->x = monitor->y = 0;
    int64_t line = bench->frame_clocks / axis_total(design->timing.v);
    if (pin_get(monitor->frame) && (bench->in_reset || waited < line))
        bench_fail(bench, "frame is high %s, with no picture before it",
                   bench->in_reset ? "during a reset" : "just after the start");
    /* A reset of a single clock may cost the first frame a line. */
    if (monitor->locked && bench->started_at && waited < bench->frame_clocks - line)
        bench_fail(bench, "a reset does not start a new frame: vsync comes %d clocks after it",
                   (int)waited);
}

/* Most clocks ask for the same as the one just watched: all up to the next edge of hsync or de, but
 * for a row's last pixel, which may end the frame. */
static void find_plain_clocks(const Bench *bench, Monitor *monitor) {
    Axis h = bench->design->timing.h;
    if (bench->design->clocks_per_pixel > 1 || !monitor->x || monitor->sample_at > bench->clock)
        return;
    int watched = monitor->x - 1, start = axis_start(h), end = start + h.active;
    int until = watched < h.sync  ? h.sync
                : watched < start ? start
                : watched < end   ? end - 1
                                  : axis_total(h) - 1;
    if (until <= monitor->x)
        return;
    int y = monitor->y - axis_start(bench->design->timing.v);
    bool active = watched >= start && watched < end && y >= 0 && y < bench->seen.height;
    monitor->plain_clocks = until - monitor->x;
    monitor->next = active ? image_at(bench->seen, monitor->x - start, y) : NULL;
    monitor->hsync = pin_get(monitor->wires.hsync);
    monitor->vsync = pin_get(monitor->wires.vsync);
    monitor->de = pin_get(monitor->wires.de);
}

static bool is_as_before(const Monitor *monitor) {
    const VgaWires *wires = &monitor->wires;
    return pin_get(wires->hsync) == monitor->hsync && pin_get(wires->vsync) == monitor->vsync &&
           pin_get(wires->de) == monitor->de && !pin_get(monitor->frame) &&
           (monitor->next || !(pin_get(wires->color[RED]) | pin_get(wires->color[GREEN]) |
                               pin_get(wires->color[BLUE])));
}

__attribute__((noinline)) static void follow(Bench *bench, Monitor *monitor) {
    const Design *design = bench->design;
    if (bench->clock == monitor->sample_at)
        bench_sample_next(bench);
    if (pin_get(monitor->frame))
        monitor->sample_at =
            bench->clock + (int64_t)axis_total(design->timing.h) * design->clocks_per_pixel;
    if (!monitor->locked)
        find_frame(bench, monitor);
    if (monitor->locked) {
        watch(bench, monitor);
        move_on(design, monitor);
        find_plain_clocks(bench, monitor);
    }
}

static void tick(Bench *bench, void *state) {
    Monitor *monitor = state;
    if (!monitor->plain_clocks || (bench->checking && !is_as_before(monitor))) {
        monitor->plain_clocks = 0;
        follow(bench, monitor);
        return;
    }
    monitor->plain_clocks--;
    monitor->x++;
    if (monitor->next)
        *monitor->next++ = pixel_on_pins(monitor);
}

const RigKind vga_rig = {.open = open_monitor, .reset = restart, .tick = tick};
