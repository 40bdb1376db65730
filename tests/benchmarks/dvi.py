"""The TMDS encoder, and whole DVI designs."""

import json
import re
import shutil

from benchmarks.size import VGA, measured
from benchmarks.synthesis import LANGUAGES, NEEDS_NEWEST, both_languages, pair
from support.tools import ROOT, tool

INPUT_REGISTERS = 11  # which the peers' figures include


def showpiece(timing, scale):
    """A scaled picture, text and Sobel."""
    picture = {"type": "image", "file": str(ROOT / "specs/pictures/landscape.png"), "fit": "cover"}
    picture |= {"size": [80, 45], "scale": scale, "color_depth": "rgb332"}
    layers = [picture, {"type": "text", "text": "DVI, live", "at": [8, 8]}]
    return {"timing": timing, "output": "dvi", "layers": layers, "pipeline": ["sobel"]}


def dvi(project, report):
    """DVI on an HX8K"""

    def measure(seeds, **keys):
        project.generate(**keys)
        return zip(*both_languages(project.folder / "out", lambda f: measured(f, seeds)))

    colour = {"inputs": {"colour": {"kind": "port", "width": 24}}, "background": "colour"}
    _, plain, _ = measure(1, **VGA, **colour, color_depth=24)
    _, coded, speeds = measure(5, **VGA, **colour, output="dvi")
    cells = [(after - before) / 3 + INPUT_REGISTERS for before, after in zip(plain, coded)]
    goal = report.target(
        "under 141 cells, over 148.5 MHz", max(cells) < 141 and min(speeds) > 148.5
    )
    report.table("design", "cells", "RAM blocks", "MHz", "target")
    report.row("a TMDS channel", pair(cells), "0 / 0", pair(speeds), goal)
    for title, peer_cells, peer_speed in (
        ("the fastest peer", 187, 138),
        ("the next fastest", 141, 131),
        ("the smallest", 78, 69),
    ):
        report.row(title, peer_cells, 0, peer_speed, "baseline")

    netlists, cells, speeds = measure(5, **showpiece("1920x1080@60", 24))
    rams = pair(netlist.rams for netlist in netlists)
    goal = report.target("148.5 MHz", min(speeds) >= 148.5)
    report.row("1080p: picture, text, Sobel and DVI", pair(cells), rams, pair(speeds), goal)


def clocks_reached(log):
    """Each clock's Fmax and the frequency that it must meet, in MHz, the slowest clock first."""
    found = re.findall(r"Max frequency for clock +'(.*)': ([\d.]+) MHz \(\w+ at ([\d.]+)", log)
    last = {name: (float(wanted), float(reached)) for name, reached, wanted in found}
    return sorted(last.values())


def hands_over_in_time(log, fast_mhz):
    """nextpnr only reports the ECP5's paths into the fast clock. They may take under two of it."""
    delays = re.findall(r"Max delay posedge \S+ +-> posedge \S+ *: ([\d.]+) ns", log)
    return float(delays[-1]) < 2e3 / fast_mhz


def dvi_boards(project, report):
    """The same at 720p, through each board's own Makefile"""
    if not shutil.which("nextpnr-ecp5"):
        return print(NEEDS_NEWEST)
    report.table("board", "language", "RAM blocks", "estimate", "MHz, of each clock", "target")
    for board, block in (("ulx3s", "DP16KD"), ("tang-nano-20k", "BSRAM")):
        for language in LANGUAGES:
            out = project.folder / f"{board}_{language}"
            spec = project.spec(board=board, **showpiece("1280x720@60", 16))
            project.run(spec, "-o", out, "--lang", language)
            tool(out / "board", "make", timeout=3600)
            log = (out / "board/nextpnr.log").read_text()
            rams = int(re.search(rf"{block}: +(\d+)", log)[1])
            estimate = json.loads((out / "report.json").read_text())["board"]["ram_blocks"]
            clocks = clocks_reached(log)
            holds = clocks and all(reached >= wanted for wanted, reached in clocks)
            holds = holds and (board != "ulx3s" or hands_over_in_time(log, clocks[-1][0]))
            speeds = "; ".join(f"{reached:.0f} for {wanted:g}" for wanted, reached in clocks)
            goal = report.target("its clocks, and as estimated", holds and rams == estimate)
            report.row(board, language, rams, estimate, speeds, goal)


PARTS = [dvi, dvi_boards]
