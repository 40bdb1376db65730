#include <errno.h>

#include "base/files.h"
#include "base/version.h"
#include "cli/command.h"
#include "os/os.h"
#include "spec/option.h"

static void print_help(void) {
    command_print_help(&generate_command);
    printf("      %-22s %s\n\nOther commands, each with its own --help:\n", "--version",
           version_flag.help);
    for (int i = 0; commands[i]; i++)
        printf("  %-8s %.*s\n", commands[i]->name, (int)strcspn(commands[i]->summary, "\n"),
               commands[i]->summary);
    printf("\nExit status: 0 done; 1 bad input or a failed check; 2 wrong usage; 3 a tool is "
           "missing.\n");
}

static Status dispatch(Arena *arena, Diag *diag, int count, char **words) {
    const char *first = count ? words[0] : "";
    if (text_equal(first, "--version")) {
        printf("vgagen " VGAGEN_VERSION "\n");
        return STATUS_OK;
    }
    for (int i = 0; count > 1 && text_equal(first, "help") && commands[i]; i++)
        if (text_equal(words[1], commands[i]->name)) {
            char *asked[] = {count > 2 ? words[2] : "--help", "--help"};
            return command_run(arena, diag, commands[i], COUNT_OF(asked), asked);
        }
    if (!count || text_equal(first, "--help") || text_equal(first, "-h") ||
        text_equal(first, "help") || (OS_IS_WINDOWS && text_equal(first, "/?"))) {
        print_help();
        return count ? STATUS_OK : STATUS_USAGE;
    }
    TextList names = {0};
    for (int i = 0; commands[i]; i++) {
        if (text_equal(first, commands[i]->name))
            return command_run(arena, diag, commands[i], count - 1, words + 1);
        LIST_PUSH(arena, names, commands[i]->name);
    }
    bool is_bare_word = !strpbrk(first, ".-" OS_SEPARATORS) && !file_exists(first);
    bool is_misspelt = is_bare_word && text_nearest(first, names);
    if (is_bare_word && !is_misspelt && count > 1 && file_exists(words[1])) {
        diag_error(diag, NOWHERE, "there is no command '%s'; to write the design, run: vgagen %s",
                   first, path_to_type(arena, words[1]));
        return STATUS_USAGE;
    }
    if (!is_misspelt)
        return command_run(arena, diag, &generate_command, count, words);
    diag_error(diag, NOWHERE, "there is no command or spec '%s'%s", first,
               option_hint(arena, first, names));
    return STATUS_USAGE;
}

static void print_diagnostic(Arena *arena, const Diagnostic *record) {
    fputs(diagnostic_text(arena, record), stderr);
}

int main(int argc, char **argv) {
    os_start();
    setvbuf(stdout, NULL, _IOLBF, 0);
    Arena *arena = arena_new();
    Diag diag = {.arena = arena, .on_record = print_diagnostic};
    Status status = dispatch(arena, &diag, argc - 1, argv + 1);
    if ((fflush(stdout) != 0 || ferror(stdout)) && status == STATUS_OK) {
        diag_error(&diag, NOWHERE, "cannot write to standard output: %s", strerror(errno));
        status = STATUS_FAILED;
    }
    arena_free(arena);
    return (int)status;
}
