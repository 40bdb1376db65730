"""The camera layer."""

import re

import numpy as np
import pytest
from support import reference
from support.boards import board_file
from support.camera import camera_pins
from support.tools import RELEASE, tool

RASTER = {
    "h": {"active": 32, "front": 4, "sync": 8, "back": 12},
    "v": {"active": 16, "front": 2, "sync": 2, "back": 4},
}


def camera(**keys):
    return {"type": "camera", "name": "cam", "input": [13, 9]} | keys


def design(*layers, clock="25MHz", **keys):
    timing = RASTER | {"pixel_clock": clock}
    return {"timing": timing, "color_depth": 24, "background": "navy", "layers": layers} | keys


def top_bits(levels, bits):
    return reference.widened(levels >> 8 - bits, bits)


@pytest.mark.parametrize(
    "form, depth, size",
    [
        ("rgb565", "rgb888", (13, 9)),
        ("rgb565", "rgb472", (10, 4)),
        ("rgb565", "gray5", (1, 1)),
        ("yuv422", "rgb332", (6, 8)),
        ("gray8", "gray8", (12, 3)),
    ],
)
def test_the_stored_picture(project, form, depth, size):
    file = project.noise(13, 9)
    shown = project.preview(**design(camera(file=file, format=form, color_depth=depth, size=size)))
    sent = project.pixels(file)
    if form == "rgb565":
        sent = np.dstack([reference.stored(sent[..., i], n) for i, n in enumerate((5, 6, 5))])
    if form != "rgb565" or "gray" in depth:
        sent = reference.gray(reference.luma(sent))
    bits = [int(digit) for digit in re.sub(r"\D", "", depth) * 3][:3]
    stored = np.dstack([top_bits(sent[..., i], n) for i, n in enumerate(bits)])
    rows, columns = (
        [((2 * i + 1) * was - 1) // (2 * out) for i in range(out)]
        for was, out in zip((9, 13), size[::-1])
    )
    assert (shown[: size[1], : size[0]] == stored[np.ix_(rows, columns)]).all()


def test_with_no_camera_the_other_layers_show(project):
    keys = design({"type": "pattern", "pattern": "bars"}, camera(pipeline=["negative"]))
    alone = project.preview(**keys | {"layers": keys["layers"][:1]})
    assert (project.preview("--input", "cam.has_picture=0", **keys) == alone).all()
    assert (project.preview(**keys) != alone).any()


def test_cameras_of_every_format(project):
    layers = [
        camera(size=[10, 7], color_depth="rgb673", memory={"layout": "aligned"}, when="cam.locked"),
        camera(name="luma", size=[5, 9], at=[11, 0], color_depth="gray5", pipeline=["sobel"]),
        camera(name="yuv", format="yuv422", size=[13, 2], at=[17, 0], color_depth="rgb332"),
        camera(name="dot", format="gray8", input=[1, 1], at=[20, 9], scale=3, memory="lut"),
    ]
    project.program = RELEASE
    said = project.check(**design(*layers) | {"clock": "75MHz"}).stdout
    assert said.count("20 of them damaged") == 8


# At 400 kHz there is time for all of the SCCB, and for the half second that ends a lock.
SLOW = design(camera(size=[10, 7], sensor="ov7670", registers=[[0x1E, 0x37]]), clock="400kHz")


def test_a_sensor_is_set_up_and_a_lock_runs_out(project):
    done = project.check(**SLOW)
    assert done.stdout.count("heard the 32 SCCB writes") == 2
    assert "not for the 0.5 s" not in done.stdout
    assert "a camera needs 10 MHz" in done.stderr


@pytest.mark.parametrize(
    "unit, old, new, complaint",
    [
        ("cam_source", "write_address_i <= 7'd0;", "write_address_i <= 7'd1;", "pixel"),
        ("camera_frame", "in_line && !surplus &&", "in_line && !line_full &&", "pixel"),
        ("camera_frame", "(line_ends && !line_full)", "1'b0", "cam.locked is 1"),
        ("cam_control", "== 18'd196000) alive <= 1'b0", "== 18'd196000) alive <= 1'b1", "locked"),
        ("cam_control", "16'hb084", "16'hb085", "is B085, but should be B084"),
        ("i2c_setup", "restart <= rst ||", "restart <= rst && resting ||", "SCCB write"),
    ],
    ids=["address", "long frame", "short line", "silence", "register", "reset in a write"],
)
def test_check_rejects_changed_hdl(project, unit, old, new, complaint):
    project.program = RELEASE
    project.generate(**SLOW)
    source = project.folder / f"out/verilog/demo_{unit}.v"
    assert source.read_text().count(old) == 1
    source.write_text(source.read_text().replace(old, new))
    said = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1).stderr
    assert "the Verilog is wrong" in said and complaint in said


