/* `complete`: a shell's completions, from the tables that read the arguments. */
#include <ctype.h>

#include "board/board.h"
#include "cli/command.h"
#include "image/color.h"
#include "spec/option.h"
#include "template/template.h"
#include "timing/timing.h"

#define SHELLS "bash, zsh or fish"

/* The list that a flag's help starts with, as in "area (default) or nearest"; none if it has no
 * such list, or one of patterns such as "grayN". */
static TextList choices_in(Arena *arena, const char *help) {
    TextList words = text_split(arena, text_replace(arena, help, " (default)", ""), " ");
    TextList choices = {0};
    for (int i = 0; i < words.count; i++) {
        const char *word = words.items[i];
        bool is_last = i && text_equal(words.items[i - 1], "or");
        if (i && text_equal(word, "or"))
            continue;
        size_t size = strspn(word, "abcdefghijklmnopqrstuvwxyz0123456789-");
        bool goes_on =
            word[size] == ',' || (i + 1 < words.count && text_equal(words.items[i + 1], "or"));
        if (isalpha((unsigned char)word[size]) || !(is_last || goes_on))
            break;
        LIST_PUSH(arena, choices, text_copy(arena, word, size));
        if (is_last)
            return choices;
    }
    return (TextList){0};
}

static bool names_file(const char *value) {
    static const char *const kinds[] = {"FILE", "SPEC", "IMAGE", "FONT", "DEVICE", "ID"};
    for (int i = 0; i < COUNT_OF(kinds); i++)
        if (strstr(value, kinds[i]))
            return true;
    return false;
}

/* What may stand for a value or an operand that the help calls `value`. */
static void add_offers(Value *entry, const char *value, const char *help) {
    Arena *arena = entry->arena;
    TextList words = strstr(value, "ID")      ? board_ids(arena)
                     : strstr(value, "MODE")  ? timing_standard_names(arena)
                     : strstr(help, "rgbRGB") ? depth_examples(arena, help)
                                              : choices_in(arena, help);
    value_add_text(entry, "words", text_join(arena, words, " "));
    value_add_flag(entry, "files", names_file(value));
    value_add_flag(entry, "folders", text_equal(value, "DIR"));
}

/* Its first line, with nothing that one of the shells would need escaped. */
static const char *description(Arena *arena, const char *help) {
    char *text = text_copy(arena, help, strcspn(help, "\n"));
    for (char *at = text; *at; at++)
        if (strchr("`$\"\\", *at))
            *at = '\'';
    return text;
}

static void add_flags(Value *list, const Command *command) {
    Arena *arena = list->arena;
    Flags flags = command_flags(arena, command);
    if (command == &generate_command)
        LIST_PUSH(arena, flags, &version_flag);
    FOR_EACH (item, flags) {
        const Flag *flag = *item;
        Value *entry = value_add_map(list, NULL);
        value_add_text(entry, "name", flag->name);
        value_add_text(entry, "letter", text_copy(arena, &flag->letter, 1));
        value_add_text(entry, "help", description(arena, flag->help));
        value_add_flag(entry, "takes_value", flag->value);
        add_offers(entry, flag->value ? flag->value : "", flag->value ? flag->help : "");
    }
}

static void add_child(Value *children, const Command *command) {
    Value *entry = value_add_map(children, NULL);
    value_add_text(entry, "word", command_word(command));
    value_add_text(entry, "name", command->name);
    value_add_text(entry, "help", description(children->arena, command->summary));
}

static void add_command(Value *list, const Command *command) {
    Value *entry = value_add_map(list, NULL);
    value_add_text(entry, "name", command->name);
    add_offers(entry, command->operand ? command->operand : "",
               command == &complete_command ? SHELLS : "");
    add_flags(value_add_list(entry, "flags"), command);
    Value *children = value_add_list(entry, "children");
    for (int i = 0; command == &generate_command && commands[i]; i++) {
        add_child(children, commands[i]);
        add_command(list, commands[i]);
    }
    for (const Command *kind = command->kinds; kind && kind->name; kind++) {
        add_child(children, kind);
        add_command(list, kind);
    }
}

static Status run(Invocation *invocation) {
    Arena *arena = invocation->arena;
    Value *values = value_map(arena);
    add_command(value_add_list(values, "commands"), &generate_command);
    TextList shells = choices_in(arena, SHELLS);
    FOR_EACH (shell, shells) {
        if (!text_equal(*shell, invocation->operand))
            continue;
        fputs(template_render(text_format(arena, "completions/%s", *shell), values), stdout);
        return STATUS_OK;
    }
    return usage_error(invocation, "there are no completions for '%s'%s", invocation->operand,
                       option_hint(arena, invocation->operand, shells));
}

const Command complete_command = {"complete", "SHELL", "Print the completions for " SHELLS ".",
                                  NULL,       false,   .run = run};
