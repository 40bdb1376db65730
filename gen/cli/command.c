#include "cli/command.h"

#include "spec/option.h"

static const Flag spec_flags[] = {
    {"board", 0, "ID", "a board of `vgagen boards`, or the path of a board file"},
    {"set", 0, "KEY=VALUE", "change the spec, as in layers.0.scale=2; may be repeated"},
    {0},
};
static const Flag help_flags[] = {{"help", 'h', NULL, "show this help"}, {0}};

Flags command_flags(Arena *arena, const Command *command) {
    const Flag *tables[] = {command->flags, command->reads_spec ? spec_flags : NULL, help_flags};
    Flags flags = {0};
    for (int i = 0; i < COUNT_OF(tables); i++)
        for (const Flag *flag = tables[i]; flag && flag->name; flag++)
            LIST_PUSH(arena, flags, flag);
    return flags;
}

const char *command_word(const Command *command) {
    const char *space = strchr(command->name, ' ');
    return space ? space + 1 : command->name;
}

void command_print_help(const Command *command) {
    Arena *arena = arena_new();
    printf("Usage: vgagen %s%s%s%s[options]\n\n%s\n\nOptions:\n", command->name,
           *command->name ? " " : "", command->operand ? command->operand : "",
           command->operand ? " " : "", command->summary);
    Flags flags = command_flags(arena, command);
    FOR_EACH (item, flags) {
        const Flag *flag = *item;
        const char *letter = flag->letter ? text_format(arena, "-%c,", flag->letter) : "";
        printf("  %-3s %-22s %s\n", letter,
               text_format(arena, "--%s %s", flag->name, flag->value ? flag->value : ""),
               flag->help);
    }
    if (command->kinds)
        printf("\nKinds, each with its own --help:\n");
    for (const Command *kind = command->kinds; kind && kind->name; kind++)
        printf("  %-8s %.*s\n", command_word(kind), (int)strcspn(kind->summary, "\n"),
               kind->summary);
    arena_free(arena);
}

static void PRINTF_LIKE(2, 0)
    report(const Invocation *invocation, const char *format, va_list arguments) {
    diag_error(invocation->diag, NOWHERE, "%s", text_vformat(invocation->arena, format, arguments));
}

Status usage_note(const Invocation *invocation) {
    const char *name = invocation->command->name;
    diag_note(invocation->diag, NOWHERE, "see 'vgagen %s%s--help'", name, *name ? " " : "");
    return STATUS_USAGE;
}

Status usage_error(const Invocation *invocation, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(invocation, format, arguments);
    va_end(arguments);
    return usage_note(invocation);
}

Status run_error(const Invocation *invocation, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(invocation, format, arguments);
    va_end(arguments);
    return STATUS_FAILED;
}

TextList flag_values(const Invocation *invocation, const char *name) {
    TextList values = {0};
    FOR_EACH (argument, invocation->arguments)
        if (text_equal(argument->flag->name, name))
            LIST_PUSH(invocation->arena, values, argument->value);
    return values;
}

const char *flag_value_or(const Invocation *invocation, const char *name, const char *fallback) {
    TextList values = flag_values(invocation, name);
    return values.count ? values.items[values.count - 1] : fallback;
}

const char *flag_value(const Invocation *invocation, const char *name) {
    return flag_value_or(invocation, name, NULL);
}

/* Takes `--name`, `--name=value`, `-x` and `-xvalue`. NULL after an error. */
static const Flag *find_flag(const Invocation *invocation, const char *word, const char **value) {
    Arena *arena = invocation->arena;
    bool is_long = word[1] == '-';
    const char *end = is_long ? word + strcspn(word, "=") : word + 2;
    const char *typed = text_copy(arena, word, (size_t)(end - word));
    *value = *end ? end + is_long : NULL;
    Flags flags = command_flags(arena, invocation->command);
    TextList names = {0};
    FOR_EACH (flag, flags) {
        if (is_long ? key_means(typed + 2, (*flag)->name) : word[1] == (*flag)->letter)
            return *flag;
        LIST_PUSH(arena, names, text_format(arena, "--%s", (*flag)->name));
    }
    usage_error(invocation, "unknown option '%s'%s", is_long ? typed : word,
                option_hint(arena, is_long ? typed : word, names));
    return NULL;
}

static Status read_words(Invocation *invocation, int count, char **words) {
    bool flags_ended = false;
    for (int i = 0; i < count; i++) {
        const char *word = words[i], *value;
        if (!flags_ended && text_equal(word, "--")) {
            flags_ended = true;
        } else if (flags_ended || word[0] != '-' || !word[1]) {
            const char *wanted = invocation->command->operand;
            const Flag *first = invocation->command->flags;
            if (!wanted && first && first->value)
                return usage_error(invocation,
                                   "'%s' needs an option before it, such as --%s; put quotes "
                                   "around a value with spaces",
                                   word, first->name);
            if (!wanted || (invocation->operand && !text_ends_with(wanted, "...")))
                return usage_error(
                    invocation, "'%s' is one argument too many; put quotes around one with spaces",
                    word);
            invocation->operand = word;
            LIST_PUSH(invocation->arena, invocation->operands, word);
        } else {
            const Flag *flag = find_flag(invocation, word, &value);
            if (!flag)
                return STATUS_USAGE;
            if (flag->value && !value && i + 1 < count)
                value = words[++i];
            if (flag->value ? !value || !*value : value != NULL)
                return usage_error(invocation, "--%s takes %s", flag->name,
                                   flag->value ? flag->value : "no value");
            LIST_PUSH(invocation->arena, invocation->arguments,
                      (Argument){flag, value ? value : ""});
        }
    }
    return STATUS_OK;
}

static Status run_kind(const Invocation *invocation, int count, char **words) {
    Arena *arena = invocation->arena;
    TextList names = {0};
    for (const Command *kind = invocation->command->kinds; kind->name; kind++) {
        if (count && text_equal_nocase(words[0], command_word(kind)))
            return command_run(arena, invocation->diag, kind, count - 1, words + 1);
        LIST_PUSH(arena, names, command_word(kind));
    }
    const char *name = invocation->command->name;
    if (!count || words[0][0] == '-')
        return usage_error(invocation, "the word after '%s' must be %s", name,
                           text_choices(arena, names));
    return usage_error(invocation, "there is no %s '%s'%s", name, words[0],
                       option_hint(arena, words[0], names));
}

Status command_run(Arena *arena, Diag *diag, const Command *command, int count, char **words) {
    Invocation invocation = {.arena = arena, .diag = diag, .command = command};
    bool asks_for_help = count && (text_equal(words[0], "--help") || text_equal(words[0], "-h"));
    if (command->kinds && !asks_for_help)
        return run_kind(&invocation, count, words);
    Status status = read_words(&invocation, count, words);
    if (status != STATUS_OK)
        return status;
    if (flag_value(&invocation, "help") || !command->run) {
        command_print_help(command);
        return STATUS_OK;
    }
    if (!invocation.operand && command->operand && command->operand[0] != '[')
        return usage_error(&invocation, "%.*s is missing", (int)strcspn(command->operand, "."),
                           command->operand);
    return command->run(&invocation);
}
