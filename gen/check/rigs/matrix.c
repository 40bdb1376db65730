/* Watches `row` and `col` as the LEDs would, and holds every clock of them to the scan. */
#include <inttypes.h>

#include "check/bench.h"
#include "kinds/outputs/matrix.h"

/* A pin of any width, and a copy of it from the clock before. */
typedef struct {
    Pin now, before;
    size_t size;
} Watched;

typedef struct {
    const Matrix *matrix;
    Watched row, col;
    Pin sample;
    int lit, next; /* rows; -1 is lit between them */
    int64_t lit_at,
        scan_at; /* when this row and this scan began; no scan has if that is negative */
    int samples; /* since the last row lit, or the last reset */
} Monitor;

static Watched watch(Bench *bench, const char *port) {
    Pin pin = bench_pin(bench, port);
    /* Verilator keeps up to 64 bits in the smallest integer that fits, and more in 32-bit words. */
    int bytes =
        pin.width <= 64 ? next_power_of_two(ceil_div(pin.width, 8)) : 4 * ceil_div(pin.width, 32);
    return (Watched){pin, {arena_alloc(bench->arena, 1, (size_t)bytes), pin.width}, (size_t)bytes};
}

static bool has_changed(const Watched *pin) {
    return pin->now.width <= 64 ? pin_get(pin->now) != pin_get(pin->before)
                                : memcmp(pin->now.storage, pin->before.storage, pin->size) != 0;
}

static void remember(Watched *pin) {
    memcpy(pin->before.storage, pin->now.storage, pin->size);
}

static void restart(Bench *bench, void *state) {
    (void)bench;
    Monitor *monitor = state;
    monitor->lit = -1;
    monitor->next = 0;
    monitor->scan_at = -1;
    monitor->samples = 0;
}

static void *open_monitor(Bench *bench, const void *owner) {
    Monitor *monitor = NEW(bench->arena, Monitor);
    monitor->matrix = ((const Part *)owner)->settings;
    monitor->row = watch(bench, "row");
    monitor->col = watch(bench, "col");
    monitor->sample = bench_pin(
        bench, ((const MatrixNets *)plan_find_record(bench->plan, monitor->matrix))->sample->name);
    restart(bench, monitor);
    bench->frame_clocks = monitor->matrix->scan_clocks;
    return monitor;
}

/* The row that is high, or -1. */
static int find_row(Bench *bench, const Monitor *monitor) {
    int found = -1;
    for (int y = 0; y < monitor->row.now.width; y++) {
        if (!pin_bit(monitor->row.now, y))
            continue;
        if (found >= 0)
            bench_fail(bench, "rows %d and %d are lit together", found, y);
        found = y;
    }
    return found;
}

static void start_row(Bench *bench, Monitor *monitor, int y) {
    const Matrix *matrix = monitor->matrix;
    bool scanning = monitor->scan_at >= 0;
    if (y != monitor->next)
        bench_fail(bench, "row %d lights, but it is the turn of row %d", y, monitor->next);
    if (monitor->samples != (y == 0))
        bench_fail(bench, "signals were sampled %d times just before row %d", monitor->samples, y);
    if (y == 0 && scanning && bench->clock - monitor->scan_at != matrix->scan_clocks)
        bench_fail(bench, "a scan lasts %" PRId64 " clocks, but should last %" PRId64,
                   bench->clock - monitor->scan_at, matrix->scan_clocks);
    if (y == 0)
        monitor->scan_at = bench->clock;
    monitor->lit_at = bench->clock;
    monitor->samples = 0;
    for (int x = 0; x < matrix->size.width; x++)
        *image_at(bench->seen, x, y) = pixel_gray(pin_bit(monitor->col.now, x) ? 255 : 0);
}

/* Within a row, a column may only fall, and only after whole steps. */
static void end_pulses(Bench *bench, const Monitor *monitor) {
    const Matrix *matrix = monitor->matrix;
    int64_t clocks = bench->clock - monitor->lit_at;
    for (int x = 0; x < matrix->size.width; x++) {
        bool high = pin_bit(monitor->col.now, x);
        if (high == pin_bit(monitor->col.before, x))
            continue;
        if (high || clocks % matrix->step_clocks)
            bench_fail(bench, "col[%d] %s %" PRId64 " clocks into row %d, whose steps last %d", x,
                       high ? "rises" : "falls", clocks, monitor->lit, matrix->step_clocks);
        *image_at(bench->seen, x, monitor->lit) =
            matrix_shade(matrix, (int)(clocks / matrix->step_clocks));
    }
}

static void end_row(Bench *bench, Monitor *monitor) {
    const Matrix *matrix = monitor->matrix;
    if (bench->clock - monitor->lit_at != matrix_row_clocks(matrix))
        bench_fail(bench, "row %d is lit for %" PRId64 " clocks, but should be for %d",
                   monitor->lit, bench->clock - monitor->lit_at, matrix_row_clocks(matrix));
    monitor->next = (monitor->lit + 1) % matrix->size.height;
    if (monitor->next == 0)
        bench_frame_seen(bench);
}

static void change_row(Bench *bench, Monitor *monitor, bool col_changed) {
    int y = find_row(bench, monitor);
    if (y >= 0 && monitor->lit >= 0)
        bench_fail(bench, "row %d follows row %d with no dark clock between", y, monitor->lit);
    if (col_changed && !bench->in_reset)
        bench_fail(bench, "col changes in the same clock as row");
    if (monitor->lit >= 0)
        end_row(bench, monitor);
    if (y >= 0)
        start_row(bench, monitor, y);
    monitor->lit = y;
    remember(&monitor->row);
}

static void tick(Bench *bench, void *state) {
    Monitor *monitor = state;
    bool col_changed = has_changed(&monitor->col);
    if (pin_get(monitor->sample)) {
        monitor->samples++;
        bench_sample_next(bench);
    }
    if (has_changed(&monitor->row))
        change_row(bench, monitor, col_changed);
    else if (col_changed && monitor->lit >= 0)
        end_pulses(bench, monitor);
    if (col_changed)
        remember(&monitor->col);
    if (bench->in_reset && find_row(bench, monitor) >= 0)
        bench_fail(bench, "a row is lit during reset");
}

const RigKind matrix_rig = {.open = open_monitor, .reset = restart, .tick = tick};
