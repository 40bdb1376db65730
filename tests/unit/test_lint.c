#include <dirent.h>

#include "hdl_folder.h"
#include "lint/lint.h"

static Status lint(Rig *rig, Language language, const char *name, const char *text) {
    rig_tool(rig, language == VERILOG ? "verilator" : "ghdl");
    rig_design(rig, name, text);
    return lint_folder(rig->arena, &rig->diag, language, rig->folder, "top");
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
    Rig *rig = *state;
    assert_int_equal(
        lint(rig, VERILOG, "top.v", "module top(input a, output q); assign q = a; endmodule\n"),
        STATUS_OK);
    assert_int_equal(count_files(rig->folder), 2);
    assert_int_equal(lint(rig, VERILOG, "top.v", "module top(input spare); endmodule\n"),
                     STATUS_FAILED);
    assert_contains(rig_said(rig), "not used: 'spare'");
}

#define TOP "entity top is end; architecture rtl of top is "

static void vhdl(void **state) {
    Rig *rig = *state;
    assert_int_equal(lint(rig, VHDL, "-my top.vhd", TOP "begin end;"), STATUS_OK);
    assert_int_equal(count_files(rig->folder), 2);
    assert_int_equal(lint(rig, VHDL, "top.vhd", TOP "signal context : bit; begin end;"),
                     STATUS_FAILED);
    assert_contains(rig_said(rig), "VHDL-08");
    assert_int_equal(
        lint(rig, VHDL, "top.vhd", TOP "component gone end component; begin u : gone; end;"),
        STATUS_FAILED);
    assert_contains(rig_said(rig), "not bound");
}

static void bad_lists(void **state) {
    Rig *rig = *state;
    rig_tool(rig, "verilator");
    const char *const cases[][2] = {{NULL, "files.f': No such file"},
                                    {"\r\n# none\n", "lists no source"},
                                    {"gone.v\r\n", "lists 'gone.v'"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        if (cases[i][0])
            rig_write(rig, "files.f", cases[i][0]);
        assert_int_equal(lint_folder(rig->arena, &rig->diag, VERILOG, rig->folder, "top"),
                         STATUS_FAILED);
        assert_contains(rig_said(rig), cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {RIG_TEST(verilog), RIG_TEST(vhdl), RIG_TEST(bad_lists)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
