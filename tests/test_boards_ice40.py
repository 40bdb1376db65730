"""The iCE40 flow, run with the real tools."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from support.boards import run_icarus, wrapper_ports
from support.project import SMALL
from support.tools import ROOT, need, tool

TINY = {
    "pixel_clock": "25MHz",
    "h": {"active": 24, "front": 4, "sync": 4, "back": 8},
    "v": {"active": 16, "front": 2, "sync": 2, "back": 4},
}
LINE, LINES = 40, 24


def generate(project, language, **keys):
    project.run(project.spec(**keys), "-o", "out", "--lang", language)
    report = json.loads((project.folder / "out/report.json").read_text())
    return project.folder / "out/board", report


@pytest.mark.parametrize("megahertz", [18, 25.175, 31.5, 40, 65, 108, 148.5])
@pytest.mark.parametrize("oscillator", [12, 100])
def test_pll_settings_are_those_of_icepll(project, oscillator, megahertz):
    clock = f"clock: {{pin: 35, frequency: {oscillator}MHz}}"
    (project.folder / "own.yaml").write_text(f"format: 1\nbase: icebreaker\n{clock}\n")
    keys = {"timing": SMALL | {"pixel_clock": f"{megahertz}MHz"}, "clock": f"{megahertz}MHz"}
    folder, _ = generate(project, "verilog", board="own.yaml", **keys)
    ours = re.findall(r"\.(DIV.|FILTER_RANGE) +\((\S+)\)", (folder / "demo_board.v").read_text())
    said = tool(folder, "icepll", "-i", oscillator, "-o", megahertz)
    assert len(ours) == 4 and ours == re.findall(r"(DIV.|FILTER_RANGE): +\d+ \((\S+)\)", said)


@pytest.mark.parametrize(
    "language, kind, size, depth, more",
    [
        ("verilog", "image", [4, 3], "gray2", {}),
        ("verilog", "image", [100, 50], "gray1", {}),
        ("verilog", "image", [100, 100], "rgb444", {}),
        ("verilog", "image", [64, 64], "rgb111", {"pipeline": ["erode"]}),
        ("verilog", "image", [40, 30], "palette8", {"pipeline": [{"gamma": 2.2}]}),
        ("verilog", "framebuffer", [128, 64], "gray1", {}),
        ("verilog", "framebuffer", [128, 100], "rgb232", {}),
        ("vhdl", "image", [5, 3], "rgb332", {}),
        ("vhdl", "image", [50, 30], "rgb333", {"pipeline": ["sobel"]}),
        ("vhdl", "image", [16, 16], "rgb444", {"memory": "lut"}),
        ("vhdl", "framebuffer", [33, 64], "rgb111", {}),
        ("vhdl", "framebuffer", [8, 8], "rgb111", {"memory": "lut"}),
    ],
)
def test_the_block_count_is_that_of_yosys(project, language, kind, size, depth, more):
    pixels = project.random.integers(0, 256, (size[1], size[0], 3))
    if depth == "rgb333":
        pixels[..., 0] = 0  # Yosys drops a ROM's constant columns
    layer = {"type": kind, "file": project.picture("p.png", pixels), "color_depth": depth} | more
    uart = {} if kind == "framebuffer" else None
    folder, report = generate(
        project, language, board="icebreaker", timing="640x480", uart=uart, layers=[layer]
    )
    if language == "vhdl":
        need("ghdl")
        tool(folder, "make", "netlist/demo.v")
    # The steps after the choice of blocks are slow, and change no count.
    script = (folder / "demo.ys").read_text().replace("-json demo.json", "-run :map_ram")
    (folder / "count.ys").write_text(script + "memory_libmap -lib +/ice40/brams.txt\nstat\n")
    said = tool(folder, "yosys", "count.ys")
    counts = re.findall(r"ICE40_RAM4K_ +(\d+)", said) or re.findall(r"(\d+) +\S+ICE40_RAM4K_", said)
    assert report["board"]["ram_blocks"] == int(counts[-1] if counts else 0)


def netlist_frame(folder, ports, inputs):
    """The top bits of one frame's colours, from the cells that Yosys made for the Go Board."""
    need("yosys")
    tool(folder, "make", "demo.json")
    tool(
        folder, "yosys", "-q", "-p", "read_json demo.json; splitnets; write_verilog -noattr cells.v"
    )
    models = Path(shutil.which("yosys")).resolve().parents[1] / "share/yosys/ice40/cells_sim.v"
    files = ["-DNO_ICE40_DEFAULT_ASSIGNMENTS", "cells.v", models]
    pins = run_icarus(folder, files, ports, inputs, 600 + 3 * LINE * LINES)
    vsync = "".join(pins["vsync"])
    start = vsync.index("10", vsync.index("10", 520) + 1) + 1
    colours = [
        [int(b, 2) for b in pins[name][start:][: LINE * LINES]] for name in ("red", "green", "blue")
    ]
    return np.array(colours).T.reshape(LINES, LINE, 3)[6:22, 12:36]


