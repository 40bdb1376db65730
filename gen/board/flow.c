#include "board/flow.h"

const Flow quartus_flow = {
    .id = "quartus",
    .output_share = 0.7,
    .title = "Quartus",
    .bitstream = "output_files/NAME.sof",
    .files = {{"project.qpf", "NAME.qpf"},
              {"project.qsf", "NAME.qsf"},
              {"project.sdc", "NAME.sdc"},
              {"pins.sdc", "NAME_pins.sdc"}},
    .standard_marks = " .-_",
};

const Flow ise_flow = {
    .id = "ise",
    .title = "ISE",
    .bitstream = "NAME.bit",
    .files = {{"project.ucf", "NAME.ucf"},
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
    .output_share = 0.65,
    .title = "Vivado",
    .bitstream = "NAME.bit",
    .files = {{"project.xdc", "NAME.xdc"},
              {"project.tcl", "NAME.tcl"},
              {"program.tcl", "NAME_program.tcl"}},
    .lists_mem_files = true,
    .standard_marks = "_",
};

const Flow icestorm_flow = {
    .id = "icestorm",
    .title = "IceStorm",
    .programs = "Yosys, nextpnr and icepack",
    .bitstream = "NAME.bin",
    .files = {{"project.pcf", "NAME.pcf"}, {"project.ys", "NAME.ys"}},
    .part_style = PART_DASHED,
    .part_form = "DEVICE-PACKAGE",
    .standard_marks = "_",
    .needs_data_copies = {[VHDL] = true},
    .reads_vhdl_through_ghdl = true,
};

const Flow trellis_flow = {
    .id = "trellis",
    .output_share = 0.7,
    .title = "Trellis",
    .programs = "Yosys, nextpnr and ecppack",
    .bitstream = "NAME.bit",
    .files = {{"project.lpf", "NAME.lpf"}, {"project.ys", "NAME.ys"}},
    .part_style = PART_ECP5,
    .part_form = "Lattice orders it",
    .standard_marks = "_",
    .needs_data_copies = {[VHDL] = true},
    .reads_vhdl_through_ghdl = true,
};

const Flow gowin_flow = {
    .id = "gowin",
    .output_share = 0.7,
    .title = "Apicula",
    .programs = "Yosys, nextpnr and gowin_pack",
    .bitstream = "NAME.fs",
    .files = {{"nextpnr.cst", "NAME.cst"},
              {"nextpnr.sdc", "NAME.sdc"},
              {"project.cst", "NAME_gowin.cst"},
              {"project.sdc", "NAME_gowin.sdc"},
              {"project.tcl", "NAME.tcl"},
              {"project.gprj", "NAME.gprj"},
              {"project.ys", "NAME.ys"}},
    .part_style = PART_GOWIN,
    .standard_marks = "_",
    .needs_data_copies = {[VERILOG] = true, [VHDL] = true},
    .reads_vhdl_through_ghdl = true,
};

const Flow no_flow = {.id = "none", .title = "your tool", .standard_marks = " .-_"};
