"""The wrappers in simulation, from the oscillator down to the bits on the pins."""

import re

import numpy as np
import pytest
from support.boards import board_file, wrapper_ports
from support.probes import i2c_transfers, last_picture, parallel_ticks, record, tmds_ticks

LANGUAGES = ["verilog", "vhdl"]
TINY = {
    "h": {"active": 16, "front": 2, "sync": 3, "back": 7},
    "v": {"active": 4, "front": 1, "sync": 1, "back": 2},
}
FRAME = 28 * 8
# In pixels: for the PLL to lock and the longest reset here, and then for a whole frame.
START_UP, WATCH = 620, 2 * FRAME + 20


def generate(project, board, megahertz=25, **keys):
    """The output folder, and a pixel's time in picoseconds."""
    layers = [{"type": "image", "file": project.noise(16, 4), "memory": "lut"}]
    timing = TINY | {"pixel_clock": f"{megahertz}MHz"}
    report = project.generate(board=board, timing=timing, layers=layers, **keys)
    return project.folder / "out", 1e12 * report["clocks_per_pixel"] / report["clock_hz"]


def edit(path, *changes):
    text = path.read_text()
    for old, new in changes:
        text, count = re.subn(old, new, text)
        assert count, old
    path.write_text(text)


def wrapper(out, language):
    return out / "board" / f"demo_board.{'v' if language == 'verilog' else 'vhd'}"


def reset_steps(out, board, press_at=None):
    """The reset button, if there is one, is let go; or pressed for a moment at `press_at`."""
    if "rst" not in [name for *_, name in wrapper_ports(out / "board")]:
        return []
    idle = int(board_file(board).get("reset", {}).get("active_low", False))
    press = [(press_at, "rst", 1 - idle), (press_at + 173_000, "rst", idle)] if press_at else []
    return [(0, "rst", idle), *press]


def assert_shows_the_preview(project, pixel_ps, period, ticks):
    assert period == pytest.approx(pixel_ps, rel=0.005)
    assert np.array_equal(last_picture(ticks, TINY), project.pixels("out/preview.png"))


def watch_tmds(project, language, pixel_ps, steps, after=START_UP):
    waves = record(project.folder / "out", language, round((after + WATCH) * pixel_ps), steps)
    assert_shows_the_preview(project, pixel_ps, *tmds_ticks(waves, after * pixel_ps))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("board", ["ulx3s", "tang-nano-9k", "tang-nano-20k", "zybo-z7", "atlys"])
def test_the_serial_bits_are_the_picture(project, board, language):
    out, pixel_ps = generate(project, board)
    watch_tmds(project, language, pixel_ps, reset_steps(out, board))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("board", ["ulx3s", "nexys-video", "atlys"])
def test_the_lanes_are_in_step_again_after_the_reset_button(project, board, language):
    out, pixel_ps = generate(project, board)
    steps = reset_steps(out, board, press_at=round(START_UP * pixel_ps) + 12_345)
    assert len(steps) == 3
    watch_tmds(project, language, pixel_ps, steps, after=2 * START_UP)


@pytest.mark.parametrize("late_ns", [1, 15])
def test_the_ecp5_s_words_may_be_late_by_nearly_two_fast_clocks(project, late_ns):
    """nextpnr times no path between the two clocks, so the hand-over must have room."""
    out, pixel_ps = generate(project, "ulx3s")
    edit(
        wrapper(out, "verilog"),
        ("`default_nettype none", "`timescale 1ns / 1ps"),
        (r"wire \[39:0\] ", f"wire #{16 - late_ns} late_rst = core_rst;\nwire [39:0] #{late_ns} "),
        (r"(serial_rst\[0\]), core_rst", r"\1, late_rst"),
    )
    watch_tmds(project, "verilog", pixel_ps, reset_steps(out, "ulx3s"))


