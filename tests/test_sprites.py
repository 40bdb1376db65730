"""Colour keys, grids, animations, flips and copies; and specs/breakout/."""

import re
import struct

import numpy as np
import pytest
import yaml
from PIL import Image
from support.project import ports
from support.tools import RELEASE, ROOT, tool

NAVY = [0, 0, 128]
SWITCHES = 0b10110
BREAKOUT = ROOT / "specs/breakout"


def mode(width, height, blanking, clocks=1):
    h = {"active": width, "front": 0, "sync": 1, "back": blanking - 1}
    v = {"active": height, "front": 1, "sync": 1, "back": 1}
    return {"timing": {"pixel_clock": "10MHz", "h": h, "v": v}, "clock": f"{10 * clocks}MHz"}


def shown(project, layers, sw=SWITCHES):
    keys = {"color_depth": 24, "background": "navy", "inputs": ports(sw=5)}
    return project.preview("--input", f"sw={sw}", layers=layers, **keys)


def test_a_keyed_grid_flips(project):
    sheet = project.random.integers(0, 256, (10, 21, 3))
    holes = project.random.random((10, 21, 1)) < 0.3
    file = project.picture("sheet.png", np.where(holes, [255, 0, 255], sheet))
    sheet = np.where(holes, NAVY, sheet)
    layer = {"type": "image", "file": file, "transparent": "magenta", "frames": [3, 2]}
    for flips in ({"flip_x": True, "flip_y": "sw[4]"}, {"flip_x": "sw[4]", "flip_y": True}):
        picture = shown(project, [layer | flips | {"frame": "sw[2:0]"}], 16 + 4)
        assert (picture[:5, :7] == sheet[5:, 7:14][::-1, ::-1]).all()
    tiles = {"type": "tilemap", "file": file, "transparent": [255, 0, 255], "tile": [7, 5]}
    assert (shown(project, [tiles | {"map": [[5]]}])[:5, :7] == sheet[5:, 14:]).all()


def test_the_key_does_not_bleed_into_a_resized_picture(project):
    file = project.picture("dots.png", np.tile([[[0, 255, 0]] * 3 + [[255, 0, 255]]], (4, 2, 1)))
    layer = {"type": "image", "file": file, "transparent": "magenta", "size": [2, 1]}
    assert (shown(project, [layer])[0, :2] == [0, 255, 0]).all()


def gif(width, height, frames):
    """Each frame is (x, y, rows of indices, disposal). Index 0 is transparent; n is grey 32 n."""
    data = b"GIF89a" + struct.pack("<HHBBB", width, height, 0x86, 1, 0)
    data += bytes(32 * n % 256 for n in range(128) for _ in "rgb")
    for x, y, rows, disposal in frames:
        codes = bytes(code for index in np.ravel(rows) for code in (128, index))
        data += struct.pack("<BBBBHBB", 0x21, 0xF9, 4, disposal << 2 | 1, 5, 0, 0)
        data += struct.pack("<BHHHHBBB", 0x2C, x, y, *np.shape(rows)[::-1], 0, 7, len(codes))
        data += codes + b"\0"
    return data + b";"


def all_frames(project, file, depth="gray8"):
    project.run("rom", file, "--frames", "all", "--color-depth", depth, "-o", "all.mem")
    return np.array([int(word, 16) for word in (project.folder / "all.mem").read_text().split()])


def test_frames_are_kept_cleared_undone_and_cut_off(project):
    frames = [(0, 0, [[1, 1, 1, 0]], 1), (1, 0, [[2, 0]], 3), (0, 0, [[3]], 2), (3, 0, [[4, 5]], 0)]
    (project.folder / "a.gif").write_bytes(gif(4, 1, frames))
    wanted = [1, 1, 1, 0] + [1, 2, 1, 0] + [3, 1, 1, 0] + [0, 1, 1, 4]
    assert (all_frames(project, "a.gif") == 32 * np.array(wanted)).all()
    layer = {"type": "image", "file": "a.gif", "frames": "all", "frame": 3}
    assert shown(project, [layer])[0, :2].tolist() == [NAVY, [32] * 3]


@pytest.mark.parametrize("count", [1, 4], ids=["interlaced", "only the changes"])
def test_a_gif_of_pillows_comes_back(project, count):
    """There is noise enough to fill the table of codes."""
    colours = project.random.integers(0, 256, (200, 3))
    indices = np.tile(project.random.integers(0, 200, (83, 97)), (count, 1, 1))
    for n in range(1, count):
        indices[n:, 9 * n : 12 * n, 5 * n : 20 * n] = n
    first, *others = (Image.fromarray(colours[each].astype(np.uint8)) for each in indices)
    first.save(project.folder / "a.gif", save_all=count > 1, append_images=others)
    wanted = colours[indices] @ [1 << 16, 1 << 8, 1]
    assert (all_frames(project, "a.gif", "rgb888") == wanted.ravel()).all()


