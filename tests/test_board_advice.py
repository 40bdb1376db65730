"""Slips with boards that would leave a screen dark or a button dead, and what is said of them."""

import pytest
from support.tools import tool

NANO_4K = """\
family: gw1n
part: GW1NSR-LV4CQN48PC6/I5
device: GW1NSR-4C
ram: 10
clock: {pin: 45, frequency: 27MHz}
dvi: {clock: [28, 27], blue: [30, 29], green: [32, 31], red: [35, 34]}
"""


def own_board(project, text):
    (project.folder / "own.yaml").write_text(f"format: 1\n{text}\n")
    return "own.yaml"


def said(project, board, status=0, **keys):
    spec = project.spec(board=board, timing="640x480", **keys)
    return project.run(spec, "-o", "out", status=status).stderr


@pytest.mark.parametrize(
    "board, keys, phrase",
    [
        (
            "basys3",
            {"output": "hdmi"},
            "no DVI or HDMI socket, so the picture goes only to its VGA",
        ),
        ("tang-nano-9k", {"output": "vga"}, "reaches no pin; use 'output: dvi', or place"),
        ("own.yaml", {}, "reaches no pin; give its file 'vga'"),
        ("own.yaml", {"output": "dvi"}, "the TMDS words reach no pin"),
        ("tang-nano-9k", {"output": "vga", "pins": {"red": 25}}, None),
        ("de10-nano", {"output": "vga"}, None),
        ("de10-nano", {}, None),
        ("ulx3s", {}, None),
    ],
)
def test_an_output_with_no_socket_gets_one_warning(project, board, keys, phrase):
    own_board(project, "family: generic\nclock: {pin: 1, frequency: 25MHz}")
    text = said(project, board, **keys)
    assert text.count("warning") == bool(phrase)
    assert not phrase or (phrase in text and "stays inside" not in text)


@pytest.mark.parametrize(
    "lines, phrase",
    [
        ("base: tang-nano-9k\npull_up: [25]", "may float; add 3, 4 to the list"),
        ("base: tang-nano-9k\npull_up: [25, 3, 4]", None),
        ("base: tang-nano-9k\npull_up: [25]\nbuttons: [25]", None),
        ("base: ulx3s-12f\npull_down: [B11]", "replaces the base's 'pull_down'"),
        ("base: ulx3s\npart: LFE5U-45F-6BG381C", "still counts on the 208 RAM blocks"),
        ("base: ulx3s\npart: LFE5U-45F-6BG381C\nram: 108", None),
    ],
)
def test_a_key_that_undoes_part_of_the_base(project, lines, phrase):
    text = project.run("boards", own_board(project, lines)).stderr
    assert phrase in text if phrase else not text


@pytest.mark.parametrize("pin, floats", [(26, True), (25, False), (4, False)])
def test_a_button_to_ground_needs_a_pull_up(project, pin, floats):
    board = own_board(project, "base: tang-nano-9k\npull_up: [3, 4, 25]")
    text = said(project, board, inputs={"key": "button"}, pins={"key": pin}, active_low=["key"])
    assert ("has no pull-up" in text) == floats


@pytest.mark.parametrize(
    "board, keys, phrase",
    [
        ("ulx3s-85f", {}, "did you mean 'ulx3s' or 'ulx3s-12f'?"),
        ("zybo-z7-20", {}, "did you mean 'zybo-z7' or 'zybo-z7-10'?"),
        ("ulx3s", {"pins": {"frame": "GP0"}}, "write gp.0"),
        ("own.yaml", {}, "its file has 'pll: none'"),
    ],
)
def test_an_error_leads_to_the_right_fix(project, board, keys, phrase):
    own_board(project, "base: ulx3s\nclock: {pin: G2, frequency: 25MHz, pll: none}")
    assert phrase in said(project, board, status=1, **keys)


def test_the_summary_names_the_programs_to_install(project):
    spec = project.spec(board="tang-nano-9k", timing="640x480")
    assert "(runs Yosys, nextpnr and gowin_pack)" in project.run(spec).stdout


def test_a_gw1ns_4_gets_its_own_pll_and_database(project):
    said(project, own_board(project, NANO_4K))
    folder = project.folder / "out/board"
    for name in ("demo_board.v", "demo_board.vhd"):
        text = (folder / name).read_text()
        assert "PLLVR" in text and "VREN" in text and "rPLL" not in text
    assert "family=GW1NS-4 " in (folder / "Makefile").read_text()
    sources = (folder / "../vhdl/files.f").read_text().split()
    tool(folder / "../vhdl", "ghdl", "-a", *sources, "../board/demo_board.vhd")
