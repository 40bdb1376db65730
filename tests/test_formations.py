"""Copies that follow one signal: how many fit a line, and what they share."""

import re

import pytest
from support.project import ports
from support.tools import RELEASE

TIMING = {
    "pixel_clock": "10MHz",
    "h": {"active": 24, "front": 0, "sync": 1, "back": 3},
    "v": {"active": 10, "front": 1, "sync": 1, "back": 1},
}


def fleet(project, places, **keys):
    layer = {"type": "image", "name": "fleet", "file": project.noise(5, 3, alpha=True)}
    layer |= {"copies": [{"at": at} for at in places]} | keys
    return {"timing": TIMING, "inputs": ports(x=4, y=4), "layers": [layer]}


def test_rows_that_move_as_one_never_meet(project):
    """Nine copies, three to a row, on a line that has time for four."""
    project.program = RELEASE
    rows = ["y", "3 + y", {"signal": "y", "offset": -3}]
    spec = fleet(project, [[f"x * 2 + {6 * n}", y] for y in rows for n in range(3)])
    assert project.check(**spec).stdout.count("crowded the copies") == 2
    project.generate(**spec)
    text = (project.folder / "out/verilog/demo_fleet.v").read_text()
    assert set(re.findall(r"\w+_sampled", text)) == {"x_times_2_sampled", "y_sampled"}


@pytest.mark.parametrize(
    "rows, meeting",
    [
        (["y", "y + 3", "y + 6"], "1 of these 3 copies can meet on line 0"),
        (["y", "y + 2", "y + 6"], "2 of these 3 copies can meet on line 2"),
        (["y", "y + 3", "x + 6"], "2 of these 3 copies can meet on line 6"),
        (["y[1:0]", "y[3:2] + 3", 9], "2 of these 3 copies can meet on line 3"),
        (["y[0]", "y[0] + 3", 4], "2 of these 3 copies can meet on line 4"),
        ([{"signal": "y", "offset": n} for n in (-18, -17, -16)], "2 of these 3 copies"),
    ],
)
def test_how_many_can_meet(project, rows, meeting):
    spec = fleet(project, [[0, y] for y in rows], size=[40, 3], fit="stretch")
    assert meeting in project.run(project.spec(**spec), status=1).stderr


@pytest.mark.parametrize(
    "text, value",
    [
        ("x + 0x10", 19),
        ("2 + x * y", 17),
        ("1 + x + y", 9),
        ("1 + (x + y)", 9),
        ("(x + 2)", 5),
        ("x - y + 15", 13),
        ("x << 1 + 1", 12),
        ("x ? 1 : y + 2", 1),
        ("x + 2 * 3", 9),
        ("x + (2)", 5),
        ("x + 2000000", 24),
    ],
)
def test_a_sum_keeps_its_value(project, text, value):
    spec = fleet(project, [[text, 0], [0, 5]])
    shown = project.preview("--input", "x=3", "--input", "y=5", **spec)
    spec["layers"][0]["copies"][0]["at"] = [value, 0]
    assert (shown == project.preview(**spec)).all()


def test_an_error_in_a_sum_keeps_its_place(project):
    file = project.noise(2, 2)
    text = f"timing: 640x480\nlayers:\n- type: image\n  file: {file}\n  copies:\n  - {{}}\n"
    project.refused(text + "  - at: [10 + 2 * ghost, 0]\n", "7:19", "no signal 'ghost'")