def test_an_animation_as_a_still_gets_a_warning(project):
    (project.folder / "a.gif").write_bytes(gif(8, 8, [(0, 0, [[1]], 1)] * 3))
    runs = [project.run("rom", "a.gif", "-o", "a.mem")]
    for kind in ("image", "framebuffer", "tilemap"):
        runs.append(project.run("preview", project.spec(layers=[{"type": kind, "file": "a.gif"}])))
    assert all(re.search("warning: .* its 3 frames .*'frames: all'", run.stderr) for run in runs)
    assert "warning" not in project.run("rom", "a.gif", "--frames", "first", "-o", "a.mem").stderr


@pytest.mark.parametrize(
    "keys, phrase",
    [
        ("file: vast.gif, frames: all", "has 9 frames of 4096x2160: the limits"),
        ("file: long.gif, frames: all", "has 4097 frames"),
        ("file: cut.gif, frames: all", "cut short"),
        ("file: a.png, frames: [2, 3]", "8 high, which does not divide into 3"),
        ("file: a.png, frames: [100, 100]", "10000 frames"),
        ("file: a.png, frames: every", "[across, down] or all"),
        ("file: a.png, frames: 2, animate: 2, frame: 1", "keep one"),
        ("file: a.png, transparent: magneta", "takes a colour"),
        ("file: a.png, copies: 3", "takes a list of maps"),
        ("file: a.png, copies: [{}, {scale: 2}]", "unknown key 'scale' for a copy"),
        (
            "file: a.png, scale: 40, copies: [{}, {}, {at: [0, 9]}, {at: [0, 400]}]",
            "3 of these 4 copies can meet on line 9, and at 320 pixels wide they take 964 clocks, "
            "but a line has 800, enough for 2",
        ),
    ],
)
def test_errors(project, keys, phrase):
    dot = (0, 0, [[1]], 1)
    (project.folder / "vast.gif").write_bytes(gif(4096, 2160, [dot] * 9))
    (project.folder / "long.gif").write_bytes(gif(1, 1, [dot] * 4097))
    (project.folder / "cut.gif").write_bytes(gif(1, 1, [dot] * 2)[:-3])
    project.picture("a.png", np.zeros((8, 8, 3)))
    project.refused(f"timing: 640x480@60\nlayers: [{{type: image, {keys}}}]\n", 2, phrase)


@pytest.mark.parametrize(
    "keys, words, roms",
    [
        ({"scale": 3, "scroll": [2, "sw"], "pipeline": ["invert"], "size": [5, 9]}, 3 * 5 * 9, 1),
        ({"pipeline": ["dither", "blur"], "size": [9, 5]}, 3 * 6 * 5, 5),
    ],
)
def test_copies_are_the_layer_once_for_each(project, keys, words, roms):
    layer = {"type": "image", "file": project.noise(15, 4, alpha=True), "frames": 3, "frame": 1}
    layer |= {"at": "center", "flip_x": True, "when": "sw[0]"} | keys
    copies = [
        {"when": "sw[1]"},
        {"at": [0, 0]},
        {"at": [3, 2], "when": "sw[2]", "flip_x": False, "flip_y": "sw[4]"},
        {"at": [6, 1], "when": "sw[2]", "frame": "sw[1:0]"},
        {"at": [20, 1], "when": "sw[2]", "unless": "sw[4]"},
    ]
    wanted = shown(project, [layer | copy for copy in copies])
    assert (wanted != NAVY).any() and (shown(project, [layer | {"copies": copies}]) == wanted).all()
    report = project.generate(inputs=ports(sw=5), layers=[layer | {"copies": copies}])
    assert sum(memory["words"] == words for memory in report["memories"]) == roms


