"""What a bus costs. Figures are given as Verilog / VHDL."""

from benchmarks.size import VGA, measured
from benchmarks.synthesis import both_languages, pair


def buses(project, report):
    """Each slave, with a 10-bit register and an 80x60 framebuffer in rgb332"""
    report.table("bus", "cells", "RAM blocks", "MHz", "target")
    canvas = {"type": "framebuffer", "size": [80, 60], "scale": 8, "color_depth": "rgb332"}
    inputs = {"level": {"kind": "register", "width": 10}}
    for kind in ("wishbone", "avalon", "axi4-lite"):
        project.generate(**VGA, bus=kind, inputs=inputs, layers=[canvas])
        netlists, cells, speeds = zip(
            *both_languages(project.folder / "out", lambda folder: measured(folder, 1))
        )
        rams = pair(netlist.rams for netlist in netlists)
        report.row(
            kind, pair(cells), rams, pair(speeds), report.target("100 MHz", min(speeds) >= 100)
        )


PARTS = [buses]
