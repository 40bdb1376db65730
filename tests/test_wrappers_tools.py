"""The wrappers against what others say of the primitives: Yosys's libraries, and nextpnr."""

import json
import re
import shutil
from pathlib import Path

import pytest
from support.boards import sources
from support.project import SMALL
from support.tools import need, tool

XILINX = ["xilinx/cells_sim.v", "xilinx/cells_xtra.v"]
GOWIN = ["gowin/cells_sim.v", "gowin/cells_xtra_gw1n.v"]
ECP5 = ["ecp5/cells_bb.v"]
INTEL = ["intel/common/altpll_bb.v", "intel_alm/common/megafunction_bb.v"]
VIDEO_PINS = ["pixel_clock", "hsync", "vsync", "red", "green", "blue"]


def lcd(*pins):
    return {"output": "vga", "color_depth": "rgb111", "pins": dict(zip(VIDEO_PINS, pins))}


WRAPPERS = {
    "ECP5, DVI": ("ulx3s", ECP5, {}),
    "ECP5, LCD": ("ulx3s", ECP5, lcd(*(f"gp.{n}" for n in range(6)))),
    "GW1N, DVI": ("tang-nano-9k", GOWIN, {}),
    "GW2A, DVI": ("tang-nano-20k", GOWIN, {}),
    "Gowin, LCD": ("tang-nano-9k", GOWIN, lcd(*range(25, 31))),
    "7-series, DVI and LCD": ("zybo-z7", XILINX, {"pins": {"pixel_clock": "JE.1"}}),
    "7-series, VGA": ("basys3", XILINX, {}),
    "Spartan-6, DVI and LCD": ("atlys", XILINX, {"pins": {"pixel_clock": "JB.1"}}),
    "Spartan-6, VGA": ("nexys3", XILINX, {}),
    "Spartan-3E": ("nexys2", XILINX, {}),
    "iCE40, transmitter": ("icebreaker-dvi", ["ice40/cells_sim.v"], {}),
    "Cyclone V, transmitter": ("de10-nano", INTEL, {}),
    "Cyclone II": ("de1", INTEL, {}),
    "Cyclone III": ("de0", INTEL, {}),
}


def vhdl_components(text):
    """For each, its generics' names and its ports' directions."""
    for name, body in re.findall(r"(?s)\n  component (\w+)(.*?)end component", text):
        generics, ports = re.split(r"\bport \(", body)
        groups = re.findall(r"([\w, ]+?) *: (in|out)\b", ports)
        yield (
            name,
            re.findall(r"\w+", " ".join(re.findall(r"([\w, ]+?) *:", generics))),
            {port: f"{way}put" for names, way in groups for port in re.findall(r"\w+", names)},
        )


def declarations(libraries, names):
    """The text of these modules alone, as the whole libraries take long to read."""
    need("yosys")
    share = Path(shutil.which("yosys")).resolve().parents[1] / "share/yosys"
    text = "\n".join((share / file).read_text() for file in libraries if (share / file).exists())
    found = {name: re.search(rf"(?ms)^module {name}\b.*?^endmodule", text) for name in names}
    if missing := [name for name in names if not found[name]]:
        pytest.skip(f"this Yosys declares no {', '.join(missing)}")
    return re.sub(r"`ICE40_DEFAULT\w+", "", "\n".join(match[0] for match in found.values()))


@pytest.mark.parametrize("case", WRAPPERS)
def test_the_primitives_are_used_as_yosys_declares_them(project, case):
    board, libraries, keys = WRAPPERS[case]
    project.generate(board=board, timing=SMALL | {"pixel_clock": "40MHz"}, **keys)
    folder = project.folder / "out/board"
    components = list(vhdl_components((folder / "demo_board.vhd").read_text()))
    assert components
    (folder / "cells.txt").write_text(declarations(libraries, [name for name, *_ in components]))
    cores = " ".join(path.name for path in folder.glob("demo_board_*.v"))
    script = f"read_verilog -lib cells.txt ../verilog/demo.v {cores}; write_json cells.json; "
    said = tool(
        folder,
        "yosys",
        "-q",
        "-p",
        script + "read_verilog demo_board.v; hierarchy -check -top demo_board",
    )
    assert "Resizing" not in said
    modules = json.loads((folder / "cells.json").read_text())["modules"]
    for name, generics, ports in components:
        declared = modules[name]["ports"]
        text = declarations(libraries, [name])
        assert all(re.search(rf"\bparameter\b[^=;]*\b{generic}\s*=", text) for generic in generics)
        assert ports and all(
            declared[port]["direction"] in (way, "inout") for port, way in ports.items()
        )


def test_the_ice40_s_own_pads_reach_a_bitstream_from_vhdl(project):
    for program in ("ghdl", "yosys", "nextpnr-ice40", "icepack"):
        need(program)
    spec = project.spec(board="icebreaker-dvi", timing="640x480@60", background="#804020")
    project.run(spec, "-o", "out", "--lang", "vhdl")
    folder = project.folder / "out/board"
    tool(folder, "make")
    cells = json.loads((folder / "demo.json").read_text())["modules"]["demo_board"]["cells"]
    kinds = [cell["parameters"]["PIN_TYPE"] for cell in cells.values() if cell["type"] == "SB_IO"]
    assert sorted(kinds) == ["010000"] + 15 * ["010100"]


@pytest.mark.parametrize(
    "board, lanes", [("basys3", 0), ("nexys-a7", 0), ("arty-a7-35", 0), ("zybo-z7-10", 4)]
)
def test_nextpnr_routes_720p_on_a_7_series_board(project, board, lanes):
    need("nextpnr-himbaechel-xilinx")
    report = project.generate(board=board, timing="1280x720@60", background="#804020")
    folder = project.folder / "out/board"
    files = [f"../verilog/{name}" for name in sources(folder.parent, "verilog")] + ["demo_board.v"]
    script = "synth_xilinx -flatten -abc9 -arch xc7 -top demo_board; write_json demo.json"
    tool(folder, "yosys", "-q", "-p", script, *files)
    # nextpnr knows no temperature grade.
    part = re.sub(r"ti(\w+-\d)L", r"t\1", report["board"]["part"])
    options = ["--json", "demo.json", "-o", "xdc=demo.xdc", "-o", "fasm=demo.fasm"]
    said = tool(
        folder, "nextpnr-himbaechel-xilinx", "--device", part, *options, "--router", "router2"
    )
    routed = said.partition("Routing complete")[2]
    assert re.search(r"'core_clk': [\d.]+ MHz \(PASS at 74\.2\d MHz\)", routed)
    assert bool(re.search(r"of 371\.\d MHz for net serial_clk", said)) == bool(lanes)
    settings = (folder / "demo.fasm").read_text()
    assert (settings.count("OSERDES.IN_USE"), settings.count("TMDS_33.OUT")) == (2 * lanes, lanes)
