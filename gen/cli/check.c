/* `check` and `lint`. */
#include "base/files.h"
#include "check/bench.h"
#include "cli/job.h"
#include "lint/lint.h"

enum { LARGEST_FILE_LIST = 1 << 20 };

static const char *file_list(Arena *arena, const char *folder) {
    return path_join(arena, folder, "files.f");
}

/* Without --lang, a folder is checked in the languages that it has. */
static Status keep_present_languages(const Invocation *invocation, const char *folder,
                                     bool languages[LANGUAGES]) {
    Arena *arena = invocation->arena;
    bool any = false;
    for (Language language = 0; language < LANGUAGES; language++) {
        const char *list = file_list(arena, path_join(arena, folder, language_folder(language)));
        if (languages[language] && !file_exists(list) && flag_value(invocation, "lang"))
            return run_error(invocation, "there is no '%s'; is '%s' a folder that vgagen wrote?",
                             list, folder);
        languages[language] &= file_exists(list);
        any |= languages[language];
    }
    return any ? STATUS_OK
               : run_error(invocation,
                           "'%s' has no verilog/files.f or vhdl/files.f to go by; name a folder "
                           "that vgagen wrote",
                           folder);
}

static Status read_replay(const Invocation *invocation, int64_t *clocks) {
    const char *text = flag_value(invocation, "replay");
    *clocks = text ? REPLAY_ALL : 0;
    if (text && !text_equal(text, "all") && (!parse_integer(text, clocks) || *clocks < 1))
        return usage_error(invocation, "--replay takes a number of clocks, or all, not '%s'", text);
    return STATUS_OK;
}

static Status run_check(Invocation *invocation) {
    Generation job;
    int64_t replay_clocks;
    Status status = read_replay(invocation, &replay_clocks);
    if (status != STATUS_OK ||
        (status = job_open(invocation, invocation->operand, &job)) != STATUS_OK)
        return status;
    const char *given = flag_value(invocation, "hdl");
    const char *pictures = flag_value_or(
        invocation, "output", path_join(invocation->arena, given ? given : "build", "check"));
    if (given) {
        status = keep_present_languages(invocation, given, job.languages);
        return status == STATUS_OK ? job_check(&job, given, pictures, replay_clocks) : status;
    }
    Scratch scratch;
    if ((status = job_write_scratch(&job, &scratch)) != STATUS_OK)
        return status;
    status = job_check(&job, scratch.path, pictures, replay_clocks);
    scratch_close(&scratch);
    return status;
}

/* The top module is the last that files.f lists. */
static Status lint_language(const Invocation *invocation, Language language, const char *folder) {
    Arena *arena = invocation->arena;
    Bytes list;
    const char *error;
    if (!file_read(arena, file_list(arena, folder), LARGEST_FILE_LIST, &list, &error))
        return run_error(invocation, "%s", error);
    const char *sources = text_trim(arena, (const char *)list.data), *last = strrchr(sources, '\n');
    Status status = lint_folder(arena, invocation->diag, language, folder,
                                path_stem(arena, last ? last + 1 : sources));
    if (status == STATUS_OK)
        printf("%s: lint is clean\n", language_title(language));
    return status;
}

static Status lint_languages(const Invocation *invocation, const char *folder,
                             const bool languages[LANGUAGES]) {
    Status worst = STATUS_OK;
    for (Language language = 0; language < LANGUAGES; language++)
        if (languages[language])
            worst = worse_status(worst, lint_language(invocation, language,
                                                      path_join(invocation->arena, folder,
                                                                language_folder(language))));
    return worst;
}

static Status run_lint(Invocation *invocation) {
    const char *operand = invocation->operand;
    Generation job;
    Status status;
    if (folder_exists(operand)) {
        if ((status = read_languages(invocation, job.languages)) != STATUS_OK ||
            (status = keep_present_languages(invocation, operand, job.languages)) != STATUS_OK)
            return status;
        return lint_languages(invocation, operand, job.languages);
    }
    Scratch scratch;
    if ((status = job_open(invocation, operand, &job)) != STATUS_OK ||
        (status = job_write_scratch(&job, &scratch)) != STATUS_OK)
        return status;
    status = lint_languages(invocation, scratch.path, job.languages);
    scratch_close(&scratch);
    return status;
}

static const Flag check_flags[] = {
    LANG_FLAG,
    {"hdl", 0, "DIR", "check the files in DIR as they stand"},
    {"replay", 0, "CLOCKS|all",
     "how long GHDL's own simulator runs the whole design (default: up to a frame)"},
    {"output", 'o', "DIR",
     "where pictures of a wrong frame go (default: check/ in the HDL's folder, or in build)"},
    {0},
};
static const Flag lint_flags[] = {LANG_FLAG, {0}};

const Command check_command = {
    "check",     "SPEC", "Lint, simulate, and compare every pin and pixel with the C model.",
    check_flags, true,   .run = run_check};
const Command lint_command = {
    "lint",
    "SPEC|DIR",
    "Lint a spec's HDL, or a folder that vgagen wrote, with Verilator and GHDL.",
    lint_flags,
    true,
    .run = run_lint};
