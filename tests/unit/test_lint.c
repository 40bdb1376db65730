#include <dirent.h>

#include "hdl_folder.h"
#include "lint/lint.h"

static Status lint(Sandbox *sandbox, Language language, const char *name, const char *text) {
    sandbox_tool(sandbox, language == VERILOG ? "verilator" : "ghdl");
    sandbox_design(sandbox, name, text);
    return lint_folder(sandbox->arena, &sandbox->diag, language, sandbox->folder, "top");
}

static int count_files(const char *path) {
    DIR *folder = opendir(path);
    int count = -2;
    while (folder && readdir(folder))
        count++;
    if (folder)
        closedir(folder);
    return count;
}

static void verilog(void **state) {
    Sandbox *sandbox = *state;
    assert_int_equal(
        lint(sandbox, VERILOG, "top.v", "module top(input a, output q); assign q = a; endmodule\n"),
        STATUS_OK);
    assert_int_equal(count_files(sandbox->folder), 2);
    assert_int_equal(lint(sandbox, VERILOG, "top.v", "module top(input spare); endmodule\n"),
                     STATUS_FAILED);
    assert_contains(sandbox_said(sandbox), "not used: 'spare'");
}

#define TOP "entity top is end; architecture rtl of top is "

static void vhdl(void **state) {
    Sandbox *sandbox = *state;
    assert_int_equal(lint(sandbox, VHDL, "-my top.vhd", TOP "begin end;"), STATUS_OK);
    assert_int_equal(count_files(sandbox->folder), 2);
    assert_int_equal(lint(sandbox, VHDL, "top.vhd", TOP "signal context : bit; begin end;"),
                     STATUS_FAILED);
    assert_contains(sandbox_said(sandbox), "VHDL-08");
    assert_int_equal(
        lint(sandbox, VHDL, "top.vhd", TOP "component gone end component; begin u : gone; end;"),
        STATUS_FAILED);
    assert_contains(sandbox_said(sandbox), "not bound");
}

static void bad_lists(void **state) {
    Sandbox *sandbox = *state;
    sandbox_tool(sandbox, "verilator");
    const char *const cases[][2] = {{NULL, "files.f': No such file"},
                                    {"\r\n# none\n", "lists no source"},
                                    {"gone.v\r\n", "lists 'gone.v'"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        if (cases[i][0])
            sandbox_write(sandbox, "files.f", cases[i][0]);
        assert_int_equal(
            lint_folder(sandbox->arena, &sandbox->diag, VERILOG, sandbox->folder, "top"),
            STATUS_FAILED);
        assert_contains(sandbox_said(sandbox), cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {SANDBOX_TEST(verilog), SANDBOX_TEST(vhdl),
                                       SANDBOX_TEST(bad_lists)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
