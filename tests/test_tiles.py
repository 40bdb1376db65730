"""Scrolling, large scales and tile maps; and specs/snake/ really plays."""

import re
import shutil

import numpy as np
import pytest
import yaml
from support import reference
from support.project import SMALL, ports
from support.tools import RELEASE, ROOT

NAVY = [0, 0, 128]
CELLS = np.array([[0, 1, 2, 3], [4, 5, -1, 0], [9, 3, 1, 5]])
WRITE = {"x": "px", "y": "py", "data": "word", "enable": "put"}
READ = {"x": "px", "y": "py", "enable": "get"}


def shown(project, layer, *arguments):
    keys = {"color_depth": 24, "background": "navy", "inputs": ports(sx=32)}
    return project.preview(*arguments, layers=[layer], **keys)


def test_scroll_and_a_large_scale(project):
    file = project.noise(23, 17)
    wanted = np.roll(project.pixels(file), (3, -((2**32 - 1 + 5) % 23)), (0, 1))
    scroll = [{"signal": "sx", "offset": 5}, -3]
    for kind in ("image", "framebuffer"):
        layer = {"type": kind, "file": file, "scroll": scroll}
        assert (shown(project, layer, "--input", f"sx={2**32 - 1}")[:17, :23] == wanted).all()
    large = shown(project, {"type": "image", "file": file, "scale": 256, "at": [-500, -230]})
    assert (large == reference.enlarged(project.pixels(file)[:2, 1:3], 256)[230:278, 244:308]).all()


def test_a_map_repeats_and_its_gaps_show_nothing(project):
    source = project.random.integers(0, 256, (6, 15, 4))
    sheet = np.where(source[..., 3:] >= 128, source[..., :3], NAVY)
    tiles = [sheet[y : y + 3, x : x + 5] for y in (0, 3) for x in (0, 5, 10)]
    tiles += [0 * tiles[0] + NAVY] * 4
    whole = np.vstack([np.hstack([tiles[number] for number in row]) for row in CELLS])
    layer = {"type": "tilemap", "file": project.picture("sheet.png", source), "tile": [5, 3]}
    layer |= {"map": CELLS.tolist()}
    assert (shown(project, layer)[:9, :20] == whole).all()
    wanted = np.tile(np.roll(whole, (-2, -7), (0, 1)), (3, 3, 1))[:20, :50]
    assert (shown(project, layer | {"size": [50, 20], "scroll": [7, 2]})[:20, :50] == wanted).all()


@pytest.mark.parametrize("rows, bits", [([[0, 3]], 2), ([[0, -1]], 3), ([[4]], 3), (None, 2)])
def test_a_word_has_just_enough_bits(project, rows, bits):
    layer = {"type": "tilemap", "name": "m", "file": project.noise(16, 16), "read": READ}
    report = project.generate(
        inputs=ports(px=3, py=3, get=1),
        outputs={"answer": "m.data"},
        layers=[layer | ({"map": rows} if rows else {})],
    )
    assert [port["width"] for port in report["ports"] if port["name"] == "answer"] == [bits]
    assert report["memories"][0]["words"] == (len(rows[0]) if rows else 8 * 6)


@pytest.mark.parametrize(
    "data",
    [
        b"0,1,2\r\n3,-1,0\r\n",
        b"\n0,1,2,\n3,-1,0\n\n",
        b'\xef\xbb\xbfsep=;\n"0";"1";"2"\n;;\n3;-1;0',
        "0\t1\t2\r3\t-1\t0".encode("utf-16"),
        b"# level 1\n 0  1  2\n 3 -1  0\n",
        b"0.0, 1.0, 2e0\n3.0, -1.0, 0.0\n",
    ],
)
def test_maps_as_they_are_saved(project, data):
    (project.folder / "level.csv").write_bytes(data)
    layer = {"type": "tilemap", "file": project.noise(16, 16)}
    listed = shown(project, layer | {"map": [[0, 1, 2], [3, -1, 0]]})
    assert (shown(project, layer | {"map": "level.csv"}) == listed).all()


@pytest.mark.parametrize(
    "line, csv, place, phrase",
    [
        ("map: [[0, 1], [2]]", "", "5:19", "has 1 cell, but the first has 2"),
        ("map: [[0, one]]", "", "5:15", "not 'one'"),
        ("map: [[0, -2]]", "", "5:15", "-1 shows nothing"),
        ("map: [0, 1]", "", "5:11", "a list of tiles' numbers"),
        ("map: a.csv", "0,1\n\n2\n", "5:10", "a.csv, line 3 has 1 cell, but line 1 has 2"),
        ("map: a.csv", "0,1\n2,1.5\n", "5:10", "line 2, cell 2: '1.5' is not"),
        ("map: a.csv", "0,,1\n", "5:10", "line 1, cell 2 is empty"),
        ("map: a.csv", "0,-2147483647\n", "5:10", "flipped"),
        ("map: a.csv", '<?xml version="1.0"?>\n', "5:10", "export the map as CSV"),
        ("map: a.csv", "\n", "5:10", "has no rows"),
        ("tile: [5, 8]", "", "5:11", "such as [4, 8]"),
        ("cells: [1, 1]\n    map: [[0, 0]]", "", "5:12", "'map' has 2x1 cells"),
        ("cells: [4096, 4096]", "", "5:12", "past the limits"),
        ("memory: sram", "", "5:13", "cannot hold tiles"),
        ("map: [[[0]]]", "", "5:12", "is one number"),
        ("scale: 257", "", "5:12", "256"),
        ("scroll: [1]", "", "5:13", "[x, y]"),
        ("write: {x: 0, y: 0, data: 4, enable: rst}", "", "5:31", "has 2 bits"),
    ],
)
def test_refusals(project, line, csv, place, phrase):
    (project.folder / "a.csv").write_text(csv)
    head = f"timing: 640x480\nlayers:\n  - type: tilemap\n    file: {project.noise(16, 16)}\n"
    project.refused(f"{head}    {line}\n", place, phrase)


