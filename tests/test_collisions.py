"""Rectangles whose size follows signals, and collisions between layers."""

import re

import numpy as np
import pytest
from support.project import ports
from support.tools import RELEASE


BAR = {"type": "rect", "name": "bar", "size": ["wide", "tall"], "scale": 3}
BAR["at"] = [{"signal": "px", "offset": -9}, {"signal": "py", "offset": -5}]
GAME = {
    "inputs": ports(px=7, py=6, wide=9, tall=2, shown=1),
    "collisions": {"hit": ["bar", "ring"], "always": ["grid", "edge"]},
    "outputs": {"buzzer": "hit"},
    "layers": [
        {"type": "pattern", "name": "ring", "pattern": "border", "size": [20, 14], "at": [50, 9]}
        | {"when": "shown"},
        {"type": "pattern", "name": "grid", "pattern": "grid", "cell": 16},
        {"type": "pattern", "name": "edge", "pattern": "border"},
        BAR | {"color": "hit ? 0xF00 : 0x0F0"},
    ],
}


@pytest.mark.parametrize("wide, columns", [(0, 0), (1, 1), (5, 13), (500, 64)])
def test_a_bar_is_as_wide_as_its_signal(project, wide, columns):
    layer = {"type": "rect", "size": ["wide", 2], "at": [-2, 4], "scale": 3}
    lit = project.preview("--input", f"wide={wide}", inputs=ports(wide=9), layers=[layer])
    wanted = np.zeros((48, 64), bool)
    wanted[4:10, :columns] = True
    assert (lit.any(axis=2) == wanted).all()


@pytest.mark.parametrize(
    "language, keys",
    [
        ("vhdl", {"clock": "50MHz", "pipeline": ["erode"]}),
        ("verilog", {"timing": None, "output": {"kind": "stream", "size": [64, 24]}}),
    ],
)
def test_collisions_match_the_model(project, language, keys):
    project.program = RELEASE
    spec = project.spec(**GAME | keys)
    said = project.run("check", spec, "--lang", language, "--replay", 5000).stdout
    assert re.search(r"'hit' through [1-9]\d* frames with a collision, and [1-9]\d* without", said)


def test_every_copy_counts(project):
    """With a window filter the copies are layers of their own, and else one. The ball meets one."""
    file = project.noise(4, 4)
    bricks = {"type": "image", "file": file, "copies": [{"at": [9, 9]}, {"at": [30, 30]}]}
    layers = [bricks | {"name": "plain"}, bricks | {"name": "soft", "pipeline": ["erode"]}]
    layers.append({"type": "rect", "name": "ball", "size": [1, 1], "at": [12, 12], "when": "shown"})
    project.program = RELEASE
    collisions = {"first": ["ball", "plain"], "second": ["soft", "ball"]}
    spec = project.spec(inputs=ports(shown=1), collisions=collisions, layers=layers)
    said = project.run("check", spec, "--lang", "verilog").stdout
    assert len(re.findall(r"[1-9]\d* frames with a collision, and [1-9]\d* without", said)) == 2


@pytest.mark.parametrize(
    "right, wrong",
    [
        (r"(?<=&& )ring_opaque_d\d+", r"(\g<0> || ring_opaque)"),
        (r"frame_is_whole +<= 1'b0", "frame_is_whole <= 1'b1"),
        (r"\? touching :", "? held :"),
        (r"if \(rst\)(?= begin\s+held)", "if (rst && 1'b0)"),
    ],
    ids=["out of step", "after a reset", "a clock late", "never cleared"],
)
def test_check_catches_a_wrong_collision(project, right, wrong):
    project.program = RELEASE
    project.run(project.spec(**GAME), "-o", "out", "--lang", "verilog")
    path = project.folder / "out/verilog/demo_hit_collision.v"
    text, count = re.subn(right, wrong, path.read_text())
    assert count
    path.write_text(text)
    said = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1).stderr
    assert "the collision 'hit' is" in said


@pytest.mark.parametrize(
    "text, phrase",
    [
        ("layers: [{type: rect, size: [w, 2], at: center}]", "cannot be centred"),
        ("layers: [{type: rect, size: [w, 2], pipeline: [blur]}]", "window filter"),
        ("layers: [{type: rect, size: [w, 0]}]", "from 1 to"),
        ("layers: [{type: pattern, pattern: bars, size: [w, 2]}]", "only a rect's"),
        ("collisions: {hit: [ball, wal]}\nlayers: [{type: rect, name: wall}]", "mean 'wall'"),
        ("collisions: {hit: [wall, wall]}\nlayers: [{type: rect, name: wall}]", "itself"),
        ("collisions: {hit: wall}", "two layers"),
    ],
)
def test_refusals(project, text, phrase):
    project.refused(
        f"timing: 640x480@60\ninputs: {{w: {{kind: port, width: 4}}}}\n{text}", 3, phrase
    )
