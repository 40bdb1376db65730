"""Area and Fmax. Figures are given as Verilog / VHDL."""

import json
import math
import re
import shutil
import time

from benchmarks.synthesis import (
    LANGUAGES,
    NEEDS_NEWEST,
    RAMS_IN_HX8K,
    Netlist,
    both_languages,
    pair,
)
from support.examples import EXAMPLES
from support.tools import ROOT, tool

VGA = {"timing": "640x480@60"}
PANELS = "at most 1200 LUTs", lambda netlist: netlist.luts <= 1200
# Targets beyond meeting its own clock.
EXAMPLE_TARGETS = {
    "paint": ("no DSP", lambda netlist: netlist.dsps == 0),
    "four_wing": PANELS,
    "four_dimensions": PANELS,
    "capture_matrix": ("at most 600 LUTs, 2 RAMs", lambda n: n.luts <= 600 and n.rams <= 2),
}


def measured(folder, seeds, flow="synth_ice40"):
    netlist = Netlist(folder, flow=flow)
    return (netlist, *netlist.place(seeds))


def receiver_folder(project):
    for language, extension in zip(LANGUAGES, ("v", "vhd")):
        folder = project.folder / "receiver" / language
        folder.mkdir(parents=True)
        sources = [
            ROOT / f"hdl/{language}/{core}.{extension}" for core in ("baud_timer", "uart_rx")
        ]
        sources.append(ROOT / f"tests/benchmarks/uart_receiver.{extension}")
        for source in sources:
            shutil.copy(source, folder)
        (folder / "files.f").write_text("\n".join(source.name for source in sources))
    return folder.parent


def peers(project, report):
    """Against the best hand-written cores"""
    project.generate("sync", **VGA)
    project.generate("bars", **VGA, layers=[{"type": "pattern", "pattern": "bars"}])
    report.table("core", "cells", "MHz", "best peer's cells", "best peer's MHz", "target")
    for title, folder, peer_cells, peer_speed, factor in (
        ("640x480 sync", project.folder / "sync", 47, 213, 1.3),
        ("colour bars", project.folder / "bars", 58, 192, 1),
        ("UART receiver", receiver_folder(project), 75, 188, 1.3),
    ):
        _, cells, speeds = zip(*both_languages(folder, lambda folder: measured(folder, 5)))
        holds = max(cells) < peer_cells and min(speeds) > factor * peer_speed
        goal = "smaller, and " + ("faster" if factor == 1 else f"{factor} times as fast")
        report.row(
            title, pair(cells), pair(speeds), peer_cells, peer_speed, report.target(goal, holds)
        )


def console(project, report):
    """An 80x30 console of 8x16, with its sync and write port, in rgb111"""
    widths = {"px": 7, "py": 5, "word": 16, "put": 1}
    inputs = {name: {"kind": "port", "width": width} for name, width in widths.items()}
    write = {"x": "px", "y": "py", "data": "word", "enable": "put"}
    layers = [{"type": "console", "font": "8x16", "write": write}]
    project.generate(**VGA, color_depth=3, inputs=inputs, layers=layers)
    netlists, cells, speeds = zip(*both_languages(project.folder / "out", lambda f: measured(f, 5)))
    rams = [netlist.rams for netlist in netlists]
    holds = max(cells) < 225 and max(rams) <= 18 and min(speeds) > 148.5
    goal = report.target("under 225 cells, 18 RAM blocks, over 148.5 MHz", holds)
    report.table("core", "cells", "RAM blocks", "MHz", "target")
    report.row("vgagen", pair(cells), pair(rams), pair(speeds), goal)
    report.row("the peer", 225, 18, 114, "baseline")


def pictures(project, report):
    """A picture in block RAM, and as a `case` table"""
    report.table("rgb332 picture", "memory", "flow", "LUTs", "RAM blocks", "Yosys, s", "target")
    for size, memory, flow in (
        ([256, 256], "block", "synth_xilinx"),
        ([128, 96], "block", "synth_ice40"),
        ([128, 96], "lut", "synth_ice40"),
    ):
        layer = {"type": "image", "file": project.noise(*size), "at": "center", "memory": memory}
        project.generate(**VGA, color_depth=8, layers=[layer])
        started = time.monotonic()
        netlist = Netlist(project.folder / "out/verilog", flow=flow)
        goal = (
            report.target("under 200 LUTs", netlist.luts < 200) if memory == "block" else "baseline"
        )
        seconds = f"{time.monotonic() - started:.0f}"
        report.row("{}x{}".format(*size), memory, flow, netlist.luts, netlist.rams, seconds, goal)


