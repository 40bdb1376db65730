/* The steps that several commands share. */
#pragma once

#include "cli/command.h"
#include "emit/output.h"
#include "model/model.h"
#include "os/os.h"
#include "target/target.h"

#define LANG_FLAG                                                                                  \
    { "lang", 0, "L", "verilog, vhdl or both (default: both)" }
#define INPUT_FLAG                                                                                 \
    {                                                                                              \
        "input", 0, "NAME=VALUE",                                                                  \
            "set an input or a slice, as in sw=0x1F or sw[2]=1; may be repeated"                   \
    }

/* A spec, planned and fitted to its board, and the languages to make of it. */
typedef struct {
    Plan *plan;
    const Target *target;
    bool languages[LANGUAGES];
    int64_t replay_clocks; /* as in a BenchRequest */
} Job;

/* Reads the spec with --board and --set, plans it, and reads --lang if the command has it. */
Status job_open(Invocation *invocation, const char *spec_path, Job *job);
Status read_languages(const Invocation *invocation, bool languages[LANGUAGES]);

OutputFiles job_render_hdl(const Job *job);
/* Says what a preview of this design cannot show. */
void job_note_preview(const Job *job);
/* Writes the HDL into a temporary folder, which the caller closes. */
Status job_write_scratch(const Job *job, Scratch *scratch);
/* Lints and simulates each language in `folder`. */
Status job_check(const Job *job, const char *folder, const char *pictures);

/* Applies --input to `values`, which has an entry for each signal. */
Status read_inputs(const Invocation *invocation, const Design *design, bool inputs_only,
                   uint64_t *values);

/* Warns if the flag names a file whose extension is not that of `format`. `choices` is the advice,
 * as in ".png". */
void warn_of_extension(const Invocation *invocation, const char *flag, const char *format,
                       const char *choices);
/* Writes a file that the user named, unless it is one of `sources`. */
Status write_result(const Invocation *invocation, const char *path, Bytes data, TextList sources);
/* The spec and every file that it names. */
TextList job_sources(const Job *job, const char *spec_path);
