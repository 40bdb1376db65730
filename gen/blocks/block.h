/* One block for a design of the user's own, as the text of one self-contained file. Nothing here
 * prints or writes. */
#pragma once

#include "base/language.h"
#include "emit/output.h"
#include "spec/node.h"
#include "template/value.h"

typedef struct {
    Arena *arena;
    Diag *diag;
    Language language;
    const char *file_name; /* without its folder; the top module is named after it */
    Node *options;         /* a map, whose keys are those of a spec */
    TextList arguments;    /* of the command that makes this file, for its header */
    TextList files_read;   /* set by the block: the user's own sources */
} BlockRequest;

/* Each gives NULL after an error. */
const char *block_sync(BlockRequest *request);
const char *block_uart(BlockRequest *request);
/* Its options are `size`, `color_depth`, `order`, `inputs` and `pipeline`. */
const char *block_filter(BlockRequest *request);

/* For blocks/ itself. */

/* What templates/block/usage.* prints, with `clk` and `rst` as the only ports so far. `clock_hz` is
 * 0 if any clock will do. */
Value *block_values(const BlockRequest *request, double clock_hz);
/* Lists a port in the header. */
void block_add_port(Value *values, const char *name, bool is_input, int width, const char *help);
const char *block_legal_stem(const BlockRequest *request, const char *kind);
/* Gives `name` back, with a note if it is not the file's stem. */
const char *block_note_name(const BlockRequest *request, const char *name);
/* Both of those, for a top that templates/block/KIND.* holds, whose inner names it must not have.
 */
const char *block_choose_name(const BlockRequest *request, const char *kind, const Value *values);
/* Prints templates/block/KIND.*. `units` are the modules that stand before the top. */
const char *block_render(const BlockRequest *request, const char *kind, const char *name,
                         OutputFiles units, const Value *values);
