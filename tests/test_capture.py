"""The capture layer."""

import numpy as np
import pytest


def mode(width=320, height=12, pixel_clock=25_000_000, h="-", v="-", front=8, back=24):
    return {
        "pixel_clock": pixel_clock,
        "h": {"active": width, "front": front, "sync": 12, "back": back, "polarity": h},
        "v": {"active": height, "front": min(front, 1), "sync": 2, "back": back % 7, "polarity": v},
    }


def design(clock=50_000_000, size=(20, 6), **keys):
    """A capture layer on a matrix, with a corner that shows whether it is locked."""
    layer = {"type": "capture", "name": "vga", "input": mode(), "size": list(size)} | keys
    shown = [min(size[0], 24), size[1]]
    return {
        "timing": None,
        "clock": clock,
        "output": {"kind": "matrix", "size": shown, "refresh": clock // 4000, "levels": 256},
        "layers": [layer, {"type": "rect", "size": [1, 1], "unless": "vga.locked"}],
    }


def points(active, stored):
    return ((2 * np.arange(stored) + 1) * active - 1) // (2 * stored)


@pytest.mark.parametrize(
    "keys, stored",
    [
        ({}, lambda v: 255 * (v > 127)),
        ({"level": 40, "hysteresis": 20}, lambda v: 255 * (v > 60)),
        ({"adc": {"bits": 10}}, lambda v: 255 * (v > 127)),
        ({"color_depth": "gray4"}, lambda v: 17 * (v >> 4)),
    ],
)
def test_preview_takes_the_middle_pixels(project, keys, stored):
    source = project.random.integers(0, 256, (12, 320))
    spec = design(size=(23, 5), file=project.picture("source.png", source), **keys)
    shown = project.preview("--input", "vga.locked=1", **spec)[..., 0]
    assert (shown == stored(source[np.ix_(points(12, 5), points(320, 23))])).all()


def test_power_up_is_black_and_not_locked(project):
    project.generate(**design())
    assert np.argwhere(project.pixels("out/preview.png")[..., 0]).tolist() == [[0, 0]]


def test_sim_plays_the_picture(project):
    blocks = np.kron(project.random.integers(0, 256, (6, 20)), np.ones((2, 16)))
    spec = project.spec(**design(color_depth="gray8", file=project.picture("source.png", blocks)))
    project.run("sim", spec, "--headless", "--frames", 12, "-o", "last.png")
    assert (project.pixels("last.png")[..., 0] == blocks[::2, ::16]).all()


def test_default_size_is_no_more_than_the_input(project):
    report = project.generate(clock="50MHz", layers=[{"type": "capture", "input": mode()}])
    assert report["memories"] == [{"name": "capture", "kind": "block", "words": 64 * 12, "bits": 1}]


@pytest.mark.parametrize("megahertz, divisor", [(25, 2), (59, 2), (61, 3), (100, 4), (180, 7)])
def test_adc_clock_is_the_nearest(project, megahertz, divisor):
    project.generate(**design(megahertz * 10**6, input=[mode(pixel_clock=10**7), mode()]))
    assert f"clk / {divisor}." in (project.folder / "out/verilog/demo_vga_source.v").read_text()


DESIGNS = {
    "hysteresis": design(level=90, hysteresis=7),
    "odd divisor": design(
        76_000_000,
        (13, 5),
        color_depth="gray5",
        adc={"bits": 12, "latency": 9},
        memory={"layout": "aligned"},
    ),
    "every pixel, no porches": design(
        size=(320, 12), input=mode(front=0, back=0), adc={"bits": 1, "latency": 0}
    ),
    "slowest clock": design(25_000_000, (301, 7), input=mode(640), color_depth="gray3"),
    "one pixel": design(size=(1, 1), input=mode(800), color_depth="gray8", memory="lut"),
    "modes": design(
        input=[
            mode(),
            mode(h="+"),
            mode(v="+"),
            mode(height=13),
            mode(pixel_clock=24_300_000),
            mode(40, 6),
        ],
        color_depth="gray2",
    ),
}


@pytest.mark.parametrize("name", DESIGNS)
def test_check(project, name):
    assert project.check(**DESIGNS[name]).stdout.count("fast and slow") == 2


def test_filtered_on_a_monitor(project):
    layer = {"type": "capture", "name": "vga", "input": mode(), "color_depth": "gray4"}
    layer |= {"size": [20, 12], "scale": 3, "pipeline": [{"sobel": {"when": "edges"}}]}
    project.check(
        clock="50MHz", inputs={"edges": "switch"}, layers=[layer | {"when": "vga.locked"}]
    )


def test_a_row_of_more_pixels_than_clocks_gets_a_warning(project):
    spec = project.spec(**design(25_000_000, (320, 4)))
    assert "width of at most 316" in project.run("check", spec, "--lang", "vhdl").stderr


def rejection(project):
    return project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1).stderr


