"""specs/pong/ really plays."""

import json
import subprocess

import numpy as np
import pytest
from support.project import SMALL
from support.tools import RELEASE, ROOT, tool

PONG = ROOT / "specs/pong"


@pytest.fixture(scope="module")
def game(tmp_path_factory):
    """A folder with game.txt, which has a line for each clock of a whole game."""
    folder = tmp_path_factory.mktemp("pong")
    tool(folder, "iverilog", "-o", "game", ROOT / "tests/hdl/pong_bench.v", PONG / "pong_rules.v")
    (folder / "game.txt").write_text(tool(folder, "vvp", "game"))
    return folder


def test_a_whole_game(game):
    x, y, left, right, scores, playing = np.loadtxt(game / "game.txt", int)[3::4, 1:].T
    assert not playing[:10].any() and playing[10]
    assert (x[:71] == 316).all() and x[71:74].tolist() == [313, 310, 307]
    assert 0 <= y.min() < 8 and 464 < y.max() <= 472 and x.max() <= 632
    assert min(left.min(), right.min()) == 0 and max(left.max(), right.max()) == 416

    rally = slice(71, 4000)
    assert not scores[rally].any(), "nobody misses while both play"
    across, down = np.diff(x[rally]), np.diff(y[rally])
    assert set(abs(across)) == {3, 4, 5, 6, 7} and len(set(abs(down))) >= 4
    turns = x[rally][1:-1][across[1:] * across[:-1] < 0]
    assert len(turns) > 30 and ((abs(turns - 28) < 12) | (abs(turns - 604) < 12)).all()

    points = np.flatnonzero(np.diff(scores))
    assert scores[points + 1].tolist() == [0x10, 0x20, 0x30, 0x40, 0x50, 0x60, 0x70, 0]
    assert (x[points[:7]] > 616).all()
    assert not playing[points[6] + 2 : points[7]].any() and playing[points[7] + 1]
    assert not playing[-1]


def test_the_vhdl_rules_are_the_same_clock_for_clock(game):
    tool(game, "ghdl", "-a", PONG / "pong_rules.vhd", ROOT / "tests/hdl/pong_replay.vhd")
    said = tool(game, "ghdl", "--elab-run", "pong_replay", "--ieee-asserts=disable-at-0")
    assert said.splitlines() == (game / "game.txt").read_text().splitlines()


def test_a_character_starts_a_game_that_is_lost_by_missing(project):
    """On a tiny screen that shows only the score, a game takes a second."""
    score = [{"type": "text", "text": "{game.scores:x}"}]
    spec = [PONG / "pong.yaml", "--set", f"layers={json.dumps(score)}"]
    spec += ["--set", f"timing={json.dumps(SMALL)}"]
    command = [RELEASE, "sim", *spec, "--headless", "--frames", "4000", "-o", "end.png"]
    with subprocess.Popen(command, cwd=project.folder, stdout=subprocess.PIPE, text=True) as sim:
        with open(sim.stdout.readline().split()[-1], "wb", buffering=0) as port:
            port.write(b"x")
            assert sim.wait(timeout=300) == 0
    project.run("preview", *spec, "--input", "game.scores=0x07", "-o", "wanted.png")
    assert (project.pixels("end.png") == project.pixels("wanted.png")).all()