FAULTS = {
    "red and green swapped": (
        "tang-nano-9k",
        "verilog",
        r"(\w+_red), (\w+_green), (\w+_blue)}",
        r"\2, \1, \3}",
    ),
    "blue and red swapped": ("zybo-z7", "vhdl", r"(\w+_red) & (\w+) & (\w+_blue)", r"\3 & \2 & \1"),
    "the top bit first": ("tang-nano-20k", "vhdl", r"=> word\((\d)\)", r"=> word(9 - \1)"),
    "a clock's two bits swapped": ("ulx3s", "verilog", r"\(pair\[(\d)\]\)", r"(pair[1 - \1])"),
    "the high half first": ("atlys", "verilog", r"high_half \?", "!high_half ?"),
    "the slave starts at D1": (
        "zybo-z7",
        "verilog",
        r"\.D1\(1'b0\), \.D2\(1'b0\), \.D3(.*), \.D4(.*),",
        r".D3(1'b0), .D4(1'b0), .D1\1, .D2\2,",
    ),
    "no reset": ("zybo-z7", "verilog", r"\.RST\(core_rst\)", ".RST(1'b0)"),
    "P and N swapped": (
        "tang-nano-9k",
        "vhdl",
        r"O => (\S+), OB => (\S+)\)",
        r"O => \2, OB => \1)",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_the_decoder_sees_a_fault(project, fault):
    board, language, old, new = FAULTS[fault]
    out, pixel_ps = generate(project, board)
    edit(wrapper(out, language), (old, new))
    waves = record(out, language, round((START_UP + WATCH) * pixel_ps), reset_steps(out, board))
    with pytest.raises(AssertionError):
        assert_shows_the_preview(project, pixel_ps, *tmds_ticks(waves, START_UP * pixel_ps))


VIDEO_PINS = ["pixel_clock", "hsync", "vsync", "de", "red", "green", "blue"]


def watch_parallel(project, language, pixel_ps, steps=(), edge="1"):
    """Some PLLs' models pass the oscillator through, so the period is the caller's to check."""
    end_ps = round((START_UP + WATCH) * pixel_ps)
    waves = record(project.folder / "out", language, end_ps, steps, VIDEO_PINS)
    period, ticks = parallel_ticks(waves, START_UP * pixel_ps, edge)
    assert_shows_the_preview(project, pixel_ps, period, ticks)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("board, oscillator_mhz", [("icebreaker-dvi", 12), ("de10-nano", 50)])
def test_a_transmitter_gets_the_picture_with_a_clock_in_mid_pixel(
    project, board, oscillator_mhz, language
):
    """The models of these PLLs pass the oscillator through."""
    generate(project, board)
    watch_parallel(project, language, 1e6 / oscillator_mhz)


LCD_PINS = {
    "ulx3s": [f"gp.{n}" for n in range(7)],
    "tang-nano-9k": [25, 26, 27, 28, 29, 30, 33],
    "zybo-z7": [f"JE.{n}" for n in (1, 2, 3, 4, 7, 8, 9)],
    "atlys": [f"JB.{n}" for n in (1, 2, 3, 4, 7, 8, 9)],
    "go-board": [65, 64, 63, 62, 78, 79, 80],
}


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    "board, megahertz, edge",
    [
        ("ulx3s", 9, "1"),
        ("tang-nano-9k", 10, "0"),
        ("zybo-z7", 9, "1"),
        ("atlys", 9, "1"),
        ("go-board", 25 / 3, "1"),
        ("go-board", 12.5, "0"),
    ],
)
def test_an_lcd_gets_a_pixel_clock(project, board, megahertz, edge, language):
    pins = dict(zip(VIDEO_PINS, LCD_PINS[board]))
    keys = {"output": "vga", "color_depth": "rgb111", "pins": pins}
    keys["active_low"] = ["pixel_clock"] if edge == "0" else None
    out, pixel_ps = generate(project, board, megahertz, **keys)
    watch_parallel(project, language, pixel_ps, reset_steps(out, board), edge)


def test_inputs_may_have_the_names_that_the_serialisers_use(project):
    names = ["lane", "lanes", "ring", "serial_clk", "word", "bits", "load"]
    pins = {name: f"gp.{n}" for n, name in enumerate(names)}
    out, pixel_ps = generate(project, "ulx3s", inputs=dict.fromkeys(names, "port"), pins=pins)
    steps = reset_steps(out, "ulx3s") + [(0, name, 1) for name in names]
    for language in LANGUAGES:
        watch_tmds(project, language, pixel_ps, steps)


ADV7513_SETUP = "D6C0 4110 9803 9AE0 9C30 9D61 A2A4 A3A4 E0D0 F900 1500 1630 BA60 AF04"


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_adv7513_is_set_up_after_its_wait(project, language):
    """A slow oscillator, and a hundredth of the wait, keep this short."""
    board = "format: 1\nbase: de10-nano\nclock: {pin: V11, frequency: 1.2MHz}\n"
    (project.folder / "own.yaml").write_text(board)
    out, _ = generate(project, "own.yaml", 1.2)
    edit(wrapper(out, language), (r"(FIRST_WAIT\D+)(\d+)", lambda m: f"{m[1]}{int(m[2]) // 100}"))
    waves = record(out, language, 8 * 10**9, pins=["scl", "sda"])
    transfers = i2c_transfers(waves)
    assert [data for _, data in transfers] == [
        [0x72, *bytes.fromhex(write)] for write in ADV7513_SETUP.split()
    ]
    assert transfers[0][0] >= 200e9 / 100
    assert np.diff(waves.edges("scl", "z", 0)).min() == pytest.approx(10e6, rel=0.01)
