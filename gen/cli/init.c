#include "base/files.h"
#include "base/identifier.h"
#include "board/board.h"
#include "cli/command.h"
#include "emit/schema.h"
#include "kinds/kinds.h"
#include "os/os.h"
#include "template/template.h"

#define SCHEMA_NAME "vgagen.schema.json"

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
    value_add_text(entry, "command",
                   OS_IS_WINDOWS ? "build\\board\\build.bat" : "make -C build/board");
    value_add_text(entry, "title", board->title);
    value_add_flag(entry, "has_button", board->buttons.pins.count > 0);
    value_add_flag(entry, "has_leds", board->leds.pins.count > 0);
    return true;
}

static bool file_holds(Arena *arena, const char *path, const char *text) {
    Bytes data;
    const char *error;
    return file_read(arena, path, strlen(text), &data, &error) &&
           text_equal((const char *)data.data, text);
}

/* Where `make install` or the package put this release's schema; NULL if neither has. */
static const char *installed_schema(Arena *arena, const char *schema) {
    const char *search = os_variable("XDG_DATA_DIRS");
    TextList folders =
        text_split(arena, search && *search ? search : "/usr/local/share:/usr/share", ":");
    FOR_EACH (folder, folders) {
        const char *path = path_join(arena, *folder, "vgagen/" SCHEMA_NAME);
        /* An editor takes the path up to its first space, and as part of an address. */
        if (os_is_absolute(path) && text_equal(text_shell_word(arena, path), path) &&
            file_holds(arena, path, schema))
            return path;
    }
    return NULL;
}

/* Gives the path by which the spec finds it. Without a schema, the spec is as good. */
static const char *provide_schema(const Invocation *invocation, const char *spec_path) {
    Arena *arena = invocation->arena;
    const char *schema = schema_json(arena, &all_kinds), *error;
    const char *installed = OS_IS_WINDOWS ? NULL : installed_schema(arena, schema);
    if (installed)
        return installed;
    const char *path = path_join(arena, path_folder(arena, spec_path), SCHEMA_NAME);
    if (!file_exists(path)) {
        if (file_create(arena, path, bytes_of_text(schema), &error))
            printf("Wrote %s, for your editor.\n", path);
        else
            diag_warning(invocation->diag, NOWHERE, "%s", error);
    } else if (!file_holds(arena, path, schema)) {
        diag_note(invocation->diag, NOWHERE,
                  "'%s' is not this release's schema; renew it with: vgagen schema > %s", path,
                  path_to_type(arena, path));
    }
    return "./" SCHEMA_NAME;
}

static Status run(Invocation *invocation) {
    Arena *arena = invocation->arena;
    const char *name = invocation->operand ? invocation->operand : "display", *error;
    bool has_extension = text_ends_with(name, ".yaml") || text_ends_with(name, ".yml");
    const char *path = has_extension ? name : text_format(arena, "%s.yaml", name);
    if (file_exists(path))
        return run_error(invocation, "'%s' exists already; choose another name", path);
    Value *values = value_map(arena);
    const char *file = path_name(path);
    bool suits_comment = text_equal(text_for_comment(arena, file, 60), file);
    value_add_text(values, "file", suits_comment ? path_to_type(arena, file) : "SPEC");
    value_add_flag(values, "in_page", OS_IS_BROWSER);
    if (!add_board(invocation, path, values))
        return STATUS_FAILED;
    if (!folder_make(arena, path_folder(arena, path), &error))
        return run_error(invocation, "%s", error);
    value_add_text(values, "schema", OS_IS_BROWSER ? NULL : provide_schema(invocation, path));
    if (!file_create(arena, path, bytes_of_text(template_render("starter.yaml", values)), &error))
        return run_error(invocation, "%s", error);
    printf("Wrote %s. Next: vgagen %s -o build\n", path, path_to_type(arena, path));
    return STATUS_OK;
}

const Command init_command = {
    "init", "[NAME]", "Write a starter spec that works, as NAME.yaml (default: display.yaml).",
    flags,  false,    .run = run};
