/* Generating as one call, and the records that it leaves in a Diag. */
#include "generate/generate.h"
#include "hdl_folder.h"

#define SPEC "timing: 640x480@60\nlayers:\n  - type: rect\n    size: [8, 8]\n    color: red\n"

static GenerateRequest request_for(Sandbox *sandbox, const char *spec) {
    sandbox_write(sandbox, "demo.yaml", spec);
    return (GenerateRequest){.spec_path = path_join(sandbox->arena, sandbox->folder, "demo.yaml")};
}

static const char *file_in(Arena *arena, const Generation *generation, const char *path) {
    FOR_EACH (file, generation->files)
        if (text_equal(file->path, path))
            return text_copy(arena, (const char *)file->data.data, file->data.size);
    return NULL;
}

static void files_stay_in_memory(void **state) {
    Sandbox *sandbox = *state;
    GenerateRequest request = request_for(sandbox, SPEC);
    Generation made;
    assert_int_equal(generate(sandbox->arena, &sandbox->diag, &request, &made), STATUS_OK);
    assert_contains(file_in(sandbox->arena, &made, "verilog/demo.v"), "module demo");
    assert_contains(file_in(sandbox->arena, &made, "vhdl/demo.vhd"), "entity demo");
    assert_contains(file_in(sandbox->arena, &made, "report.json"), "\"demo\"");
    assert_contains(file_in(sandbox->arena, &made, "preview.png"), "PNG");
    assert_int_equal(sandbox->diag.errors, 0);
    assert_int_equal(os_list_folder(sandbox->arena, sandbox->folder).count, 1);
}

static void settings_shape_the_files(void **state) {
    Sandbox *sandbox = *state;
    GenerateRequest request = request_for(sandbox, SPEC);
    request.board = "de1-soc";
    request.language = "vhdl";
    LIST_PUSH(sandbox->arena, request.changes, "name=other");
    Generation made;
    assert_int_equal(generate(sandbox->arena, &sandbox->diag, &request, &made), STATUS_OK);
    assert_contains(file_in(sandbox->arena, &made, "vhdl/other.vhd"),
                    "--board de1-soc --set 'name=other' --lang vhdl");
    assert_non_null(file_in(sandbox->arena, &made, "board/Makefile"));
    assert_null(file_in(sandbox->arena, &made, "verilog/other.v"));
}

static void an_error_is_a_record(void **state) {
    Sandbox *sandbox = *state;
    GenerateRequest request = request_for(sandbox, SPEC "    colr: blue\n");
    Generation made;
    assert_int_equal(generate(sandbox->arena, &sandbox->diag, &request, &made), STATUS_FAILED);
    assert_int_equal(made.files.count, 0);
    assert_int_equal(sandbox->diag.records.count, 1);
    const Diagnostic *error = sandbox->diag.records.items;
    assert_true(error->level == DIAG_ERROR && error->line == 6 && error->column == 5);
    assert_string_equal(error->path, request.spec_path);
    assert_contains(error->message, "'colr'");
    assert_string_equal(error->excerpt, "    colr: blue");
    assert_contains(sandbox_said(sandbox), "\n    6 |     colr: blue\n      |     ^\n");
}

static void a_wrong_request_is_told_apart(void **state) {
    Sandbox *sandbox = *state;
    GenerateRequest language = request_for(sandbox, SPEC), change = language;
    language.language = "ada";
    LIST_PUSH(sandbox->arena, change.changes, "name");
    Generation made;
    assert_int_equal(generate(sandbox->arena, &sandbox->diag, &language, &made), STATUS_USAGE);
    assert_int_equal(generate(sandbox->arena, &sandbox->diag, &change, &made), STATUS_USAGE);
    assert_int_equal(sandbox->diag.records.count, 2);
    assert_null(sandbox->diag.records.items[0].path);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(files_stay_in_memory),
        SANDBOX_TEST(settings_shape_the_files),
        SANDBOX_TEST(an_error_is_a_record),
        SANDBOX_TEST(a_wrong_request_is_told_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