@pytest.mark.parametrize(
    "keys, wanted",
    [
        ({}, {0x12: 0x04, 0x40: 0xD0, 0xB0: 0x84, 0x0C: 0x00, 0x73: 0xF0}),
        ({"format": "yuv422"}, {0x12: 0x00, 0x40: 0xC0, 0x3A: 0x04}),
        ({"input": [320, 240]}, {0x0C: 0x04, 0x3E: 0x19, 0x73: 0xF1}),
        ({"registers": [[0x13, 0], [0, 5]]}, {0x13: 0x00, 0x00: 0x05}),
    ],
)
def test_the_ov7670_s_values(project, keys, wanted):
    project.generate(**design(camera(input=[640, 480], sensor="ov7670") | keys))
    text = (project.folder / "out/verilog/demo_cam_control.v").read_text()
    writes = [divmod(int(word, 16), 256) for word in re.findall(r"\d: +\w+ <= 16'h(\w+)", text)]
    assert writes[0] == (0x12, 0x80) and wanted.items() <= dict(writes).items()


@pytest.mark.parametrize(
    "clock, xclk", [("20MHz", "10 MHz"), ("50MHz", "25 MHz"), ("65MHz", "16.25 MHz")]
)
def test_xclk_is_between_10_and_25_mhz(project, clock, xclk):
    project.generate(**design(camera(), clock=clock))
    assert f": {xclk}." in (project.folder / "out/verilog/demo_cam_control.v").read_text()


def test_the_plain_benches_and_sim_play_the_file(project):
    sign = {"type": "rect", "size": [3, 3], "unless": "cam.locked"}
    spec = project.spec(**design(camera(file=project.noise(13, 9), size=[9, 5], scale=2), sign))
    project.run(spec, "-o", "out", "--testbench")
    wanted = project.pixels("out/preview.png")
    for language in ("verilog", "vhdl"):
        tool(project.folder / "out/testbench", "make", "clean", language)
        assert (project.pixels("out/testbench/frame.ppm") == wanted).all()
    project.run("sim", spec, "--headless", "--frames", 1, "-o", "sim.png")
    assert (project.pixels("sim.png") == wanted).all()


@pytest.mark.parametrize(
    "board, file, phrases",
    [
        ("basys3", "demo.xdc", ["-name cam_pclk -period 20.8", "-asynchronous", "ROUTE FALSE"]),
        ("de10-lite", "demo.sdc", ["-name cam_pclk -period 20.8", "-asynchronous"]),
        ("nexys2", "demo.ucf", ['PERIOD "cam_pclk" 20.8', "TIG", "ROUTE = FALSE"]),
        ("icebreaker", "demo.pcf", ["set_frequency cam_pclk 48"]),
        ("ulx3s", "demo.lpf", ['FREQUENCY PORT "cam_pclk" 48']),
    ],
)
def test_every_flow_constrains_the_camera_s_clock(project, board, file, phrases):
    layer = camera(input=[640, 480], size=[16, 12], sensor="ov7670", pclk="48MHz")
    pins = camera_pins("" if str(board_file(board)["clock"]["pin"]).isdigit() else "ZZ")
    project.generate(board=board, timing="640x480@60", pins=pins, layers=[layer])
    text = (project.folder / "out/board" / file).read_text()
    assert [phrase for phrase in phrases if phrase not in text] == []
    wrapper = (project.folder / "out/board/demo_board.v").read_text()
    assert len(re.findall(r"assign cam_s(cl|da) .*1'bz", wrapper)) == 2


@pytest.mark.parametrize("form, depth", [("rgb565", "rgb111"), ("yuv422", "gray4")])
def test_advice_on_a_picture_that_does_not_fit(project, form, depth):
    layer = camera(input=[640, 480], format=form, color_depth="rgb565")
    spec = project.spec(board="basys3", timing="640x480@60", pins=camera_pins(), layers=[layer])
    said = project.run(spec, "--set", "layers.0.pipeline=[blur]", status=1).stderr
    assert f"'color_depth: {depth}'" in said and "'size: [320, 240]' with 'scale: 2'" in said


@pytest.mark.parametrize(
    "line, phrase",
    [
        ("size: [641, 8]", "at most [640, 8]"),
        ("input: [16384, 16384]", "too large"),
        ("color_depth: palette4", "no palette"),
        ("memory: sram", "use 'block'"),
        ("registers: [[1, 2]]", "add 'sensor: ov7670'"),
        ("registers: [1, 2]", "[ADDRESS, VALUE]"),
        ("registers: [[1, 256]]", "255"),
        (f"registers: {[[1, 2]] * 201}", "at most 200"),
        ("file: none.png", "none.png"),
    ],
    ids=range(9),
)
def test_errors(project, line, phrase):
    project.refused(f"timing: 640x480@60\nlayers:\n  - type: camera\n    {line}\n", 4, phrase)


@pytest.mark.parametrize("keys", [{"format": "gray8"}, {"input": [160, 120]}])
def test_a_mode_that_the_sensor_is_not_set_to_gets_a_warning(project, keys):
    spec = project.spec(**design(camera(input=[640, 480], sensor="ov7670") | keys))
    assert "will not lock" in project.run(spec).stderr
