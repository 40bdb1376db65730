/* A kind that no pass has heard of gets its wrapper and constraints from its ports' roles. */
#include "unit.h"

#include "base/embedded.h"
#include "board/board.h"
#include "emit/board.h"
#include "kinds/kinds.h"

static void declare_probe(Design *design, Part *part) {
    Location at = part->at;
    const Port *clock =
        design_add_port(design, PORT_CLOCK, (Port){"pclk", INPUT, 1, at, .hertz = 40e6});
    design_add_port(design, PORT_IO_REGISTER, (Port){"href", INPUT, 1, at, .clock = clock});
    design_add_port(design, PORT_ASYNCHRONOUS,
                    (Port){"wake", INPUT, 1, at, .connector = ON_HEADER});
    Port *in =
        design_add_port(design, PORT_TIMED, (Port){"io_in", INPUT, 1, at, .connector = ON_HEADER});
    Port *out = design_add_port(design, PORT_TIMED,
                                (Port){"io_out", OUTPUT, 1, at, .connector = ON_HEADER});
    Port *drive = design_add_port(design, PORT_TIMED,
                                  (Port){"io_drive", OUTPUT, 1, at, .connector = ON_HEADER});
    design_add_tristate(design, "io", in, out, drive);
}

static void build_probe(Plan *plan, const Part *part) {
    (void)part;
    circuit_drive(plan_port(plan, "io_out"), ex_true(plan->circuit));
    circuit_drive(plan_port(plan, "io_drive"), ex_true(plan->circuit));
}

static const Option no_options[] = {{0}};
static const PartKind probe_part = {
    .info = {.name = "probe", .options = no_options, .settings_size = 1},
    .declare = declare_probe,
    .build = build_probe};

/* NULL after an error. */
static const Target *fit_probe(Arena *arena, const char *keys) {
    static const PartKind *const parts[] = {&probe_part, NULL};
    Kinds *kinds = arena_copy(arena, &all_kinds, sizeof all_kinds);
    kinds->parts = parts;
    Diag *diag = NEW(arena, Diag);
    Source *source = NEW(arena, Source);
    *source = (Source){"demo.yaml", text_format(arena, "timing: 640x480@60\nprobe: {}\n%s", keys)};
    const Design *design =
        design_read(arena, diag, kinds, node_load_text(arena, diag, source), source->path);
    assert_non_null(design);
    const Plan *plan = plan_build(arena, diag, design);
    assert_non_null(plan);
    return target_fit(plan);
}

#define BALLS "pins: {pclk: A1, href: A2, wake: A3, io: A4}\n"
#define LEADS "pins: {pclk: 201, href: 202, wake: 203, io: 204}\n"

static const char *board_file(Arena *arena, const char *keys, const char *name) {
    const Target *target = fit_probe(arena, keys);
    assert_non_null(target);
    OutputFiles files = {0};
    HdlFiles hdl[LANGUAGES];
    for (Language language = 0; language < LANGUAGES; language++)
        hdl[language] = hdl_emit(target->plan, (HdlStyle){0}, language);
    board_emit(target, hdl, &files);
    FOR_EACH (file, files)
        if (text_ends_with(file->path, name))
            return (const char *)file->data.data;
    return NULL;
}

static void assert_constrained(const char *sdc) {
    assert_contains(sdc, "create_clock -name pclk -period 25.000 [get_ports {pclk}]\n"
                         "set_clock_groups -asynchronous -group [get_clocks {pclk}]\n");
    assert_contains(sdc, "set_false_path -from [get_ports {wake}]\n");
    assert_null(strstr(sdc, "-from [get_ports {href}]"));
    assert_null(strstr(sdc, "-from [get_ports {pclk}]"));
}

static void quartus_constrains_a_new_clock_and_pin(void **state) {
    assert_constrained(board_file(*state, BALLS "board: de1-soc", ".sdc"));
    const char *qsf = board_file(*state, BALLS "board: de1-soc", ".qsf");
    assert_contains(qsf, "FAST_INPUT_REGISTER ON -to href\n");
    assert_null(strstr(qsf, "FAST_OUTPUT_REGISTER ON -to href\n"));
}

static void vivado_constrains_a_new_clock_and_pin(void **state) {
    assert_constrained(board_file(*state, BALLS "board: basys3", ".xdc"));
}

static void ise_constrains_a_new_clock(void **state) {
    const char *ucf = board_file(*state, BALLS "board: nexys2", ".ucf");
    assert_contains(ucf, "PERIOD \"pclk\" 25.000 ns");
    assert_contains(ucf, "FROM \"pclk\" TO \"not_pclk\" TIG;");
    assert_contains(ucf, "FROM \"not_pclk\" TO \"pclk\" TIG;");
}

static void nextpnr_constrains_a_new_clock(void **state) {
    assert_contains(board_file(*state, LEADS "board: icebreaker", ".pcf"),
                    "set_frequency pclk 40\n");
}

static void the_wrapper_passes_the_clock_and_joins_the_tristate(void **state) {
    const char *verilog =
        text_replace(*state, board_file(*state, BALLS "board: basys3", "_board.v"), " ", "");
    assert_contains(verilog, "assigncore_pclk=pclk;");
    assert_contains(verilog, "assignio=core_io_drive?core_io_out:1'bz;");
    const char *vhdl =
        text_replace(*state, board_file(*state, BALLS "board: basys3", "_board.vhd"), " ", "");
    assert_contains(vhdl, "core_pclk<=pclk;");
    assert_contains(vhdl, "io<=core_io_outwhencore_io_drive='1'else'Z';");
}

static void a_clock_needs_a_pin_and_has_no_polarity(void **state) {
    assert_null(fit_probe(*state, "board: basys3\npins: {href: A2, wake: A3, io: A4}"));
    assert_null(fit_probe(*state, BALLS "board: basys3\nactive_low: [pclk]"));
}

static void assert_template(Arena *arena, const char *folder, const char *name) {
    assert_non_null(embedded_find(text_format(arena, "templates/board/%s/%s", folder, name)));
}

static void assert_pad_templates(Arena *arena, const PadKind *pads) {
    static const char *const endings[] = {".v", ".vhd", "_declarations.vhd"};
    const char *folder = text_format(arena, "pads/%s", pads->style);
    for (int i = 0; i < COUNT_OF(endings); i++) {
        assert_template(arena, folder, text_format(arena, "clock%s", endings[i]));
        if (pads->serial_times)
            assert_template(arena, folder, text_format(arena, "lanes%s", endings[i]));
    }
}

static void every_family_has_its_templates(void **state) {
    static const char *const pll_files[] = {"instance.v", "instance.vhd", "declarations.vhd"};
    for (const Family *family = families; family->id; family++) {
        assert_true(family->start_up_seconds > 0);
        for (int i = 0; family->pll && i < COUNT_OF(pll_files); i++)
            assert_template(*state, text_format(*state, "pll/%s", family->pll->style),
                            pll_files[i]);
        if (family->pads)
            assert_pad_templates(*state, family->pads);
        for (const ProjectFile *file = family->flow->files; file->name; file++)
            assert_template(*state, family->flow->id, file->template);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(quartus_constrains_a_new_clock_and_pin),
        ARENA_TEST(vivado_constrains_a_new_clock_and_pin),
        ARENA_TEST(ise_constrains_a_new_clock),
        ARENA_TEST(nextpnr_constrains_a_new_clock),
        ARENA_TEST(the_wrapper_passes_the_clock_and_joins_the_tristate),
        ARENA_TEST(a_clock_needs_a_pin_and_has_no_polarity),
        ARENA_TEST(every_family_has_its_templates),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
