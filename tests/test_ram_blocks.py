"""The count of 18-kbit blocks on ECP5 and Gowin. test_boards_ice40.py has the iCE40's."""

import re

import pytest
from support.tools import need, tool

# The counts are those of Yosys 0.66.
CASES = [
    ("image", [4, 3], "gray2", 1),
    ("image", [128, 64], "rgb333", 4),  # the ninth bit is used
    ("image", [64, 64], "rgb565", 4),
    ("image", [128, 64], "gray5", 3),
    ("image", [64, 64], "rgb454", 3),  # a ROM's rows share blocks
    ("framebuffer", [64, 64], "rgb454", 4),  # a RAM's do not
    ("framebuffer", [32, 16], "rgb888", 1),  # 36 bits wide
    ("framebuffer", [128, 128], "rgb333", 8),
    ("framebuffer", [160, 120], "rgb332", 10),  # in banks
]
each_case = pytest.mark.parametrize("kind, size, depth, blocks", CASES)
each_board = pytest.mark.parametrize("board", ["ulx3s", "tang-nano-20k"])


def estimate(project, board, kind, size, depth):
    layer = {"type": kind, "file": project.noise(*size), "color_depth": depth}
    uart = {} if kind == "framebuffer" else None
    report = project.generate(board=board, timing="640x480", uart=uart, layers=[layer])
    return report["board"]["ram_blocks"]


@each_board
@each_case
def test_the_estimate(project, board, kind, size, depth, blocks):
    assert estimate(project, board, kind, size, depth) == blocks


@each_board
@each_case
def test_yosys_agrees(project, board, kind, size, depth, blocks):
    need("nextpnr-ecp5")  # which comes with a Yosys that is new enough for these flows
    estimate(project, board, kind, size, depth)
    folder = project.folder / "out/board"
    # The steps after the choice of blocks are slow, and change no count.
    script = (folder / "demo.ys").read_text().replace("-json demo.json", "-run :map_ffram")
    (folder / "count.ys").write_text(script + "tee -o cells.txt stat\n")
    tool(folder, "yosys", "-q", "count.ys")
    cells = (folder / "cells.txt").read_text()
    assert sum(map(int, re.findall(r"(\d+) +(?:DP16KD|S?DP(?:X9)?B|SP(?:X9)?)\n", cells))) == blocks
