/* `send`: a picture to a running design's framebuffer. */
#include "serial/send.h"

#include "base/files.h"
#include "base/progress.h"
#include "cli/job.h"
#include "kinds/kinds.h"
#include "kinds/layers/picture.h"
#include "kinds/parts/uart/uart.h"

enum { PROGRESS_STEPS = 1000, LOG_SECONDS = 5 };

static const Flag flags[] = {
    {"spec", 0, "SPEC", "the spec that the design was built from"},
    {"port", 0, "DEVICE", "the serial port, as in " OS_EXAMPLE_PORT},
    {"output", 'o', "FILE", "write the bytes that would go down the wire instead"},
    {"fit", 0, "F", "contain, cover or stretch (default: the layer's)"},
    {"resample", 0, "R", "area or nearest (default: the layer's)"},
    {"dither", 0, "D", "none, ordered or floyd-steinberg (default: the layer's)"},
    {0},
};

static const Option style_flags[] = {
    {OPTION_AS("--fit", Store, fit, option_choice, ""), FIT_CHOICES},
    {OPTION_AS("--resample", Store, resample, option_choice, ""), RESAMPLE_CHOICES},
    {OPTION_AS("--dither", Store, dither, option_choice, ""), DITHER_CHOICES},
};

static bool read_style(const Invocation *invocation, Store *store) {
    Reader reader = {.arena = invocation->arena, .diag = invocation->diag};
    for (const Option *flag = style_flags; flag < style_flags + COUNT_OF(style_flags); flag++) {
        const char *text = flag_value(invocation, flag->name + strlen("--"));
        if (text && !option_read_value(&reader, flag, node_scalar(reader.arena, text, NOWHERE),
                                       (char *)store + flag->offset))
            return false;
    }
    return true;
}

static const Uart *find_uploader(const Design *design) {
    const Part *part = design_find_part(design, &uart_part, NULL);
    const Uart *uart = part ? part->settings : NULL;
    if (!part)
        diag_error(
            design->diag, design->root->at,
            "this design cannot take a picture; it needs 'uart: {}' and a framebuffer layer");
    else if (!uart->store)
        diag_error(design->diag, option_at(part->node, "protocol"),
                   "protocol 'none' takes no picture; use 'raw' or 'framed', with a framebuffer");
    return uart && uart->store ? uart : NULL;
}

static Status write_wire(const Invocation *invocation, const Generation *job, const Uart *uart,
                         const uint32_t *words) {
    Arena *arena = invocation->arena;
    const char *path = flag_value(invocation, "output");
    Bytes wire = uart->protocol == PROTOCOL_RAW ? raw_encode(arena, uart->raw.link, words)
                                                : framed_encode(arena, &uart->framed, words);
    TextList sources = job_sources(job, flag_value(invocation, "spec"));
    LIST_PUSH(arena, sources, invocation->operand);
    Status status = write_result(invocation, path, wire, sources);
    size_t characters = wire.size / (uart->format.bits > 8 ? 2 : 1);
    if (status == STATUS_OK)
        diag_note(invocation->diag, NOWHERE, "wrote %s: %zu bytes, which take %.2f s at %s", path,
                  wire.size, (double)characters * uart_character_seconds(uart->format),
                  uart_format_text(arena, uart->format));
    return status;
}

typedef struct {
    Progress line;
    double log_at;
    int resent;
} Meter;

/* A terminal gets one line that changes; a log gets a new one now and then. */
static void show_progress(void *context, SendProgress progress) {
    Meter *meter = context;
    meter->resent = progress.resent;
    progress_draw(&meter->line, (int64_t)(progress.done * PROGRESS_STEPS));
    if (meter->line.stream || progress.done >= 1 || os_now() < meter->log_at)
        return;
    meter->log_at = os_now() + LOG_SECONDS;
    fprintf(stderr, "sending: %d%%, %.0f s left\n", (int)(100 * progress.done),
            progress.seconds_left);
}

static Status upload(const Invocation *invocation, const Uart *uart, const uint32_t *words) {
    Arena *arena = invocation->arena;
    const char *name = path_name(invocation->operand), *error;
    bool raw = uart->protocol == PROTOCOL_RAW;
    SerialPort port;
    if (!serial_open(arena, flag_value(invocation, "port"), uart->format, &port, &error))
        return run_error(invocation, "%s", error);
    double started = os_now();
    Meter meter = {.line = progress_start(text_format(arena, "sending %s", name), PROGRESS_STEPS)};
    SendOptions options = {.progress = show_progress, .context = &meter};
    bool sent = raw ? send_raw(&port, &uart->raw, words, options, &error)
                    : send_framed(&port, &uart->framed, words, options, &error);
    progress_finish(&meter.line);
    serial_close(&port);
    if (!sent)
        return run_error(invocation, "%s", error);
    const char *outcome =
        raw            ? "raw has no replies to confirm it"
        : meter.resent ? text_format(arena, "every packet was accepted, %d resent", meter.resent)
                       : "every packet was accepted";
    printf("sent %s as %dx%d in %.1f s; %s\n", name, uart_link(uart)->width,
           uart_link(uart)->height, os_now() - started, outcome);
    return STATUS_OK;
}

static Status run(Invocation *invocation) {
    const char *spec = flag_value(invocation, "spec"), *error;
    bool to_port = flag_value(invocation, "port"), to_file = flag_value(invocation, "output");
    if (!spec)
        return usage_error(invocation, "name the design's spec, as in --spec paint.yaml");
    if (to_port == to_file)
        return usage_error(invocation, "give either --port DEVICE or -o FILE");
    Generation job;
    Status status = job_open(invocation, spec, &job);
    if (status != STATUS_OK)
        return status;
    const Uart *uart = find_uploader(job.plan->design);
    if (!uart)
        return STATUS_FAILED;
    Store store = *uart->store;
    if (!read_style(invocation, &store))
        return STATUS_USAGE;
    Frames frames;
    if (!frames_load(invocation->arena, invocation->operand, FIRST_FRAME, &frames, &error))
        return run_error(invocation, "%s", error);
    if (frames.count > 1)
        diag_note(invocation->diag, NOWHERE, "only the first of the animation's %d frames is sent",
                  frames.count);
    const uint32_t *words = store_encode(invocation->arena, &store, frames.image);
    return to_port ? upload(invocation, uart, words) : write_wire(invocation, &job, uart, words);
}

const Command send_command = {"send", "IMAGE", "Upload a picture to a design's framebuffer.",
                              flags,  true,    .run = run};
