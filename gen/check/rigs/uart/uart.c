#include "check/rigs/uart/ends.h"
#include "check/rigs/uart/typist.h"
#include "kinds/kinds.h"

enum { MOST_SIGNALS = 4 };

typedef struct {
    Line line;
    const Signal *error; /* only if it is used, and checked */
    int signal_count, signals[MOST_SIGNALS];
    Pin probes[MOST_SIGNALS];
    /* One of these. */
    SignalCheck *signal_check;
    UploadCheck *upload_check;
    Console *console;
    int64_t rests_until; /* `sim` only */
} FarEnd;

static void follow(Bench *bench, FarEnd *end, const Signal *signal, const Net *probe) {
    if (!probe)
        return;
    end->signals[end->signal_count] = signal->index;
    end->probes[end->signal_count++] = bench_pin(bench, probe->name);
}

static void *open_end(Bench *bench, const void *owner) {
    const Uart *uart = ((const Part *)owner)->settings;
    const UartProbes *probes = plan_find_record(bench->plan, uart);
    FarEnd *end = NEW(bench->arena, FarEnd);
    end->line = line_open(bench, uart);
    follow(bench, end, uart->data, probes->data);
    follow(bench, end, uart->valid, probes->valid);
    follow(bench, end, uart->busy, probes->busy);
    follow(bench, end, uart->error, probes->error);
    end->error = probes->error && bench->checking ? uart->error : NULL;
    if (!bench->checking)
        end->console = console_open(bench, uart, &end->line);
    else if (uart->store)
        end->upload_check = upload_check_open(bench, uart, &end->line);
    else
        end->signal_check = signal_check_open(bench, uart, &end->line);
    return end;
}

static void close_end(Bench *bench, void *state) {
    FarEnd *end = state;
    if (end->console)
        console_close(bench, end->console);
}

static void before_tick(Bench *bench, void *state) {
    FarEnd *end = state;
    if (end->signal_check)
        signal_check_before_tick(bench, end->signal_check);
}

__attribute__((noinline)) static void attend(Bench *bench, FarEnd *end) {
    for (int i = 0; i < end->signal_count; i++)
        bench->now[end->signals[i]] = pin_get(end->probes[i]);
    int heard = line_tick(bench, &end->line);
    if (end->error)
        line_expect_errors(bench, &end->line, bench->now[end->error->index]);
    if (end->signal_check)
        signal_check_tick(bench, end->signal_check, heard);
    else if (end->upload_check)
        upload_check_tick(bench, end->upload_check, heard);
    if (!end->console)
        return;
    console_tick(bench, end->console, heard);
    end->rests_until = console_rests_until(bench, end->console);
}

static void tick(Bench *bench, void *state) {
    FarEnd *end = state;
    const Line *line = &end->line;
    if (bench->clock >= end->rests_until || bench->in_reset ||
        (line->listening && line->level != pin_get(line->tx)))
        attend(bench, end);
}

/* A reset drops whatever was on its way. */
static void reset(Bench *bench, void *state) {
    (void)bench;
    FarEnd *end = state;
    if (end->signal_check)
        signal_check_reset(end->signal_check);
    else if (end->upload_check)
        upload_check_reset(end->upload_check);
}

static void exercise(Bench *bench, void *state) {
    FarEnd *end = state;
    if (end->signal_check)
        signal_check_exercise(bench, end->signal_check);
    else
        upload_check_exercise(bench, end->upload_check);
}

int uart_baud(const Bench *bench, const SignalUse *valid) {
    const Part *part = design_find_part(bench->design, &uart_part, NULL);
    const Uart *uart = part ? part->settings : NULL;
    bool is_its = uart && uart->valid &&
                  (valid->signal == uart->valid || valid->signal->pulse == uart->valid);
    return is_its ? uart->format.baud : 0;
}

bool uart_type(Bench *bench, const SignalUse *valid, int character) {
    if (!uart_baud(bench, valid))
        return false;
    FarEnd *end = bench_rig(bench, design_find_part(bench->design, &uart_part, NULL));
    signal_check_send(bench, end->signal_check, character);
    return true;
}

const RigKind uart_rig = {.open = open_end,
                          .close = close_end,
                          .before_tick = before_tick,
                          .tick = tick,
                          .reset = reset,
                          .exercise = exercise};
