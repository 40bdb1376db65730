/* `core`: one block in one file. */
#include <ctype.h>

#include "base/files.h"
#include "blocks/block.h"
#include "cli/job.h"

#define OUTPUT_FLAG                                                                                \
    { "output", 'o', "FILE", "a .v or .vhd file; the top module is named after it" }

/* Notes the flag for the file's header. It is itself the place of its errors. */
static Location take_flag(BlockRequest *request, const char *name, const char *value) {
    Arena *arena = request->arena;
    Source *flag = NEW(arena, Source);
    flag->path = text_format(arena, "--%s %s", name, text_for_comment(arena, value, 60));
    LIST_PUSH(arena, request->arguments, text_format(arena, "--%s", name));
    LIST_PUSH(arena, request->arguments, value);
    return (Location){flag, 0, 0};
}

static void add_ports(BlockRequest *request, TextList ports) {
    Arena *arena = request->arena;
    Node *inputs = node_empty(arena, NODE_MAP, NOWHERE);
    FOR_EACH (text, ports) {
        Node *port = node_empty(arena, NODE_MAP, take_flag(request, "port", *text));
        const char *equals = strchr(*text, '=');
        node_put(arena, port, "kind", node_scalar(arena, "port", port->at));
        node_put(arena, port, "width", node_scalar(arena, equals ? equals + 1 : "1", port->at));
        node_put(arena, inputs, text_copy(arena, *text, strcspn(*text, "=")), port);
    }
    node_put(arena, request->options, "inputs", inputs);
}

/* Each is read as the spec's key of the same name. */
static void add_flags(const Invocation *invocation, BlockRequest *request) {
    Arena *arena = invocation->arena;
    for (const Flag *flag = invocation->command->flags; flag->name; flag++) {
        const char *value = flag_value(invocation, flag->name);
        if (value && text_equal(flag->name, "port"))
            add_ports(request, flag_values(invocation, "port"));
        else if (value && !text_equal(flag->name, "output"))
            node_put(arena, request->options, flag->name,
                     node_scalar(arena, value, take_flag(request, flag->name, value)));
    }
    LIST_PUSH(arena, request->arguments, "-o");
    LIST_PUSH(arena, request->arguments, request->file_name);
}

static bool add_filters(BlockRequest *request, TextList words) {
    Arena *arena = request->arena;
    Node *pipeline = node_empty(arena, NODE_LIST, NOWHERE);
    for (int i = 0; i < words.count; i++) {
        Source *source = NEW(arena, Source);
        *source =
            (Source){text_format(arena, "filter %d", pipeline->items.count + 1), words.items[i]};
        /* With no quotes, a shell makes two words of `threshold: 100`. */
        if (text_ends_with(source->text, ":") && i + 1 < words.count)
            source->text = text_format(arena, "%s %s", source->text, words.items[++i]);
        else if (i && isdigit((unsigned char)*source->text))
            return diag_error(request->diag, NOWHERE,
                              "a filter's value follows a colon, as in '%s: %s'",
                              words.items[i - 1], source->text);
        Node *filter = node_load_text(arena, request->diag, source);
        if (!filter)
            return false;
        LIST_PUSH(arena, pipeline->items, filter);
        LIST_PUSH(arena, request->arguments, source->text);
    }
    node_put(arena, request->options, "pipeline", pipeline);
    return true;
}

/* A block needs the first flag in its table, as well as -o. */
static Status write_block(const Invocation *invocation, const char *(*make)(BlockRequest *)) {
    Arena *arena = invocation->arena;
    const Flag *needed = invocation->command->flags;
    const char *path = flag_value(invocation, "output");
    if (!flag_value(invocation, needed->name))
        return usage_error(invocation, "--%s is missing: %s", needed->name, needed->help);
    if (!path)
        return usage_error(invocation, "name the file to write with -o, as in -o my_block.v");
    BlockRequest request = {.arena = arena,
                            .diag = invocation->diag,
                            .language = path_language(path),
                            .file_name = path_name(path),
                            .options = node_empty(arena, NODE_MAP, NOWHERE),
                            .arguments = text_split(arena, invocation->command->name, " ")};
    if (request.language == LANGUAGES)
        return usage_error(invocation,
                           "the extension picks the language, so let '%s' end in .v or .vhd", path);
    if (invocation->operand && !add_filters(&request, invocation->operands))
        return STATUS_FAILED;
    add_flags(invocation, &request);
    const char *text = make(&request);
    if (!text)
        return STATUS_FAILED;
    Status status = write_result(invocation, path, bytes_of_text(text), request.files_read);
    if (status == STATUS_OK)
        printf("wrote %s; its header shows how to instantiate it\n", path);
    return status;
}

static Status run_sync(Invocation *invocation) {
    return write_block(invocation, block_sync);
}

static Status run_uart(Invocation *invocation) {
    return write_block(invocation, block_uart);
}

static Status run_filter(Invocation *invocation) {
    return write_block(invocation, block_filter);
}

static const Flag sync_flags[] = {
    {"timing", 0, "MODE", "a mode, as in 640x480@60, or a modeline"},
    {"clock", 0, "F", "the frequency of clk, as in 50MHz (default: the pixel clock)"},
    OUTPUT_FLAG,
    {0},
};

static const Flag uart_flags[] = {
    {"clock", 0, "F", "the frequency of clk, as in 50MHz"},
    {"baud", 0, "N", "bits a second (default: 115200)"},
    {"bits", 0, "N", "data bits, 5 to 9 (default: 8)"},
    {"parity", 0, "P", "none (default), even or odd"},
    {"stop-bits", 0, "N", "1 (default) or 2"},
    OUTPUT_FLAG,
    {0},
};

static const Flag filter_flags[] = {
    {"size", 0, "WxH", "the picture's size, as in 640x480"},
    {"color-depth", 0, "D", "of both streams: rgbRGB or grayN (default: rgb888)"},
    {"order", 0, "O", "rgb (default), or rbg as in AMD's video cores"},
    {"port", 0, "NAME[=BITS]", "add an input that a filter may name; may be repeated"},
    OUTPUT_FLAG,
    {0},
};

static const Command kinds[] = {
    {"core sync", NULL, "A sync generator, with the pixel's x and y.", sync_flags, false,
     .run = run_sync},
    {"core uart", NULL, "A serial receiver and transmitter.", uart_flags, false, .run = run_uart},
    {"core filter", "FILTER...",
     "Image filters between two AXI4-Stream video ports.\n"
     "Write each FILTER as in a spec's pipeline: sobel, or 'threshold: 100'.",
     filter_flags, false, .run = run_filter},
    {0},
};

const Command core_command = {.name = "core",
                              .operand = "KIND",
                              .summary = "Write one block in one file, for a design of your own.",
                              .kinds = kinds};
