"""Many copies of one sprite."""

import json

import numpy as np

from benchmarks.synthesis import LANGUAGES, Netlist, both_languages, pair

COUNT, SIDE, PITCH, TOP = 32, 16, 19, 200


def right_on_one_line(project, language, pixels):
    places = [f"--input=x{n}={PITCH * n}" for n in range(COUNT)]
    places += [f"--input=y{n}={TOP}" for n in range(COUNT)]
    command = ["sim", "spec.yaml", "--lang", language, "--headless", "--frames", 2]
    project.run(*command, *places, "-o", "seen.png")
    wanted = np.zeros((480, 640, 3), int)
    for left in range(0, PITCH * COUNT, PITCH):
        wanted[TOP : TOP + SIDE, left : left + SIDE] = pixels[..., :3] * (pixels[..., 3:] >= 128)
    return (project.pixels("seen.png") == wanted).all()


def measured(folder):
    """The device has too few pins for all the places, so four sets of pins serve them in turn."""
    netlist = Netlist(folder, flow="synth_ice40")
    design = json.loads((folder / "netlist.json").read_text())
    ports, cells = (design["modules"][netlist.top][key] for key in ("ports", "cells"))
    alias = {}
    for name in (f"{axis}{n}" for axis in "xy" for n in range(4, COUNT)):
        alias |= zip(ports.pop(name)["bits"], ports[f"{name[0]}{int(name[1:]) % 4}"]["bits"])
    for cell in cells.values():
        for bits in cell["connections"].values():
            bits[:] = [alias.get(bit, bit) for bit in bits]
    (folder / "netlist.json").write_text(json.dumps(design))
    return netlist.luts, netlist.flip_flops, netlist.rams, netlist.place()[1]


def sprites(project, report):
    """32 copies of a 16x16 sprite in rgb444, each at its own ports, at 640x480"""
    pixels = project.random.integers(0, 16, (SIDE, SIDE, 4)) * 17
    copies = [{"at": [f"x{n}", f"y{n}"]} for n in range(COUNT)]
    memories = project.generate(
        timing="640x480@60",
        inputs={
            name: {"kind": "port", "width": width}
            for copy in copies
            for name, width in zip(copy["at"], (10, 9))
        },
        layers=[{"type": "image", "file": project.picture("sprite.png", pixels), "copies": copies}],
    )["memories"]
    roms = sum(memory["words"] == SIDE * SIDE for memory in memories)
    right = all(right_on_one_line(project, language, pixels) for language in LANGUAGES)
    figures = zip(*both_languages(project.folder / "out", measured))
    report.table("ROMs", "LUTs", "flip-flops", "RAM blocks", "MHz", "target")
    goal = report.target("one ROM, and right with all on one line", roms == 1 and right)
    report.row(roms, *map(pair, figures), goal)


PARTS = [sprites]
