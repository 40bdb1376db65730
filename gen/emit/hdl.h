/* The design's HDL, in one language. */
#pragma once

#include "emit/output.h"
#include "plan/memory.h"

/* Adds the language's folder: every source, the .mem files and files.f. */
void hdl_emit(const Plan *plan, Language language, OutputFiles *files);

/* One module of the circuit. `header` is its opening comment, a paragraph an item; an indented one
 * is not wrapped. */
const char *hdl_module(const Circuit *circuit, const Module *module, TextList header,
                       Language language);

typedef struct {
    const char *name;
    TextList header;
    const MemoryShape *shape; /* its `words` and `contents` give way to the two below */
    int words;
    const uint32_t *contents;
    const char *file; /* the .mem file that Verilog reads, or NULL */
    bool two_clocks;  /* writes have a clock of their own */
    bool standalone;  /* for the user's own design: no read enable, and std_logic_vector ports */
} MemoryModule;

const char *hdl_memory(Arena *arena, const MemoryModule *memory, Language language);