@pytest.mark.parametrize("case", ["one ROM", "a ROM each", "after those"])
def test_the_advice_on_copies_that_are_too_large_fits(project, case):
    keys = {"board": "go-board", "timing": "640x480"}
    pair = {"type": "image", "copies": [{"at": [0, 0]}, {"at": [200, 0]}]}
    large = {"type": "image", "name": "large", "file": project.noise(120, 90)}
    *others, large = {
        "one ROM": [large | pair],
        "a ROM each": [large | pair | {"pipeline": ["dither"]}],
        "after those": [pair | {"file": project.noise(2, 2), "pipeline": ["dither"]}, large],
    }[case]
    said = project.run(project.spec(layers=[*others, large], **keys), status=1).stderr
    ways = re.findall(r"'(\w+: [^']+)'(?: with '([^']+)')?", said.split("'large' has")[1])
    assert {"color_depth", "size"} <= {way[0].split(":")[0] for way in ways}
    for way in ways:
        project.generate(layers=[*others, large | yaml.safe_load("\n".join(way))], **keys)


def crowd(project, count, **keys):
    """Copies that inputs can put anywhere, on a screen of 24x10."""
    copies = [
        {"at": [{"signal": f"x{n}", "offset": -7 - n % 2}, {"signal": f"y{n}", "offset": -5}]}
        for n in range(count)
    ]
    copies[0] |= {"frame": "sw[1:0]", "flip_x": "sw[2]"}
    copies[-1] |= {"flip_y": "sw[3]", "unless": "sw[4]"}
    layer = {"type": "image", "name": "crowd", "file": project.noise(15, 3, alpha=True)}
    places = {f"{axis}{n}": 6 for n in range(count) for axis in "xy"}
    layer |= {"frames": 3, "animate": 2, "copies": copies} | keys
    return {"background": "navy", "inputs": ports(sw=5, **places), "layers": [layer]}


OWN_RASTER = {"timing": None, "clock": "1MHz"}
# The lines of the first two have not a clock to spare.
OUTPUTS = {
    "vga": (mode(24, 10, 4), 5, {}),
    "three clocks a pixel": (mode(24, 10, 2, 3), 5, {"scale": 3, "scroll": ["sw", 1]}),
    "stream": (OWN_RASTER | {"output": {"kind": "stream", "size": [24, 10]}}, 4, {"scale": 2}),
    "matrix": (
        OWN_RASTER | {"output": {"kind": "matrix", "size": [24, 10], "refresh": "250Hz"}},
        4,
        {"scale": 3, "color_depth": "palette2"},
    ),
}


@pytest.mark.parametrize("output", OUTPUTS)
def test_copies_on_every_output(project, output):
    project.program = RELEASE
    keys, count, own = OUTPUTS[output]
    spec = crowd(project, count, **own) | {"collisions": {"hit": ["crowd", "post"]}}
    thin = {"type": "image", "name": "post", "file": project.noise(1, 3)}
    spec["layers"].append(thin | {"copies": [{"at": [22, 7]}, {"at": [23, 7]}]})
    said = project.run("check", project.spec(**keys, **spec), "--replay", 5000).stdout
    assert len(re.findall(r"through [1-9]\d* frames with a collision, and [1-9]", said)) == 2
    for phrase in ("lint is clean", "crowded the copies", "go round its 3 frames"):
        assert said.count(phrase) == 2


FAULTS = {
    "a copy is never flipped": (r"copy_flip_y <= sw\w*\[3\]", r"\g<0> && 1'b0"),
    "the last frame is missing": (r"copy_pose < 2'd3", "copy_pose < 2'd2"),
    "a copy is a pixel too wide": (r"across != 3'd3", "across != 3'd4"),
    "a buffer is not wiped": (r"= wipe1 \|\| ", "= "),
    "the animation is not reset": (r"if \(rst\)", "if (rst && 1'b0)"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_check_catches(project, fault):
    project.program = RELEASE
    project.run(
        project.spec(**mode(24, 10, 4), **crowd(project, 5)), "--lang", "verilog", "-o", "out"
    )
    path = project.folder / "out/verilog/demo_crowd.v"
    text, count = re.subn(*FAULTS[fault], path.read_text())
    assert count
    path.write_text(text)
    said = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1).stderr
    assert "wrong pixel" in said


def test_breakout_is_won_and_then_lost(tmp_path):
    sources = ROOT / "tests/hdl/breakout_bench.v", BREAKOUT / "breakout_rules.v"
    tool(tmp_path, "iverilog", "-o", "game", *sources)
    x, y, bricks, score, lives = np.loadtxt(tool(tmp_path, "vvp", "game").splitlines(), np.int64).T
    assert x.max() <= 632 and 30 < y.min() < 35 and {1, 2, 4} <= set(abs(np.diff(x)))
    first_wall = score < 40
    standing = [bin(wall).count("1") for wall in bricks[first_wall]]
    assert (standing + score[first_wall] == 40).all() and (lives[first_wall] == 3).all()
    assert (bricks[score == 40] == 2**40 - 1).any() and lives[-1] == 0
