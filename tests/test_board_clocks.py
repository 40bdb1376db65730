"""The PLLs' settings, and the modes that a board refuses."""

import re

import pytest
from support.project import SMALL


def settings(project, *names):
    text = (project.folder / "out/board/demo_board.v").read_text()
    return [float(re.search(rf"\.{name} +\(([\d.]+)\)", text)[1]) for name in names]


ECP5, GOWIN = ("CLKI_DIV", "CLKFB_DIV"), ("IDIV_SEL", "FBDIV_SEL")
MMCM = ("DIVCLK_DIVIDE", "CLKFBOUT_MULT_F", "CLKOUT1_DIVIDE")


@pytest.mark.parametrize(
    "board, mode, names, values, megahertz",
    [
        ("ulx3s", "640x480@60", ECP5, [1, 5], 25),
        ("ulx3s", "1280x720@60", (*ECP5, "CLKOP_DIV", "CLKOS_DIV"), [5, 74, 2, 10], 74),
        ("tang-nano-9k", "640x480@60", GOWIN, [2, 13], 25.2),
        ("tang-nano-20k", "1280x720@60", (*GOWIN, "ODIV_SEL"), [3, 54, 2], 74.25),
        ("nexys-video", "1280x720@60", MMCM, [5, 37.125, 2], 74.25),
        ("atlys", "1280x720@60", ("DIVCLK_DIVIDE", "CLKFBOUT_MULT"), [5, 37], 74),
        ("atlys", "640x480@60", (), [], 25),
        ("de10-nano", "1920x1080@60", (), [], 148.4375),
    ],
)
def test_the_usual_modes_get_the_usual_settings(project, board, mode, names, values, megahertz):
    said = project.run(project.spec(board=board, timing=mode), "-o", "out")
    assert (
        "warning" not in said.stderr and f"a clock of {megahertz} MHz" in said.stdout + said.stderr
    )
    assert settings(project, *names) == values


@pytest.mark.parametrize("output", ["vga", "dvi"])
@pytest.mark.parametrize("megahertz", [31.5, 40, 65])
def test_the_oscillators_stay_inside_their_ranges(project, output, megahertz):
    keys = {"timing": SMALL | {"pixel_clock": f"{megahertz}MHz"}, "output": output}
    project.generate(board="ulx3s", **keys)
    divide, multiply, loop, out = settings(project, *ECP5, "CLKOP_DIV", "CLKOS_DIV")
    assert 400 <= 25 * multiply / divide * loop <= 800 and out <= 128
    assert 25 * multiply / divide * loop / out == pytest.approx(megahertz, rel=0.01)
    project.generate(board="tang-nano-20k", **keys)
    divide, multiply, loop = settings(project, *GOWIN, "ODIV_SEL")
    assert 500 <= 27 * (multiply + 1) / (divide + 1) * loop <= 1250 and 27 / (divide + 1) >= 3


@pytest.mark.parametrize(
    "board, mode", [("tang-nano-9k", "1280x720@60"), ("zybo-z7", "1920x1080@60")]
)
def test_a_mode_that_often_works_gets_a_warning(project, board, mode):
    said = project.run(project.spec(board=board, timing=mode), "-o", "out").stderr
    assert re.search(r"spec.yaml:2:9: warning: .* it often works", said)


@pytest.mark.parametrize(
    "board, mode, phrase",
    [
        ("ulx3s", "1920x1080@60", "stops at 74.25 MHz"),
        ("tang-nano-20k", "1280x1024@60", "stops at 74.25 MHz"),
        ("atlys", "1920x1080@60", "stops at 94.5 MHz"),
        ("zybo-z7", "1600x1200@60", "stops at 148.5 MHz"),
        ("de10-nano", "2560x1600@60", "stops at 165 MHz"),
        ("go-board", "800x600@60", "no PLL"),
        ("icebreaker", "3840x2160@60", "cannot make 594 MHz"),
    ],
)
def test_a_mode_out_of_reach_is_refused_with_those_in_reach(project, board, mode, phrase):
    said = project.refused(f"timing: {mode}\nboard: {board}\n", "1:9", phrase)
    groups = re.findall(r"(\d+x\d+)@([^,\n]+)", re.search(r"it can do .*", said)[0])
    offered = [f"{size}@{rate}" for size, rates in groups for rate in rates.split("/")]
    assert "640x480@60" in offered and mode not in offered
    project.generate(board=board, timing=offered[-1])


@pytest.mark.parametrize("board, warns", [("ulx3s", True), ("de10-nano", True), ("basys3", False)])
def test_dvi_starts_at_25_mhz(project, board, warns):
    spec = project.spec(board=board, timing=SMALL | {"pixel_clock": "10MHz"})
    assert ("no DVI below 25 MHz" in project.run(spec, "-o", "out").stderr) == warns


def test_pairs_need_a_family_with_serialisers(project):
    pairs = "{clock: [4, 3], blue: [2, 48], green: [47, 46], red: [45, 44]}"
    (project.folder / "own.yaml").write_text(f"format: 1\nbase: icebreaker\ndvi: {pairs}\n")
    spec = project.spec(board="own.yaml", output="dvi")
    assert "serialiser" in project.run(spec, status=1).stderr


def test_the_n_pin_of_a_pair_is_taken_even_with_no_port(project):
    text = "timing: 640x480@60\nboard: ulx3s\npins: {frame: B16}\n"
    project.refused(text, "3:15", "the other half of a pair of 'tmds_data_p'")


@pytest.mark.parametrize("name, board", [("OSER10", "tang-nano-9k"), ("SB_IO", "icebreaker-dvi")])
def test_a_design_named_like_a_cell_of_its_wrapper_is_refused(project, name, board):
    project.refused(
        f"timing: 640x480@60\nname: {name}\nboard: {board}\n", "2:7", f"primitive '{name}'"
    )


@pytest.mark.parametrize("mode, retries", [("800x600@60", False), ("1024x768@60", True)])
def test_an_ecp5_is_placed_again_only_near_its_limit(project, mode, retries):
    project.generate(board="ulx3s", timing=mode)
    for name in ("Makefile", "build.bat"):
        assert ("--seed" in (project.folder / "out/board" / name).read_text()) == retries
