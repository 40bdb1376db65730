"""The pace and size of a filter on a stream."""

from benchmarks.size import measured
from benchmarks.synthesis import LANGUAGES, both_languages, pair
from support.stream import stream_through


def sobel_block(project, size):
    for language, file in zip(LANGUAGES, ("demo.v", "demo.vhd")):
        folder = project.folder / size / language
        folder.mkdir(parents=True)
        arguments = ["sobel", "--size", size, "--color-depth", "gray8", "-o", folder / file]
        project.run("core", "filter", *arguments)
        (folder / "files.f").write_text(file)
    return folder.parent


def streams(project, report):
    """`core filter sobel` in gray8"""
    report.table("size", "clocks a pixel", "cells", "RAM blocks", "MHz", "target")
    for width, height in ((160, 60), (640, 480)):
        folder = sobel_block(project, f"{width}x{height}")
        frames = project.random.integers(0, 256, (3, height, width))
        clocks = stream_through(folder / "verilog", ["demo.v"], frames, 8)[1]
        pace = (clocks[2, 0, 0] - clocks[1, 0, 0]) / (width * height)
        netlists, cells, speeds = zip(*both_languages(folder, lambda f: measured(f, 5)))
        rams = [netlist.rams for netlist in netlists]
        goals = [report.target("under 1.15 clocks", pace < 1.15)]
        if width == 640:
            holds = max(cells) < 452 and max(rams) <= 4 and min(speeds) > 151
            goals.append(report.target("under 452 cells, 4 RAMs, over 151 MHz", holds))
        columns = f"{pace:.3f}", pair(cells), pair(rams), pair(speeds), "; ".join(goals)
        report.row(f"{width}x{height}", *columns)


PARTS = [streams]