def filters(project, report):
    """Each filter alone, 640 wide, in rgb888"""
    kernel = [[1, 4, 6, 4, 1], [4, 16, 24, 16, 4], [6, 24, -476, 24, 6]]
    steps = dict.fromkeys(["none", "invert", "grayscale", "threshold", "dither", "sobel", "blur"])
    steps |= dict.fromkeys(["sharpen", "median", "erode", "dilate"])
    steps |= {"brightness": 40, "gamma": 2.2, "lut": project.random.permutation(256).tolist()}
    steps |= {"convolve": {"kernel": kernel + kernel[1::-1], "shift": 8}}
    report.table("filter", "LUTs", "RAM blocks", "MHz", "target")

    def row(title, pipeline, depth="rgb888", most_rams=RAMS_IN_HX8K):
        # The grey source takes one RAM block, which is not counted.
        layer = {"type": "image", "file": project.noise(16, 16), "color_depth": depth}
        layers = [{"type": "pattern", "pattern": "gradient"}] if depth == "rgb888" else [layer]
        pins = "rgb444" if title == "dither" else "rgb888"
        project.generate(**VGA, color_depth=pins, layers=layers, pipeline=pipeline)
        netlists = both_languages(project.folder / "out", Netlist)
        speeds = [netlist.place()[1] for netlist in netlists]
        rams = [netlist.rams - (depth != "rgb888") for netlist in netlists]
        holds = min(speeds) >= 100 and not any(n.dsps for n in netlists) and max(rams) <= most_rams
        goal = "100 MHz, no DSP" + f", at most {most_rams} more RAMs" * (most_rams < RAMS_IN_HX8K)
        luts = pair(netlist.luts for netlist in netlists)
        report.row(
            title,
            luts,
            pair(rams),
            pair(speeds),
            report.target(goal, holds) if pipeline else "baseline",
        )

    for name, value in steps.items():
        row(name + ", 5x5" * (name == "convolve"), [] if name == "none" else [{name: value}])
    row("sobel on gray8", ["sobel"], "gray8", 4)


def write_port(project, report):
    """Filling a 160x120 framebuffer through `write`"""
    widths = {"x": 8, "y": 7, "word": 3, "put": 1}
    keys = {
        "color_depth": 3,
        "inputs": {name: {"kind": "port", "width": width} for name, width in widths.items()},
        "outputs": {"ready": "canvas.ready"},
    }
    layer = {"type": "framebuffer", "name": "canvas", "scale": 4}
    layer["write"] = {"x": "x", "y": "y", "data": "word", "enable": "put"}
    report.table("memory", "clocks a write", "cells", "MHz", "target")
    for memory in ("block", "sram"):
        project.generate(**VGA, **keys, layers=[layer | {"memory": memory}])
        folder = project.folder / "out/verilog"
        sources = (folder / "files.f").read_text().split()
        tool(folder, "iverilog", "-o", "fill", ROOT / "tests/benchmarks/fill.v", *sources)
        clocks = int(re.search(r"clocks: *(\d+)", tool(folder, "vvp", "fill"))[1])
        _, cells, speeds = zip(*both_languages(folder.parent, lambda f: measured(f, 5)))
        goal = "none" if memory == "sram" else report.target("1 clock", clocks == 160 * 120)
        report.row(memory, f"{clocks / (160 * 120):.2f}", pair(cells), pair(speeds), goal)


def is_large(facts):
    """Whether its memories, each rounded up to whole blocks, come near to filling an HX8K."""
    memories = [memory for memory in facts["memories"] if memory["kind"] == "block"]
    return sum(math.ceil(m["words"] * m["bits"] / 4096) for m in memories) > RAMS_IN_HX8K - 2


def example_rows(project, report, large, flow):
    report.table("example", "LUTs", "flip-flops", "RAM blocks", "MHz", "target")
    for spec in EXAMPLES:
        project.run(spec, "-o", spec.stem)
        facts = json.loads((project.folder / spec.stem / "report.json").read_text())
        if is_large(facts) != large:
            continue
        clock = facts["clock_hz"] / 1e6
        netlists, _, speeds = zip(
            *both_languages(project.folder / spec.stem, lambda f: measured(f, 1, flow))
        )
        goals = [report.target(f"{clock:g} MHz", min(speeds) >= clock)]
        if spec.stem in EXAMPLE_TARGETS:
            text, holds = EXAMPLE_TARGETS[spec.stem]
            goals.append(report.target(text, all(map(holds, netlists))))
        columns = [
            pair(getattr(n, what) for n in netlists) for what in ("luts", "flip_flops", "rams")
        ]
        report.row(spec.stem, *columns, pair(speeds), "; ".join(goals))


def examples(project, report):
    """The core of every example that fits an HX8K"""
    example_rows(project, report, False, "synth_ice40")


def large_examples(project, report):
    """The others, on an ECP5"""
    if not shutil.which("nextpnr-ecp5"):
        return print(NEEDS_NEWEST)
    example_rows(project, report, True, "synth_ecp5")


def bitstreams(project, report):
    """iCE40 examples, through their own Makefiles"""
    report.table("example", "language", "cells", "RAM blocks", "estimate", "MHz", "target")
    for spec in EXAMPLES:
        for language in LANGUAGES:
            out = project.folder / f"{spec.stem}_{language}"
            project.run(spec, "-o", out, "--lang", language)
            if not list(out.glob("board/*.pcf")):
                break
            tool(out / "board", "make")
            log, facts = (out / "board/nextpnr.log").read_text(), json.loads(
                (out / "report.json").read_text()
            )
            cells, room = re.search(r"ICESTORM_LC: +(\d+)/ *(\d+)", log).groups()
            rams, estimate = (
                int(re.search(r"ICESTORM_RAM: +(\d+)", log)[1]),
                facts["board"]["ram_blocks"],
            )
            speed, clock = (
                float(re.findall(r"Max frequency.*?: ([\d.]+) MHz", log)[-1]),
                facts["clock_hz"] / 1e6,
            )
            goal = report.target(
                f"{clock:g} MHz, and as estimated", speed >= clock and rams == estimate
            )
            report.row(
                spec.stem, language, f"{cells} of {room}", rams, estimate, f"{speed:.0f}", goal
            )


PARTS = [peers, console, pictures, filters, write_port, examples, large_examples, bitstreams]
