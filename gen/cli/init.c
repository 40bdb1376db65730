#include "base/files.h"
#include "base/identifier.h"
#include "cli/command.h"
#include "template/template.h"

static const Flag flags[] = {{0}};

static Status run(Invocation *invocation) {
    Arena *arena = invocation->arena;
    const char *name = invocation->operand ? invocation->operand : "display", *error;
    bool has_extension = text_ends_with(name, ".yaml") || text_ends_with(name, ".yml");
    const char *path = has_extension ? name : text_format(arena, "%s.yaml", name);
    if (file_exists(path))
        return run_error(invocation, "'%s' exists already; choose another name", path);
    Value *values = value_map(arena);
    value_add_text(values, "file", text_for_comment(arena, path_name(path), 60));
    if (!folder_make(arena, path_folder(arena, path), &error) ||
        !file_create(arena, path, bytes_of_text(template_render("starter.yaml", values)), &error))
        return run_error(invocation, "%s", error);
    printf("Wrote %s. Next: vgagen %s -o build\n", path, path);
    return STATUS_OK;
}

const Command init_command = {
    "init", "[NAME]", "Write a starter spec that works, as NAME.yaml (default: display.yaml).",
    flags,  false,    run};