def ports_of(project, **keys):
    folder, _ = generate(project, "verilog", **keys)
    return wrapper_ports(folder)


@pytest.mark.parametrize("language", ["verilog", "vhdl"])
def test_the_synthesised_netlist_shows_the_preview(project, language):
    picture = {"type": "image", "file": project.noise(12, 8), "scale": 2, "color_depth": "palette4"}
    patch = {"type": "image", "file": project.noise(3, 3), "memory": "lut", "when": "Key"}
    keys = {
        "board": "go-board",
        "timing": TINY,
        "inputs": {"Key": {"kind": "button", "debounce": 0}},
    }
    keys["layers"] = [picture | {"pipeline": ["erode"]}, patch]
    ports = ports_of(project, **keys)
    folder, report = generate(project, language, **keys)
    frame = netlist_frame(folder, ports, {"Key": 1})
    assert np.array_equal(frame, project.preview("--input", "Key=1", **keys) >> 5)
    cells = json.loads((folder / "demo.json").read_text())["modules"]["demo_board"]["cells"]
    blocks = sum(cell["type"] == "SB_RAM40_4K" for cell in cells.values())
    assert blocks == report["board"]["ram_blocks"] > 0


def test_ghdl_s_faults_are_mended_in_the_user_s_vhdl(project):
    source = (ROOT / "tests/hdl/awkward.vhd").read_bytes()
    (project.folder / "awkward.vhd").write_bytes(source + "-- AÑO\n".encode())
    keys = {"board": "go-board", "timing": TINY}
    ports = ports_of(project, **keys)
    layer = {"type": "custom", "module": "awkward", "files": {"vhdl": "awkward.vhd"}, "latency": 1}
    folder, _ = generate(project, "vhdl", layers=[layer], **keys)
    row = [
        [(x - 8 >> 2) & 255, 0xA5 ^ (x & 15) << 4 ^ abs(x - 8), [0x40, 0x80, 0xF0, 0xF0][x % 4]]
        for x in range(24)
    ]
    assert np.array_equal(netlist_frame(folder, ports, {}), np.array([row] * 16) >> 5)


@pytest.mark.parametrize("x, y", [(7, 7), (0, 7), (0, 0)])
def test_a_picture_of_one_pixel_survives_ghdl(project, x, y):
    pixels = np.zeros((8, 8, 3))
    pixels[y, x] = 255
    layer = {"type": "image", "file": project.picture("dot.png", pixels), "color_depth": "gray4"}
    keys = {"board": "go-board", "timing": TINY, "layers": [layer]}
    ports = ports_of(project, **keys)
    folder, _ = generate(project, "vhdl", **keys)
    lit = np.argwhere(netlist_frame(folder, ports, {}).any(axis=-1))
    assert lit.tolist() == [[y, x]]


def test_the_pll_s_text_generic_reaches_yosys_as_text(project):
    folder, _ = generate(project, "vhdl", board="icebreaker")
    tool(folder, "make", "netlist/demo.v")
    assert '.FEEDBACK_PATH("SIMPLE")' in (folder / "netlist/demo.v").read_text()


def test_a_netlist_that_cannot_be_vouched_for_stops_the_build(project):
    need("ghdl")
    text = (ROOT / "tests/hdl/awkward.vhd").read_text()
    (project.folder / "awkward.vhd").write_text(text)
    layer = {"type": "custom", "module": "awkward", "files": {"vhdl": "awkward.vhd"}, "latency": 1}
    folder, _ = generate(project, "vhdl", board="go-board", layers=[layer])
    stand_in = project.folder / "ghdl"
    stand_in.write_text(
        f'#!/bin/sh\n[ "$1" = --version ] && echo GHDL 9.1.0 || exec {shutil.which("ghdl")} "$@"\n'
    )
    stand_in.chmod(0o755)
    make = ["make", f"PATH={project.folder}:{os.environ['PATH']}", "netlist/demo.v"]
    done = subprocess.run(make, cwd=folder, capture_output=True, text=True)
    assert done.returncode and "not 9.1.0" in done.stderr
    assert not (folder / "netlist/demo.v").exists()
    assert "warning: the translation" in tool(folder, *make, "UNTESTED_GHDL=1")
    assert "OWN_SOURCES = ../vhdl/awkward.vhd\n" in (folder / "Makefile").read_text()


@pytest.mark.parametrize("language", ["verilog", "vhdl"])
def test_make_gives_a_bitstream_only_if_it_meets_its_clock(project, language):
    need("nextpnr-ice40")
    folder, _ = generate(project, language, board="icebreaker")
    tool(folder, "make")
    assert (folder / "demo.bin").stat().st_size > 100000
    tool(folder, "make", "clean")
    generate(project, language, board="icebreaker", timing=SMALL | {"pixel_clock": "240MHz"})
    done = subprocess.run(["make"], cwd=folder, capture_output=True, text=True)
    assert done.returncode and "FAIL at 240" in done.stderr
    assert not list(folder.glob("demo.asc")) + list(folder.glob("demo.bin"))
