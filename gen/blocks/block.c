/* What all blocks share: the name, and the header that shows how to instantiate them. */
#include "blocks/block.h"

#include "base/files.h"
#include "base/identifier.h"
#include "base/tokens.h"
#include "base/version.h"
#include "design/board_choice.h"
#include "template/template.h"

Value *block_values(const BlockRequest *request, double clock_hz) {
    Arena *arena = request->arena;
    Value *values = value_map(arena);
    Buffer command = {.arena = arena};
    FOR_EACH (word, request->arguments)
        buffer_format(&command, " %s", text_shell_word_for_comment(arena, *word));
    value_add_text(values, "arguments", buffer_text(&command));
    value_add_text(values, "version", VGAGEN_VERSION);
    value_add_list(values, "ports");
    block_add_port(values, "clk", true, 1,
                   clock_hz > 0
                       ? text_format(arena, "%s, rising edge", text_frequency(arena, clock_hz))
                       : "rising edge");
    block_add_port(values, "rst", true, 1, "synchronous, active high; may stay low");
    return values;
}

void block_add_port(Value *values, const char *name, bool is_input, int width, const char *help) {
    Value *port = value_add_map((Value *)value_find(values, "ports"), NULL);
    value_add_text(port, "name", name);
    value_add_flag(port, "input", is_input);
    value_add_flag(port, "vector", width > 1);
    value_add_int(port, "high", width - 1);
    value_add_text(port, "help", help);
}

static const char *render(const char *kind, Language language, const char *name, OutputFiles units,
                          const Value *values) {
    Arena *arena = values->arena;
    Value *all = value_map(arena), *texts = value_add_list(all, "units");
    FOR_EACH (member, values->members)
        value_add(all, member->key, member->value);
    value_add_text(all, "name", name);
    FOR_EACH (unit, units) {
        bool guessed;
        const char *text = text_decode(arena, unit->data, &guessed);
        if (text)
            value_add_text(texts, NULL, text_trim(arena, text));
    }
    return template_render(text_format(arena, "block/%s.%s", kind, language_extension(language)),
                           all);
}

/* Both languages are asked, so that twin files get the same name. */
static bool is_used_inside(const char *kind, const Value *values, const char *name) {
    for (Language language = 0; language < LANGUAGES; language++) {
        Source source = {kind, render(kind, language, "_", (OutputFiles){0}, values)};
        Tokens tokens = tokens_read(values->arena, &source, language);
        FOR_EACH (token, tokens.list)
            if (text_equal_nocase(token->text, name))
                return true;
    }
    return false;
}

const char *block_note_name(const BlockRequest *request, const char *name) {
    const char *stem = path_stem(request->arena, request->file_name);
    if (!text_equal(name, stem))
        diag_note(request->diag, NOWHERE, "'%s' cannot name the module, so it is '%s'", stem, name);
    return name;
}

const char *block_legal_stem(const BlockRequest *request, const char *kind) {
    return identifier_from(request->arena, path_stem(request->arena, request->file_name), kind);
}

const char *block_choose_name(const BlockRequest *request, const char *kind, const Value *values) {
    Arena *arena = request->arena;
    const char *name = block_legal_stem(request, kind);
    while (is_used_inside(kind, values, name))
        name = text_format(arena, "%s_%s", name, kind);
    design_check_module_name(&(Design){.arena = arena, .diag = request->diag}, name, NOWHERE,
                             "give the file another name");
    return block_note_name(request, name);
}

const char *block_render(const BlockRequest *request, const char *kind, const char *name,
                         OutputFiles units, const Value *values) {
    return render(kind, request->language, name, units, values);
}
