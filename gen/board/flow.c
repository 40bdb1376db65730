#include "board/flow.h"

const Flow quartus_flow = {
    .id = "quartus",
    .title = "Quartus",
    .files = {{"Makefile", "Makefile"},
              {"project.qpf", "NAME.qpf"},
              {"project.qsf", "NAME.qsf"},
              {"project.sdc", "NAME.sdc"}},
    .standard_marks = " .-_",
};

const Flow ise_flow = {
    .id = "ise",
    .title = "ISE",
    .files = {{"Makefile", "Makefile"},
              {"project.ucf", "NAME.ucf"},
              {"project.xise", "NAME.xise"},
              {"project.prj", "NAME.prj"},
              {"project.xst", "NAME.xst"},
              {"project.impact", "NAME.impact"}},
    .part_style = PART_DASHED,
    .part_form = "DEVICE-PACKAGE-SPEED",
    .standard_marks = "_",
    .needs_data_copies = {[VERILOG] = true, [VHDL] = true},
};

const Flow vivado_flow = {
    .id = "vivado",
    .title = "Vivado",
    .files = {{"Makefile", "Makefile"},
              {"project.xdc", "NAME.xdc"},
              {"project.tcl", "NAME.tcl"},
              {"program.tcl", "NAME_program.tcl"}},
    .lists_mem_files = true,
    .standard_marks = "_",
};

const Flow icestorm_flow = {
    .id = "icestorm",
    .title = "IceStorm",
    .files = {{"Makefile", "Makefile"}, {"project.pcf", "NAME.pcf"}, {"project.ys", "NAME.ys"}},
    .part_style = PART_DASHED,
    .part_form = "DEVICE-PACKAGE",
    .standard_marks = "_",
    .needs_data_copies = {[VHDL] = true},
    .reads_vhdl_through_ghdl = true,
};

const Flow trellis_flow = {
    .id = "trellis",
    .title = "Trellis",
    .files = {{"Makefile", "Makefile"}, {"project.lpf", "NAME.lpf"}, {"project.ys", "NAME.ys"}},
    .part_style = PART_ECP5,
    .part_form = "Lattice orders it",
    .standard_marks = "_",
    .needs_data_copies = {[VHDL] = true},
    .reads_vhdl_through_ghdl = true,
};

const Flow gowin_flow = {
    .id = "gowin",
    .title = "Gowin",
    .files = {{"Makefile", "Makefile"}, {"project.cst", "NAME.cst"}, {"project.ys", "NAME.ys"}},
    .part_style = PART_GOWIN,
    .standard_marks = "_",
    .needs_data_copies = {[VERILOG] = true, [VHDL] = true},
    .reads_vhdl_through_ghdl = true,
};

const Flow no_flow = {.id = "none", .title = "your tool", .standard_marks = " .-_"};