@pytest.mark.parametrize(
    "unit, old, new, complaint",
    [
        ("vga_source", "span <= span_clocks", "span <= 13'd5824 | span_clocks & 13'd0", "captured"),
        ("vga_source", "adc_clk_i <= !adc_clk_i", "adc_clk_i <= 1'b0", "cap_clk"),
        ("capture_lock", "&& !frame_overdue", "&& !(frame_overdue && rst)", "vsync lost"),
        ("capture_lock", "if (line_overdue)", "if (line_overdue && rst)", "still 1"),
        ("capture_lock", "v == LINES", "v >= LINES", "not listed"),
        ("capture_lock", "LONGEST[H_BITS-1:0];", "LONGEST[H_BITS-1:0] + 10'd9;", "not listed"),
    ],
)
def test_check_rejects_changed_hdl(project, unit, old, new, complaint):
    project.generate(**design(size=(24, 12), color_depth="gray8"))
    source = project.folder / f"out/verilog/demo_{unit}.v"
    assert old in source.read_text()
    source.write_text(source.read_text().replace(old, new))
    assert complaint in rejection(project)


@pytest.mark.parametrize(
    "other",
    [{"adc": {"latency": 6}}, {"level": 128}, {"hysteresis": 1}, {"input": mode(back=25)}],
    ids=["latency", "level", "hysteresis", "porch"],
)
def test_check_rejects_another_spec(project, other):
    project.generate(**design(size=(24, 12), **other))
    project.spec(**design(size=(24, 12)))
    assert "is wrong" in rejection(project)


HEAD = "clock: 50MHz\noutput: {kind: matrix, size: [8, 8]}\nlayers:\n  - type: capture\n"
TINY = "{pixel_clock: 25MHz, h: {active: %d, front: 0, sync: %d, back: 0}, "
TINY += "v: {active: 9, front: 0, sync: 1, back: 0}}"


@pytest.mark.parametrize(
    "lines, line, phrases",
    [
        (["size: [8, 8]"], 4, ["input"]),
        (["input: []"], 5, ["lists 0 modes"]),
        (["input: 1024x768@60"], 5, ["at most 25 MHz", "65 MHz", "130 MHz"]),
        (["input:", "- vga", "- 640x480@60"], 7, ["525 lines of 1571 to 1606 clocks", "apart"]),
        (["input: " + TINY % (4, 1)], 5, ["lasts 10 clocks"]),
        (["input: " + TINY % (20, 30)], 5, ["cap_hsync pulse of up to 61 clocks"]),
        (["input: vga", "size: [641, 8]"], 6, ["640x480", "[640, 8]", "'scale'"]),
        (["input: vga", "color_depth: rgb332"], 6, ["grey"]),
        (["input: vga", "color_depth: gray8", "adc: {bits: 6}"], 6, ["use gray6"]),
        (["input: vga", "color_depth: gray2", "level: 3"], 7, ["for gray1"]),
        (["input: vga", "level: 127", "adc: {bits: 6}"], 6, ["0 to 62"]),
        (["input: vga", "level: 250", "hysteresis: 5"], 7, ["at most 4"]),
        (["input: vga", "memory: sram"], 6, ["use 'block'"]),
        (["input: vga", "file: missing.png"], 6, ["missing.png"]),
        (["input: vga\n  - {type: capture, input: vga}"], 6, ["on line 4"]),
    ],
)
def test_errors(project, lines, line, phrases):
    project.refused(HEAD + "".join(f"    {text}\n" for text in lines), line, *phrases)
