"""The LED matrix output."""

import numpy as np
import pytest
from support.random_specs import SpecMaker


def matrix(size=(12, 5), clock="1MHz", **output):
    output = {"kind": "matrix", "size": list(size), "refresh": "250Hz"} | output
    return {"timing": None, "clock": clock, "output": output}


def noise_layer(project, width, height):
    return {"type": "image", "file": project.noise(width, height), "color_depth": "rgb888"}


@pytest.mark.parametrize("levels", [2, 3, 16, 100, 256])
def test_level_is_in_proportion_to_luma(project, levels):
    layer = noise_layer(project, 40, 8)
    luma = (project.pixels(layer["file"]) @ [77, 150, 29] + 128) >> 8
    shown = project.preview(**matrix((40, 8), levels=levels), layers=[layer])
    level = luma > 127 if levels == 2 else np.round(luma * (levels - 1) / 255)
    assert (shown == np.floor(level * 255 / (levels - 1) + 0.5)[..., None]).all()


@pytest.mark.parametrize("size, levels", [((1, 1), 2), ((70, 3), 256), ((3, 66), 7)])
def test_any_size_and_levels(project, size, levels):
    project.check(**matrix(size, levels=levels), layers=[noise_layer(project, *size)])


@pytest.mark.parametrize("seed", [1, 2])
def test_any_layers_and_filters(project, seed):
    maker = SpecMaker(project, seed)
    output = matrix((maker.width, maker.height), "10MHz", levels=32, refresh="500Hz")
    project.check(**maker.spec() | output)


def test_an_sram_takes_an_upload_while_rows_are_lit(project):
    layer = {"type": "framebuffer", "color_depth": "gray4", "memory": "sram"}
    output = matrix((8, 4), "50MHz", levels=16, refresh="5kHz")
    spec = project.spec(**output, uart={"baud": 2_000_000}, layers=[layer | {"pipeline": ["blur"]}])
    assert "uploaded" in project.run("check", spec, "--lang", "verilog").stdout


def test_a_live_plot_gets_time_between_scans(project):
    swing = {"equations": {"x": "y", "y": "-x"}, "initial": {"x": 1, "y": 0}, "live": True}
    report = project.generate(
        **matrix((32, 16), "10MHz"),
        oscillators={"swing": swing | {"step": 0.01, "duration": 10}},
        layers=[{"type": "plot", "source": "swing", "x": "x", "y": "y", "axes": False}],
    )
    assert report["refresh_hz"] == pytest.approx(250, rel=0.01)


@pytest.mark.parametrize("levels", [2, 256])
@pytest.mark.parametrize("refresh", [50, 100, 1234])
def test_refresh_is_met(project, refresh, levels):
    report = project.generate(**matrix((64, 48), "50MHz", refresh=refresh, levels=levels))
    assert report["refresh_hz"] == pytest.approx(refresh, rel=0.001)
    ports = {port["name"]: port["width"] for port in report["ports"]}
    assert ports == {"clk": 1, "rst": 1, "row": 48, "col": 64}


@pytest.mark.parametrize(
    "old, new, complaint",
    [
        ("turn << 1", "turn << 2", "it is the turn of row 1"),
        ("turn << 1", "turn | turn << 1", "lit together"),
        ("STEP_CLOCKS - 1;", "STEP_CLOCKS - 2;", "clocks into row 0"),
        ("> step;", ">= step;", "wrong pixels"),
        ("lit && !rst ? turn", "!running && !rst ? turn", "in the same clock as row"),
        ("frame_passed && top", "frame_passed || top", "is wrong"),
    ],
)
def test_check_rejects_a_changed_scan(project, old, new, complaint):
    project.generate(**matrix(levels=4), layers=[noise_layer(project, 12, 5)])
    core = project.folder / "out/verilog/demo_matrix.v"
    assert old in core.read_text()
    core.write_text(core.read_text().replace(old, new))
    done = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1)
    assert complaint in done.stderr


@pytest.mark.parametrize(
    "text, line, phrases",
    [
        ("output: {kind: matrix, size: [8, 8]}", 1, ["needs a 'clock'"]),
        ("clock: 1MHz\noutput: matrix", 2, ["size"]),
        ("clock: 1MHz\ntiming: vga\noutput: {kind: matrix, size: [8, 8]}", 2, ["no 'timing'"]),
        ("clock: 1MHz\noutput: {kind: matrix, size: [8, 8], levels: 257}", 2, ["256"]),
        (
            "clock: 1MHz\noutput:\n  kind: matrix\n  size: [64, 48]\n  levels: 256\n  refresh: 100",
            6,
            ["10000 clocks", "256 levels take 16662", "at most 60.01 Hz"],
        ),
        ("clock: 1GHz\noutput: {kind: matrix, size: [8, 8], refresh: 0.1}", 2, ["raise 'refresh'"]),
    ],
)
def test_errors(project, text, line, phrases):
    project.refused(text + "\n", line, *phrases)


def test_a_filter_s_blanking_is_time_for_an_upload(project):
    layer = {"type": "framebuffer", "memory": "sram", "pipeline": ["blur"]}
    output = {"kind": "matrix", "size": [32, 16]}
    report = project.generate(
        timing=None, clock="50MHz", output=output, uart=921600, layers=[layer]
    )
    assert report["timing"]["h"]["back"] == 96 + 1 + 1 + 16 + 7


def test_the_raster_allows_for_a_slow_custom_layer(project):
    ports = "input clk, input ce, input [15:0] x, y, output [7:0] red, green, blue, output opaque"
    (project.folder / "slow.v").write_text(f"module slow ({ports}); endmodule\n")
    layer = {"type": "custom", "module": "slow", "files": {"verilog": "slow.v"}, "latency": 250}
    output = {"kind": "matrix", "size": [8, 8]}
    report = project.generate(timing=None, clock="1MHz", output=output, layers=[layer])
    lines_for_latency = report["timing"]["v"]["back"] - 3
    assert lines_for_latency == -(-(report["latency_pixels"] - 1) // (8 + 17)) > 10
