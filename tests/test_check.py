"""`check` and `lint` must be able to fail, and say where."""

import re

import numpy as np
import pytest
from support.project import SMALL

LANGUAGES = ["verilog", "vhdl"]


def edit(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new, 1))


def rejection(project, language="verilog"):
    return project.run("check", "spec.yaml", "--hdl", "out", "--lang", language, status=1).stderr


@pytest.mark.parametrize(
    "language, file, old, new",
    [
        ("verilog", "demo_image_rom.mem", "f00", "e00"),
        ("vhdl", "demo_image_rom.vhd", 'x"f00"', 'x"e00"'),
    ],
)
def test_one_rom_word(project, language, file, old, new):
    pixels = np.zeros((10, 20, 3))
    pixels[7, 13] = 255, 0, 0
    project.generate(layers=[{"type": "image", "file": project.picture("dot.png", pixels)}])
    edit(project.folder / "out" / language / file, old, new)
    assert "pixel (13, 7) is #ee0000, but should be #ff0000" in rejection(project, language)
    seen = {
        name: project.pixels(f"out/check/{language}-{name}.png")[7, 13].tolist()
        for name in ("expected", "actual", "difference")
    }
    assert seen == {"expected": [255, 0, 0], "actual": [238, 0, 0], "difference": [255, 0, 0]}


@pytest.mark.parametrize(
    "axis, change, message",
    [
        ("h", {"front": 9, "back": 15}, "de is 1, but should be 0, at pixel 31 of line 12"),
        ("h", {"front": 9}, "hsync is 1, but should be 0, at pixel 0 of line 1"),
        ("v", {"front": 5}, "vsync is 1, but should be 0, at pixel 0 of line 0"),
        ("h", {"polarity": "+"}, "hsync is 1, but should be 0, at pixel 0 of line 0"),
    ],
)
def test_one_porch(project, axis, change, message):
    project.generate(timing=SMALL | {axis: SMALL[axis] | change})
    project.spec()
    assert message in rejection(project)


@pytest.mark.parametrize(
    "port, pixel, line",
    [
        ("hsync", 40, 20),
        ("vsync", 3, 20),
        ("de", 50, 20),
        ("frame", 45, 20),
        ("green", 20, 20),
        ("blue", 50, 5),
    ],
)
def test_a_glitch_of_one_clock_between_edges(project, port, pixel, line):
    project.generate(layers=[{"type": "rect", "size": [8, 8]}])
    top = project.folder / "out/verilog/demo.v"
    # Not in the first frame, where a glitch on vsync would pass for the start of the next.
    arming = "reg armed = 0; always @(posedge clk) if (frame_done) armed <= 1;"
    glitch = f"(armed && h_count == {pixel + 1} && v_count == {line + 1})"
    text = re.sub(rf"(assign {port} *=)(.*);", rf"{arming} \1 (\2) ^ {glitch};", top.read_text())
    top.write_text("/* verilator lint_off WIDTH */\n" + text)
    assert re.search(
        rf"{port} is \d, but .* at pixel {pixel - 1} of line {line} ", rejection(project)
    )


def test_a_filter_that_is_off_by_default(project):
    def keys(name):
        step = {name: {"when": "sw[2]", "unless": "sw[1]"}}
        layer = {"type": "image", "file": picture, "when": "sw[0]", "pipeline": [step]}
        return dict(inputs={"sw": {"kind": "switch", "width": 3}}, layers=[layer])

    picture = project.noise(9, 9)
    project.generate(**keys("erode"))
    project.spec(**keys("dilate"))
    assert "should be" in rejection(project)


def test_a_debounce_that_is_too_short(project):
    def keys(time):
        """Another input bounces after it."""
        times = {"key": time, "other": "40us"}
        inputs = {name: {"kind": "button", "debounce": each} for name, each in times.items()}
        return dict(inputs=inputs, layers=[{"type": "rect", "when": "key != other"}])

    project.generate(**keys("30us"))
    project.spec(**keys("40us"))
    assert "should be" in rejection(project)


def test_an_input_that_is_not_sampled(project):
    project.generate(inputs={"key": "port"}, layers=[{"type": "rect", "when": "key"}])
    edit(project.folder / "out/verilog/demo.v", "if (sample) begin", "if (sample || !rst) begin")
    assert "should be" in rejection(project)


def test_a_reset_that_does_nothing(project):
    project.generate()
    edit(project.folder / "out/verilog/demo_sync.v", "if (rst) begin", "if (rst && 1'b0) begin")
    assert "a reset does not start a new frame" in rejection(project)


def test_leds(project):
    inputs = {"sw": {"kind": "switch", "width": 4}}
    project.generate(inputs=inputs, leds="sw[2:1]")
    project.run("check", "spec.yaml", "--hdl", "out")
    project.spec(inputs=inputs, leds="sw[3:2]")
    assert "leds is" in rejection(project)


def test_lint_of_a_spec_and_of_a_folder(project):
    project.generate()
    assert project.run("lint", "spec.yaml").stdout.count("lint is clean") == 2
    edit(project.folder / "out/verilog/demo.v", "endmodule", "wire [1:0] spare = 3'd7;\nendmodule")
    assert "spare" in project.run("lint", "out", status=1).stderr
    project.run("lint", "out", "--lang", "vhdl")
    assert "files.f" in project.run("lint", ".", status=1).stderr


@pytest.mark.parametrize("language, package", [("verilog", "verilator"), ("vhdl", "ghdl")])
def test_a_missing_tool_is_named(project, language, package):
    done = project.run("check", project.spec(), "--lang", language, status=3, env={"PATH": "/none"})
    assert package in done.stderr
