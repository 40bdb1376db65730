"""The open flows of ECP5 and Gowin, run with the real tools wherever those can show a case."""

import os
import re
import shutil
import subprocess

import pytest
from support.project import SMALL
from support.tools import need, tool

# For each board: its placer's names, its packer, its bitstream, and a header's pins.
FLOWS = {
    "ulx3s-12f": (["nextpnr-ecp5"], "ecppack", "demo.bit", ["gp.0", "gp.1"]),
    "tang-nano-9k": (
        ["nextpnr-himbaechel-gowin", "nextpnr-himbaechel"],
        "gowin_pack",
        "demo.fs",
        ["J6.19", "J7.2"],  # a pin of the configuration port, and one at 1.8 V
    ),
}


def generate(project, board, language="verilog", **keys):
    placers, packer, bitstream, _ = FLOWS[board]
    need(next(filter(shutil.which, placers), placers[0]))
    for program in (packer, "yosys", "ghdl"):
        need(program)
    project.run(project.spec(board=board, **keys), "-o", "out", "--lang", language)
    return project.folder / "out/board" / bitstream


@pytest.mark.parametrize("language", ["verilog", "vhdl"])
@pytest.mark.parametrize("board", FLOWS)
def test_dvi_reaches_a_bitstream(project, board, language):
    layer = {"type": "image", "file": project.noise(40, 30), "scale": 16, "when": "a"}
    keys = {"inputs": {"a": "port", "b": "button"}, "leds": "b", "layers": [layer]}
    keys["pins"] = dict(zip(("a", "frame"), FLOWS[board][3]))
    bitstream = generate(project, board, language, timing="640x480", **keys)
    tool(bitstream.parent, "make")
    assert bitstream.stat().st_size > 50_000
    log = (bitstream.parent / "nextpnr.log").read_text()
    assert re.search(r"PASS at 25\.[02]0 MHz", log)
    if board.startswith("ulx3s"):
        assert "ICP_CURRENT" in (bitstream.parent / "demo.json").read_text()


@pytest.mark.parametrize("board, clock", [("ulx3s-12f", "400MHz"), ("tang-nano-9k", "297MHz")])
def test_a_missed_clock_fails_the_build(project, board, clock):
    keys = {"output": "vga", "pins": dict(zip(("hsync", "red"), FLOWS[board][3]))}
    keys["layers"] = [{"type": "text", "text": "Too fast"}]
    bitstream = generate(project, board, timing=SMALL | {"pixel_clock": clock}, **keys)
    done = subprocess.run(["make"], cwd=bitstream.parent, capture_output=True, text=True)
    assert done.returncode and "FAIL at" in done.stderr and not bitstream.exists()


def test_a_port_s_clock_is_timed_at_its_own_rate_on_gowin(project):
    camera = {"type": "camera", "name": "Cam", "size": [8, 6], "pclk": "40MHz"}
    pins = {f"Cam_{name}": f"J6.{n + 1}" for n, name in enumerate(["pclk", "href", "vsync"])}
    pins["Cam_data"] = [f"J6.{n}" for n in range(4, 12)]
    keys = {"timing": "640x480", "layers": [camera], "pins": pins}
    folder = generate(project, "tang-nano-9k", "vhdl", **keys).parent
    tool(folder, "make", "demo_routed.json")
    assert re.search(r"cam_pclk'.*PASS at 40\.00 MHz", (folder / "nextpnr.log").read_text())


@pytest.mark.parametrize(
    "line, passes",
    [
        ("Info:       hold -0.16  2.10 Source u_palette_rom.words.0.0.ADB10", True),
        ("Info: Max frequency for clock 'core_clk': 24.00 MHz (FAIL at 25.20 MHz)", True),  # placed
        ("Info:       hold -0.16  0.10 Source u_palette_rom.words.0.0.AD10", False),
        ("Warning: Max frequency for clock 'core_clk': 24.00 MHz (FAIL at 25.20 MHz)", False),
    ],
)
def test_only_gowin_s_false_hold_violations_are_passed_over(project, line, passes):
    project.generate(board="tang-nano-9k", timing="640x480")
    folder = project.folder / "out/board"
    placer = folder / "placer"
    placer.write_text('#!/bin/sh\necho "$LINE" > nextpnr.log\ntouch demo_routed.json\n')
    placer.chmod(0o755)
    command = ["make", "NEXTPNR=./placer", "--old-file=demo.json", "demo_routed.json"]
    done = subprocess.run(command, cwd=folder, env=os.environ | {"LINE": line}, capture_output=True)
    assert b"--timing-allow-fail" in done.stdout
    assert (done.returncode == 0, (folder / "demo_routed.json").exists()) == (passes, passes)
