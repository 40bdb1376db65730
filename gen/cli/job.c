#include "cli/job.h"

#include "base/files.h"
#include "check/check.h"
#include "cli/replay.h"
#include "emit/hdl.h"
#include "kinds/kinds.h"

Status read_languages(const Invocation *invocation, bool languages[LANGUAGES]) {
    const char *asked = flag_value_or(invocation, "lang", "both");
    for (Language language = 0; language < LANGUAGES; language++)
        languages[language] =
            text_equal_nocase(asked, "both") || text_equal_nocase(asked, language_folder(language));
    if (!languages[VERILOG] && !languages[VHDL])
        return usage_error(invocation, "--lang takes verilog, vhdl or both, not '%s'", asked);
    return STATUS_OK;
}

static Status drop_impossible_languages(const Invocation *invocation, Job *job) {
    const Design *design = job->plan->design;
    for (Language language = 0; language < LANGUAGES; language++) {
        if (!job->languages[language] || !design->left_out[language])
            continue;
        job->languages[language] = false;
        if (!job->languages[VERILOG] && !job->languages[VHDL])
            return run_error(invocation, "there can be no %s: %s", language_title(language),
                             design->left_out[language]);
        diag_note(invocation->diag, NOWHERE, "the %s is left out: %s", language_title(language),
                  design->left_out[language]);
    }
    return STATUS_OK;
}

static Status apply_flags(const Invocation *invocation, Node *root) {
    Arena *arena = invocation->arena;
    TextList changes = flag_values(invocation, "set");

    FOR_EACH (change, changes) {
        if (!strchr(*change, '='))
            return usage_error(invocation,
                               "--set takes KEY=VALUE, as in layers.0.scale=2, not '%s'", *change);
        if (!node_set(arena, invocation->diag, root, *change))
            return STATUS_FAILED;
    }
    const char *board = flag_value(invocation, "board");
    if (board && root->kind == NODE_MAP) {
        static const Source flag = {"--board", NULL};
        Node *value = node_scalar(arena, board, (Location){&flag, 0, 0});
        Entry *entry = node_entry(root, "board");
        if (entry)
            entry->value = value;
        else
            LIST_PUSH(arena, root->entries, (Entry){node_scalar(arena, "board", value->at), value});
    }
    return STATUS_OK;
}

Status job_open(Invocation *invocation, const char *spec_path, Job *job) {
    *job = (Job){0};
    Status status = read_languages(invocation, job->languages);
    if (status != STATUS_OK)
        return status;
    Node *root = node_load_file(invocation->arena, invocation->diag, spec_path);
    if (!root)
        return STATUS_FAILED;
    if ((status = apply_flags(invocation, root)) != STATUS_OK)
        return status;
    Design *design = design_read(invocation->arena, invocation->diag, &all_kinds, root, spec_path);
    if (design)
        design->arguments = replay_arguments(invocation, design);
    job->plan = design ? plan_build(design) : NULL;
    job->target = job->plan ? target_fit(job->plan) : NULL;
    return job->target ? drop_impossible_languages(invocation, job) : STATUS_FAILED;
}

OutputFiles job_render_hdl(const Job *job) {
    OutputFiles files = {0};
    for (Language language = 0; language < LANGUAGES; language++)
        if (job->languages[language])
            hdl_emit(job->plan, language, &files);
    return files;
}

void job_note_preview(const Job *job) {
    const Design *design = job->plan->design;
    FOR_EACH (note, design->preview_notes)
        diag_note(design->diag, NOWHERE, "%s", *note);
}

Status job_write_scratch(const Job *job, Scratch *scratch) {
    Arena *arena = job->plan->arena;
    Diag *diag = job->plan->design->diag;

    OutputSummary summary;
    if (!scratch_open(arena, diag, scratch))
        return STATUS_FAILED;
    if (output_write(arena, diag, scratch->path, job_render_hdl(job), &summary))
        return STATUS_OK;
    scratch_close(scratch);
    return STATUS_FAILED;
}

Status job_check(const Job *job, const char *folder, const char *pictures) {
    Status worst = STATUS_OK;
    for (Language language = 0; language < LANGUAGES; language++) {
        BenchRequest request = {.language = language,
                                .folder = folder,
                                .pictures = pictures,
                                .checking = true,
                                .replay_clocks = job->replay_clocks};
        Status status = job->languages[language] ? check_language(job->plan, request) : STATUS_OK;
        worst = worse_status(worst, status);
    }
    return worst;
}

static Status read_input(const Invocation *invocation, const Design *design, bool inputs_only,
                         const char *text, uint64_t *values) {
    const char *equals = strchr(text, '=');
    int64_t value;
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
    if ((uint64_t)value > low_mask(use.width))
        return run_error(invocation, "'%s' has %d bit%s, so it cannot be %s", use.text, use.width,
                         use.width > 1 ? "s" : "", equals + 1);
    signal_set_bits(values, &use, (uint64_t)value);
    return STATUS_OK;
}

Status read_inputs(const Invocation *invocation, const Design *design, bool inputs_only,
                   uint64_t *values) {
    TextList inputs = flag_values(invocation, "input");
    Status status = STATUS_OK;
    for (int i = 0; i < inputs.count && status == STATUS_OK; i++)
        status = read_input(invocation, design, inputs_only, inputs.items[i], values);
    return status;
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

TextList job_sources(const Job *job, const char *spec_path) {
    TextList sources = {0};
    LIST_PUSH(job->plan->arena, sources, spec_path);
    FOR_EACH (file, job->plan->design->reader.files)
        LIST_PUSH(job->plan->arena, sources, *file);
    return sources;
}
