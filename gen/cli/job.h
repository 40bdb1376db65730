/* The steps that several commands share. */
#pragma once

#include "cli/command.h"
#include "generate/generate.h"
#include "model/model.h"
#include "os/os.h"

#define LANG_FLAG                                                                                  \
    { "lang", 0, "L", "verilog, vhdl or both (default: both)" }

/* Reads the spec with --board and --set, plans it, and reads --lang if the command has it. */
Status job_open(Invocation *invocation, const char *spec_path, Generation *job);
/* The same, and makes its files. */
Status job_generate(Invocation *invocation, const char *spec_path, Generation *job);
Status read_languages(const Invocation *invocation, bool languages[LANGUAGES]);

/* Says what a preview of this design cannot show. */
void job_note_preview(const Generation *job);
/* Writes the HDL into a temporary folder, which the caller closes. */
Status job_write_scratch(const Generation *job, Scratch *scratch);
/* Lints and simulates each language in `folder`. `replay_clocks` is as in a BenchRequest. */
Status job_check(const Generation *job, const char *folder, const char *pictures,
                 int64_t replay_clocks);

/* Reads the NAME=VALUE of an --input. */
Status read_input(const Invocation *invocation, const Design *design, bool inputs_only,
                  const char *text, SignalUse *bits, uint64_t *number);

/* Warns if the flag names a file whose extension is not that of `format`. `choices` is the advice,
 * as in ".png". */
void warn_of_extension(const Invocation *invocation, const char *flag, const char *format,
                       const char *choices);
/* Writes a file that the user named, unless it is one of `sources`. */
Status write_result(const Invocation *invocation, const char *path, Bytes data, TextList sources);
/* The spec and every file that it names. */
TextList job_sources(const Generation *job, const char *spec_path);
