#include "sim/netlist.h"

#include <stdlib.h>

#include "base/embedded.h"
#include "base/files.h"
#include "sim/mend.h"
#include "sim/scratch.h"
#include "sim/sources.h"

enum { AS_VERILOG, AS_VHDL, FORMS };
enum { NETLIST_MAX_BYTES = 1 << 30 };

typedef struct {
    Arena *arena;
    Diag *diag;
    const char *folder;
    int files;
} MemoryFiles;

/* Unknown bits become 0. */
static void add_hex(Buffer *out, const char *bits) {
    size_t count = strcspn(bits, ";");
    for (int digit = 0; count--; bits++) {
        digit = digit << 1 | (*bits == '1');
        if (count % 4 == 0) {
            buffer_add_byte(out, "0123456789abcdef"[digit]);
            digit = 0;
        }
    }
    buffer_add_byte(out, '\n');
}

/* Reads lines such as "name[7] = 4'b0101;", which must count down to 0, and gives the place after
 * them. NULL if they have another form. */
static const char *read_words(Arena *arena, const char *at, TextList *words) {
    for (long last = -1, address = -1; address != 0; at += strcspn(at, "\n") + 1) {
        char *end;
        at += strcspn(at, "[\n");
        if (*at != '[')
            return NULL;
        address = strtol(at + 1, &end, 10);
        last = last < 0 ? address : last;
        at = end + strspn(end, "] =0123456789");
        if (address != last - words->count || !text_starts_with(at, "'b") || !strchr(at, '\n'))
            return NULL;
        LIST_PUSH(arena, *words, at + 2);
    }
    at += strspn(at, " ");
    return text_starts_with(at, "end\n") ? at + strlen("end\n") : NULL;
}

static bool write_memory(MemoryFiles *memories, Buffer *out, const char *name, TextList words) {
    Arena *arena = memories->arena;
    Buffer hex = {.arena = arena};
    for (int i = words.count; i--;)
        add_hex(&hex, words.items[i]);
    const char *file = text_format(arena, "netlist_%d.mem", memories->files++), *error;
    const char *load = embedded_require("templates/sim/load_memory.v")->data;
    load = text_replace(arena, load, "<last>", text_format(arena, "%d", words.count - 1));
    load = text_replace(arena, load, "<file>", file);
    buffer_add(out, text_replace(arena, load, "<memory>", name));
    return file_write(arena, path_join(arena, memories->folder, file), buffer_bytes(&hex),
                      &error) ||
           diag_error(memories->diag, NOWHERE, "%s", error);
}

static bool move_memories_out(MemoryFiles *memories, const char **verilog) {
    static const char OPENER[] = "  initial begin\n";
    Arena *arena = memories->arena;
    Buffer out = {.arena = arena};
    const char *copied = *verilog;
    for (const char *block = copied; (block = strstr(block, OPENER));) {
        TextList words = {0};
        const char *body = block + strlen(OPENER), *after = read_words(arena, body, &words);
        if (after) {
            buffer_append(&out, copied, (size_t)(block - copied));
            if (!write_memory(memories, &out, text_copy(arena, body, strcspn(body, "[")), words))
                return false;
            copied = after;
        }
        block = after ? after : body;
    }
    buffer_add(&out, copied);
    *verilog = buffer_text(&out);
    return true;
}

static bool report_refusal(Arena *arena, Diag *diag, const Process *run) {
    process_report(diag, run, text_format(arena, "GHDL cannot synthesise '%s':", run->folder));
    if (strstr(run->output, "GHDL Bug occurred"))
        diag_note(diag, NOWHERE,
                  "GHDL itself failed, and the VHDL may be right. Version 2.0 fails on abs of an "
                  "integer, rotation of a signed, a product with a constant of over 32 bits, and "
                  "signals that slice a constant or index it three deep");
    return false;
}

/* Such bits lose their initial value in the netlist. */
static void warn_of_unassigned_bits(Arena *arena, Diag *diag, const char *output) {
    char *rest = text_format(arena, "%s", output);
    for (const char *line; (line = strsep(&rest, "\n"));) {
        Captures found = {0};
        if (pattern_match("<a>:warning: no assignment for offset<b> of <c>", line, &found))
            diag_warning(
                diag, NOWHERE,
                "%s: some bits of %s are never assigned; GHDL's synthesis leaves them undefined",
                pattern_text(arena, &found, 'a'), pattern_text(arena, &found, 'c'));
    }
}

static bool synthesise(Arena *arena, Diag *diag, const char *ghdl, const char *folder,
                       const char *top, const char *scratch, const char **netlists) {
    static const char *const NAMES[FORMS] = {"verilog", "raw-vhdl"};
    Process runs[FORMS] = {0};
    for (int form = 0; form < FORMS; form++) {
        runs[form].output_file = path_join(arena, scratch, NAMES[form]);
        PROCESS_ADD(arena, &runs[form], ghdl, "--synth", "--std=93", "-fsynopsys", "-fexplicit",
                    "--mb-comments", text_format(arena, "--workdir=%s", scratch),
                    text_format(arena, "--out=%s", NAMES[form]));
        if (!sources_add(arena, diag, folder, &runs[form]))
            return false;
        PROCESS_ADD(arena, &runs[form], "-e", top);
    }
    process_run(arena, runs, FORMS);
    for (int form = 0; form < FORMS; form++) {
        Bytes text;
        const char *error;
        if (runs[form].exit_status)
            return report_refusal(arena, diag, &runs[form]);
        if (!file_read(arena, runs[form].output_file, NETLIST_MAX_BYTES, &text, &error))
            return diag_error(diag, NOWHERE, "%s", error);
        netlists[form] = (const char *)text.data;
    }
    warn_of_unassigned_bits(arena, diag, runs[AS_VERILOG].output);
    return true;
}

Status netlist_from_vhdl(Arena *arena, Diag *diag, const char *folder, const char *top,
                         const char *memory_folder, const char **verilog) {
    const char *ghdl, *netlists[FORMS] = {"", ""};
    Status status = process_find(arena, diag, "ghdl", "ghdl", &ghdl);
    if (status != STATUS_OK)
        return status;
    Scratch scratch;
    if (!scratch_open(arena, diag, &scratch))
        return STATUS_FAILED;
    Arena *work = arena_new();
    MemoryFiles memories = {.arena = work, .diag = diag, .folder = memory_folder};
    bool done = synthesise(work, diag, ghdl, folder, top, scratch.path, netlists) &&
                (!memory_folder || move_memories_out(&memories, &netlists[AS_VERILOG]));
    scratch_close(&scratch);
    if (done) {
        const char *error;
        const char *mended = mend_netlist(work, netlists[AS_VERILOG], netlists[AS_VHDL], &error);
        if (mended)
            *verilog = text_copy(arena, mended, strlen(mended));
        else
            done = diag_error(diag, NOWHERE, "'%s': %s", folder, error);
    }
    arena_free(work);
    return done ? STATUS_OK : STATUS_FAILED;
}
