/* A command of the program: its flags, and what it does with them. */
#pragma once

#include <stdio.h>

#include "base/diag.h"
#include "base/text.h"

typedef struct {
    const char *name;  /* without its dashes */
    char letter;       /* or 0 */
    const char *value; /* what it takes, as in "DIR"; NULL if nothing */
    const char *help;
} Flag;

typedef struct Command Command;

typedef struct {
    const Flag *flag;
    const char *value;
} Argument;

typedef struct {
    Arena *arena;
    Diag *diag;
    const Command *command;
    const char *operand; /* NULL if an optional one is absent */
    TextList operands;   /* all of them, for a command that takes several */
    LIST(Argument) arguments;
} Invocation;

struct Command {
    const char *name;    /* "" for the one that writes a design */
    const char *operand; /* "SPEC", "[SPEC]" or "SPEC..."; NULL if it takes none */
    const char *summary;
    const Flag *flags; /* ends with a row of zeros */
    bool reads_spec;   /* so it takes --board and --set too */
    Status (*run)(Invocation *invocation);
    /* In place of `run`: commands named "NAME KIND", of which the first word picks one. Ends with a
     * row of zeros. */
    const Command *kinds;
};

extern const Command generate_command, check_command, lint_command, preview_command, sim_command,
    rom_command, core_command, send_command, init_command, modes_command, boards_command,
    schema_command, complete_command;
/* Those that have a name. Ends with NULL. */
extern const Command *const commands[];

extern const Flag version_flag;

typedef LIST(const Flag *) Flags;

/* Its own, and those that it shares. */
Flags command_flags(Arena *arena, const Command *command);
/* The last word of its name. */
const char *command_word(const Command *command);

/* Reads the words after the command's name, then runs it, or prints its help. */
Status command_run(Arena *arena, Diag *diag, const Command *command, int count, char **words);
void command_print_help(const Command *command);

/* The flag's last value, "" for one that takes none, or NULL if it is absent. */
const char *flag_value(const Invocation *invocation, const char *name);
const char *flag_value_or(const Invocation *invocation, const char *name, const char *fallback);
TextList flag_values(const Invocation *invocation, const char *name);

/* Both report the problem, and return the status to exit with. */
Status usage_error(const Invocation *invocation, const char *format, ...) PRINTF_LIKE(2, 3);
Status run_error(const Invocation *invocation, const char *format, ...) PRINTF_LIKE(2, 3);
/* Points to --help, after an error of usage that was reported elsewhere. */
Status usage_note(const Invocation *invocation);
