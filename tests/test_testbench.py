"""`--testbench` and `--inline`: the plain benches, run in Icarus and GHDL as a user would."""

import re

import numpy as np
import pytest
from support.tools import ROOT, need, tool

TINY = {
    "pixel_clock": "25MHz",
    "h": {"active": 20, "front": 8, "sync": 16, "back": 16},
    "v": {"active": 12, "front": 1, "sync": 1, "back": 3},
}
# Stands in for the vendors' commands: it prints each, and wants every file that is named to exist.
VENDOR_TOOLS = """
proc tool {args} {
  puts $args
  foreach word $args {if {[regexp {[.]v(hd)?$} $word] && ![file exists $word]} {error $word}}
}
foreach name {vlib vlog vcom vsim run} {interp alias {} $name {} tool $name}
interp alias {} exec {} tool
source [lindex $argv 0]
"""


def saved_frames(project, languages=("verilog", "vhdl")):
    need("iverilog"), need("ghdl")
    folder = project.folder / "out/testbench"
    for language in languages:
        assert "warning" not in tool(folder, "make", language).lower()
        yield project.pixels(folder / "frame.ppm")
        tool(folder, "make", "clean")
        assert not (folder / "frame.ppm").exists()


def assert_benches_show_the_preview(project, *flags, **keys):
    project.run(project.spec(**{"timing": TINY} | keys), "-o", "out", "--testbench", *flags)
    wanted = project.pixels("out/preview.png")
    assert wanted.min() < wanted.max()
    for frame in saved_frames(project):
        assert frame.tolist() == wanted.tolist()


def test_a_picture_with_data_files_and_inline(project):
    keys = dict(
        clock="75MHz",
        color_depth="rgb352",
        uart={},
        layers=[
            {"type": "framebuffer", "size": [4, 4]},
            {"type": "image", "name": "tb", "file": project.noise(17, 11), "at": [3, 1]},
        ],
    )
    assert_benches_show_the_preview(project, **keys)
    assert len(list(project.folder.glob("out/verilog/*.mem"))) == 2
    assert_benches_show_the_preview(project, "--inline", **keys)
    assert not list(project.folder.glob("out/**/*.mem"))
    assert "--inline --testbench" in (project.folder / "out/verilog/demo.v").read_text()


def test_inputs_may_have_the_names_that_the_bench_uses(project):
    names = "dut monitor Done ns line text write writeline write_mode file_close dut_tb".split()
    layers = [
        {"type": "rect", "size": [1, 1], "at": [names.index(n), 0], "unless": n} for n in names
    ]
    assert_benches_show_the_preview(project, inputs=dict.fromkeys(names, "port"), layers=layers)


@pytest.mark.parametrize("size", [[7, 3], [1, 2], [2, 1]])
def test_a_matrix_with_shades(project, size):
    output = {"kind": "matrix", "size": size, "levels": 7, "refresh": "100Hz"}
    layers = [{"type": "image", "file": project.noise(*size)}]
    assert_benches_show_the_preview(
        project, timing=None, clock="100kHz", output=output, layers=layers
    )


@pytest.mark.parametrize("depth, stored", [("rgb352", False), ("gray5", False), ("rgb888", True)])
def test_streams_are_fed_and_read(project, depth, stored):
    video = {"type": "stream", "name": "in", "order": "rbg", "file": project.noise(9, 4)}
    keys = dict(
        color_depth=depth,
        inputs=dict.fromkeys(["read", "readline", "file_open", "send_in"], "port"),
        layers=[video | {"size": [9, 4], "pipeline": ["blur"]}],
    )
    if not stored:
        keys |= dict(timing=None, output={"kind": "stream", "size": [9, 4], "order": "rbg"})
    assert_benches_show_the_preview(project, **keys)


def test_a_module_of_the_users_and_one_language(project):
    spec = ROOT / "specs/plasma/plasma.yaml"
    timing = 'timing=Modeline "tiny" 25 20 28 44 60 12 13 14 17'
    frames = []
    for language, other in ("verilog", "vhdl"), ("vhdl", "verilog"):
        project.run(spec, "-o", "out", "--testbench", "--lang", language, "--set", timing)
        assert other not in (project.folder / "out/testbench/Makefile").read_text()
        frames += [frame.tolist() for frame in saved_frames(project, [language])]
    assert frames[0] == frames[1] and np.ptp(frames[0]) > 0


def test_the_vendors_scripts_name_every_file_and_fetch_the_data(project):
    spec = project.spec(layers=[{"type": "image", "file": project.noise(9, 9)}])
    project.run(spec, "-o", "out", "--testbench")
    (project.folder / "tools.tcl").write_text(VENDOR_TOOLS)
    folder = project.folder / "out/testbench"
    for language in "verilog", "vhdl":
        sources = (folder / f"../{language}/files.f").read_text().split()
        for script in f"modelsim_{language}.do", f"vivado_{language}.tcl":
            said = tool(folder, "tclsh", "../../tools.tcl", script)
            assert re.findall(rf"\.\./{language}/(\S+)", said) == sources and "work.demo_tb" in said
            tables = list(folder.glob("*.mem"))
            assert len(tables) == (language == "verilog")
            for table in tables:
                table.unlink()
