/* The design's HDL, in one language. */
#pragma once

#include "emit/output.h"
#include "plan/memory.h"

typedef struct {
    TextList arguments;   /* that make the design again, for the top's header */
    bool inline_memories; /* no .mem file, whatever the spec says */
    bool for_one_file;    /* which has a header of its own, so no module's tells of a spec */
} HdlStyle;

/* Adds the language's folder: every source, the .mem files and files.f. */
void hdl_emit(const Plan *plan, HdlStyle style, Language language, OutputFiles *files);

/* The texts of these cores from hdl/ and of all that they need, in compile order, with `name` as
 * their prefix. */
TextList hdl_cores(Arena *arena, const char *name, TextList cores, Language language);

/* One module of the circuit. `header` is its opening comment, a paragraph an item; an indented one
 * is not wrapped. */
const char *hdl_module(const Circuit *circuit, const Module *module, TextList header,
                       Language language);

/* The text of a core from hdl/, without the port that "no_enable" or "no_reset" takes out. */
const char *hdl_core_trim(Arena *arena, const char *text, Language language,
                          const char *rules_name);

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
