/* The design's HDL, in one language. */
#pragma once

#include "emit/output.h"
#include "plan/memory.h"

/* Adds the language's folder: every source, the .mem files and files.f. The top's header gives
 * `arguments` as those that make the design again. */
void hdl_emit(const Plan *plan, TextList arguments, Language language, OutputFiles *files);

/* One module of the circuit. `header` is its opening comment, a paragraph an item; an indented one
 * is not wrapped. */
const char *hdl_module(const Circuit *circuit, const Module *module, TextList header,
                       Language language);

/* The text of a core from hdl/, without its input `ce`. */
const char *hdl_core_without_enable(Arena *arena, const char *text, Language language);

typedef struct {
    const char *name;
    TextList header;
    const MemoryShape *shape; /* its `contents` give way to the banks' */
    Banks banks;
    TextList files;  /* the .mem file of each bank, if Verilog reads them */
    bool enabled;    /* it has the input `read` */
    bool two_clocks; /* writes have a clock of their own */
    bool standalone; /* for the user's own design: std_logic_vector ports */
} MemoryModule;

const char *hdl_memory(Arena *arena, const MemoryModule *memory, Language language);