def test_dividing_by_a_tile_builds_no_sum_twice(project):
    layer = {"type": "tilemap", "file": project.noise(24, 2), "tile": [12, 2], "cells": [50, 2]}
    layer |= {"size": [24, 4], "scroll": ["shift", 0]}
    project.generate(inputs={"shift": {"kind": "port", "width": 10}}, layers=[layer])
    text = (project.folder / "out/verilog/demo_tilemap.v").read_text()
    sums = re.findall(r"_times\w+ +<= (.* \+ .*);", text)
    assert len(sums) == len(set(sums)) == 3


def test_the_hardware_agrees(project):
    moving = [{"signal": "sy", "offset": -30}, {"signal": "sx[4:0]", "offset": -12}]
    odd = {"type": "tilemap", "file": project.noise(15, 6, alpha=True), "tile": [5, 3]}
    odd |= {"map": CELLS.tolist(), "scroll": ["sx", "sy"], "size": [25, 11], "scale": 2}
    even = {"type": "tilemap", "file": project.noise(8, 4), "tile": [4, 2], "cells": [4, 2]}
    even |= {"map": [[3, 2], [1, 0]], "color_depth": "palette3", "memory": "lut"}
    sprite = {"type": "image", "file": project.noise(21, 5), "frames": 3, "frame": "word[1:0]"}
    canvas = {"type": "framebuffer", "file": project.noise(11, 6), "write": WRITE, "scale": 2}
    layers = [
        {"type": "image", "file": project.noise(3, 2), "scale": 200, "at": [-370, -180]},
        odd | {"name": "odd", "at": [-3, -5], "write": WRITE, "read": READ, "clear": "wipe"},
        even | {"at": [46, 30], "scroll": ["sy", 3], "pipeline": ["blur"]},
        canvas | {"at": [1, 33], "scroll": [{"signal": "sy", "offset": -4}, "sx"]},
        sprite | {"at": moving, "scale": 3, "scroll": [2, "px"]},
    ]
    inputs = ports(sx=9, sy=6, px=4, py=3, word=3, put=1, get=1, wipe=1)
    project.program = RELEASE
    said = project.check(inputs=inputs, layers=layers, cursor={"size": 2, "left": "get"}).stdout
    assert "followed layer 'odd' through" in said and "not proved" not in said


def test_snake_eats_grows_and_crashes(project):
    """With tiles of one pixel, each of its own grey, a frame is the map."""
    wall, floor, apple, crash, head = 0, 1, 2, 3, 8
    shutil.copytree(ROOT / "specs/snake", project.folder, dirs_exist_ok=True)
    spec = yaml.safe_load((project.folder / "snake.yaml").read_text())
    sheet = project.picture("sheet.png", reference.gray(np.arange(12)[None]))
    level = np.pad(np.full((26, 38), floor), 1)
    level[3, 3] = head
    field = {"file": sheet, "tile": [1, 1], "map": level.tolist(), "color_depth": "gray8"}
    project.spec(
        color_depth=24,
        inputs={name: {"kind": "port"} for name in spec["inputs"]},
        logic=spec["logic"],
        layers=[spec["layers"][0] | field | {"scale": 1, "at": [0, 0]}],
        timing=SMALL | {"h": SMALL["h"] | {"front": 200}},
    )
    project.program = RELEASE

    def play(language, frames, **presses):
        """The map after each step, which takes six frames."""
        script = [f"--input={key}=1@{at}" for key, at in presses.items()]
        script += [f"--input={key}=0@{at + 1}" for key, at in presses.items()]
        arguments = ["--lang", language, "--headless", "--frames", frames, "-o", "f%d.png"]
        project.run("sim", "spec.yaml", *arguments, *script)
        return np.array([project.pixels(f"f{n}.png")[:28, :40, 0] for n in range(12, frames, 6)])

    first = play("verilog", 13, right=2)[0]
    ((row, column),) = np.argwhere(first == apple)
    assert first[14, 10:12].tolist() == [5, head + 1] and first[3, 3] == floor
    assert column > 11 and row != 14, "the dice are the same in every run"
    turn = {"up" if row < 14 else "down": 12 + 6 * (column - 11)}
    steps = column - 11 + (13 if row < 14 else 12) + 3
    maps = play("verilog", 12 + 6 * steps, right=2, **turn)
    assert (maps == play("vhdl", 12 + 6 * steps, right=2, **turn)).all()
    lengths = (maps >= crash).sum(axis=(1, 2)).tolist()
    assert lengths[:4] == [2, 3, 4, 4] and 4 < lengths[-1] <= 7
    assert ((maps == apple).sum(axis=(1, 2)) == 1).all() and maps[-1, row, column] != apple
    assert maps[-1, 1 if row < 14 else 26, column] == crash
    assert ((maps == wall) == (level == wall)).all()
