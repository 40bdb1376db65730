/* `core`: one block in one file. */
#include "base/files.h"
#include "blocks/block.h"
#include "cli/job.h"

#define OUTPUT_FLAG                                                                                \
    { "output", 'o', "FILE", "a .v or .vhd file; the top module is named after it" }

static Status read_language(const Invocation *invocation, const char *path, Language *language) {
    const char *extension = path_extension(path);
    if (text_equal_nocase(extension, "v") || text_equal_nocase(extension, "sv"))
        *language = VERILOG;
    else if (text_equal_nocase(extension, "vhd") || text_equal_nocase(extension, "vhdl"))
        *language = VHDL;
    else
        return usage_error(invocation,
                           "the extension picks the language, so let '%s' end in .v or .vhd", path);
    return STATUS_OK;
}

/* Each flag is read as the spec's key of the same name, and is itself the place of its errors. */
static void add_option(BlockRequest *request, const char *key, const char *value) {
    Arena *arena = request->arena;
    Source *flag = NEW(arena, Source);
    flag->path = text_format(arena, "--%s %s", key, text_for_comment(arena, value, 60));
    Location at = {flag, 0, 0};
    LIST_PUSH(arena, request->options->entries,
              (Entry){node_scalar(arena, key, at), node_scalar(arena, value, at)});
    LIST_PUSH(arena, request->arguments, text_format(arena, "--%s", key));
    LIST_PUSH(arena, request->arguments, value);
}

static void add_flags(const Invocation *invocation, BlockRequest *request) {
    Arena *arena = invocation->arena;
    for (const Flag *flag = invocation->command->flags; flag->name; flag++)
        if (flag_value(invocation, flag->name) && !text_equal(flag->name, "output"))
            add_option(request, flag->name, flag_value(invocation, flag->name));
    LIST_PUSH(arena, request->arguments, "-o");
    LIST_PUSH(arena, request->arguments, request->file_name);
}

/* A block needs the first flag in its table, as well as -o. */
static Status write_block(const Invocation *invocation, const char *(*make)(const BlockRequest *)) {
    Arena *arena = invocation->arena;
    const Flag *needed = invocation->command->flags;
    const char *path = flag_value(invocation, "output");
    if (!flag_value(invocation, needed->name))
        return usage_error(invocation, "--%s is missing: %s", needed->name, needed->help);
    if (!path)
        return usage_error(invocation, "name the file to write with -o, as in -o my_block.v");
    BlockRequest request = {.arena = arena,
                            .diag = invocation->diag,
                            .file_name = path_name(path),
                            .options = NEW(arena, Node),
                            .arguments = text_split(arena, invocation->command->name, " ")};
    *request.options = (Node){NODE_MAP, .text = ""};
    Status status = read_language(invocation, path, &request.language);
    if (status != STATUS_OK)
        return status;
    add_flags(invocation, &request);
    const char *text = make(&request);
    if (!text)
        return STATUS_FAILED;
    status = write_result(invocation, path, bytes_of_text(text), (TextList){0});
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

static const Command kinds[] = {
    {"core sync", NULL, "A sync generator, with the pixel's x and y.", sync_flags, false,
     .run = run_sync},
    {"core uart", NULL, "A serial receiver and transmitter.", uart_flags, false, .run = run_uart},
    {0},
};

const Command core_command = {.name = "core",
                              .operand = "KIND",
                              .summary = "Write one block in one file, for a design of your own.",
                              .kinds = kinds};
