#include "base/files.h"
#include "base/identifier.h"
#include "board/board.h"
#include "cli/command.h"
#include "os/os.h"
#include "template/template.h"

static const Flag flags[] = {
    {"board", 0, "ID", "start for this board, or for the board file at this path"}, {0}};

/* A path as the new spec must give it, from its own folder. */
static const char *path_from_spec(Arena *arena, const char *path, const char *spec_path) {
    const char *absolute = path_name(spec_path) == spec_path ? NULL : os_real_path(arena, path);
    return absolute ? absolute : path;
}

static bool add_board(Invocation *invocation, const char *spec_path, Value *values) {
    Arena *arena = invocation->arena;
    const char *name = flag_value(invocation, "board");
    if (!name) {
        value_add_flag(values, "board", false);
        return true;
    }
    Reader reader = {.arena = arena, .diag = invocation->diag, .folder = "."};
    const Board *board = board_load(&reader, node_scalar(arena, name, NOWHERE));
    if (!board)
        return false;
    Value *entry = value_add_map(values, "board");
    const char *path = text_replace(arena, path_from_spec(arena, name, spec_path), "'", "''");
    value_add_text(entry, "name",
                   board_text(arena, name) ? board->id : text_format(arena, "'%s'", path));
    value_add_text(entry, "title", board->title);
    value_add_flag(entry, "has_button", board->buttons.pins.count > 0);
    value_add_flag(entry, "has_leds", board->leds.pins.count > 0);
    return true;
}

static Status run(Invocation *invocation) {
    Arena *arena = invocation->arena;
    const char *name = invocation->operand ? invocation->operand : "display", *error;
    bool has_extension = text_ends_with(name, ".yaml") || text_ends_with(name, ".yml");
    const char *path = has_extension ? name : text_format(arena, "%s.yaml", name);
    if (file_exists(path))
        return run_error(invocation, "'%s' exists already; choose another name", path);
    Value *values = value_map(arena);
    value_add_text(values, "file", text_for_comment(arena, path_name(path), 60));
    if (!add_board(invocation, path, values))
        return STATUS_FAILED;
    if (!folder_make(arena, path_folder(arena, path), &error) ||
        !file_create(arena, path, bytes_of_text(template_render("starter.yaml", values)), &error))
        return run_error(invocation, "%s", error);
    printf("Wrote %s. Next: vgagen %s -o build\n", path, text_shell_word(arena, path));
    return STATUS_OK;
}

const Command init_command = {
    "init", "[NAME]", "Write a starter spec that works, as NAME.yaml (default: display.yaml).",
    flags,  false,    .run = run};
