#include "cli/job.h"

#include "base/files.h"
#include "check/check.h"
#include "check/rigs/rigs.h"

static Status with_usage_note(const Invocation *invocation, Status status) {
    return status == STATUS_USAGE ? usage_note(invocation) : status;
}

Status read_languages(const Invocation *invocation, bool languages[LANGUAGES]) {
    return with_usage_note(
        invocation,
        generate_languages(invocation->diag, flag_value(invocation, "lang"), languages));
}

static GenerateRequest request_of(const Invocation *invocation, const char *spec_path) {
    return (GenerateRequest){.spec_path = spec_path,
                             .board = flag_value(invocation, "board"),
                             .changes = flag_values(invocation, "set"),
                             .language = flag_value(invocation, "lang"),
                             .inline_memories = flag_value(invocation, "inline") != NULL,
                             .testbench = flag_value(invocation, "testbench") != NULL};
}

Status job_open(Invocation *invocation, const char *spec_path, Generation *job) {
    GenerateRequest request = request_of(invocation, spec_path);
    return with_usage_note(invocation,
                           generate_plan(invocation->arena, invocation->diag, &request, job));
}

Status job_generate(Invocation *invocation, const char *spec_path, Generation *job) {
    GenerateRequest request = request_of(invocation, spec_path);
    return with_usage_note(invocation,
                           generate(invocation->arena, invocation->diag, &request, job));
}

void job_note_preview(const Generation *job) {
    const Design *design = job->plan->design;
    FOR_EACH (note, design->preview_notes)
        diag_note(design->diag, NOWHERE, "%s", *note);
}

Status job_write_scratch(const Generation *job, Scratch *scratch) {
    Arena *arena = job->plan->arena;
    Diag *diag = job->plan->diag;

    OutputSummary summary;
    if (!scratch_open(arena, diag, scratch))
        return STATUS_FAILED;
    if (output_write(arena, diag, scratch->path, generate_hdl(job), &summary))
        return STATUS_OK;
    scratch_close(scratch);
    return STATUS_FAILED;
}

Status job_check(const Generation *job, const char *folder, const char *pictures,
                 int64_t replay_clocks) {
    return check_design(job->plan, job->languages,
                        (BenchRequest){.rigs = all_rigs,
                                       .folder = folder,
                                       .pictures = pictures,
                                       .checking = true,
                                       .replay_clocks = replay_clocks});
}

Status read_input(const Invocation *invocation, const Design *design, bool inputs_only,
                  const char *text, SignalUse *bits, uint64_t *number) {
    const char *equals = strchr(text, '=');
    int64_t value;
    if (equals && !inputs_only && strchr(equals, '@'))
        return usage_error(invocation, "a preview is one frame; 'vgagen sim' takes '%s'", text);
    if (!equals || !parse_integer(equals + 1, &value) || value < 0)
        return usage_error(invocation,
                           "--input takes NAME=NUMBER, as in sw=5, sw=0x1F or sw=0b101, not '%s'",
                           text);
    SignalUse use = {.text = text_copy(invocation->arena, text, (size_t)(equals - text)),
                     .key = "--input"};
    if (!signal_resolve(design, &use))
        return STATUS_FAILED;
    if (inputs_only && use.signal->origin == FROM_DESIGN)
        return run_error(invocation,
                         "'%s' is made by the design, so it cannot be set; only its inputs can",
                         use.text);
    if (use.signal->derivation)
        return run_error(invocation,
                         "'%s' is worked out from '%s', so it cannot be set; set those signals",
                         use.text, use.signal->derivation->formula->text);
    if (use.signal->range && (uint64_t)value > signal_range(&use).most.size)
        return run_error(invocation, "'%s' goes up to %s, so it cannot be %s", use.text,
                         wide_text(invocation->arena, signal_range(&use).most), equals + 1);
    if ((uint64_t)value > low_mask(use.width))
        return run_error(invocation, "'%s' has %d bit%s, so it cannot be %s", use.text, use.width,
                         use.width > 1 ? "s" : "", equals + 1);
    *bits = use;
    *number = (uint64_t)value;
    return STATUS_OK;
}

void warn_of_extension(const Invocation *invocation, const char *flag, const char *format,
                       const char *choices) {
    const char *path = flag_value_or(invocation, flag, ""), *extension = path_extension(path);
    if (*extension && !text_equal_nocase(extension, format))
        diag_warning(invocation->diag, NOWHERE,
                     "'%s' is written as %s, despite its name; let it end in %s", path, format,
                     choices);
}

Status write_result(const Invocation *invocation, const char *path, Bytes data, TextList sources) {
    FOR_EACH (source, sources)
        if (os_is_same_file(path, *source))
            return run_error(invocation,
                             "'%s' is one of the files being read; name another with -o", path);
    const char *error;
    return file_write(invocation->arena, path, data, &error) ? STATUS_OK
                                                             : run_error(invocation, "%s", error);
}

TextList job_sources(const Generation *job, const char *spec_path) {
    TextList sources = {0};
    LIST_PUSH(job->plan->arena, sources, spec_path);
    FOR_EACH (file, job->plan->design->reader.files)
        LIST_PUSH(job->plan->arena, sources, *file);
    return sources;
}
