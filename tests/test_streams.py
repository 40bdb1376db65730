"""AXI4-Stream video, in and out."""

import re
import shutil

import numpy as np
import pytest
from support import reference
from support.random_specs import SpecMaker
from support.stream import stream_through

SOURCE = {"type": "stream", "name": "in"}


def stream(width, height, **output):
    return {"timing": None, "output": {"kind": "stream", "size": [width, height]} | output}


def through(project, frames, bits, **keys):
    project.generate(**keys)
    folder = project.folder / "out/verilog"
    return stream_through(folder, (folder / "files.f").read_text().split(), frames, bits)


def test_every_frame_comes_out_filtered_and_at_pace(project):
    frames = project.random.integers(0, 80, (3, 9, 40))
    keys = stream(40, 9) | {"color_depth": "gray8", "layers": [SOURCE], "pipeline": ["sobel"]}
    words, clocks = through(project, frames, 8, **keys)
    assert (words == [reference.sobel(reference.gray(frame))[..., 0] for frame in frames]).all()
    with_more_on_offer = clocks[:2]
    assert (np.diff(with_more_on_offer, axis=2) == 1).all()
    assert (np.diff(with_more_on_offer, axis=1) == 42).all()
    assert clocks[2, 0, 0] - clocks[1, 0, 0] <= 42 * 13 + 2


@pytest.mark.parametrize("swapped", ["layer", "output"])
def test_rbg_has_green_in_the_lowest_bits(project, swapped):
    red, green, blue = (project.random.integers(0, 2**bits, (1, 3, 5)) for bits in (5, 6, 5))
    rgb, rbg = red << 11 | green << 5 | blue, red << 11 | blue << 6 | green
    orders = ("rbg", "rgb") if swapped == "layer" else ("rgb", "rbg")
    keys = stream(5, 3, order=orders[1]) | {"layers": [SOURCE | {"order": orders[0]}]}
    sent, wanted = (rbg, rgb) if swapped == "layer" else (rgb, rbg)
    assert (through(project, sent, 16, color_depth="rgb565", **keys)[0] == wanted).all()


def test_a_grey_output_has_the_top_bits_of_the_luma(project):
    file = project.noise(12, 7)
    layer = SOURCE | {"color_depth": 24, "file": file}
    shown = project.preview(**stream(12, 7), color_depth="gray5", layers=[layer])
    wanted = reference.widened(reference.luma(project.pixels(file)) >> 3, 5)
    assert (shown == reference.gray(wanted)).all()


def test_two_streams_pass_and_a_third_is_stored(project):
    layers = [
        SOURCE | {"color_depth": "rgb332", "order": "rbg", "pipeline": ["median"]},
        {"type": "stream", "name": "other", "when": "pick"},
        {"type": "stream", "name": "inset", "size": [5, 3], "at": [1, 1], "scale": 2}
        | {"memory": {"layout": "aligned"}, "color_depth": "rgb565"},
        {"type": "text", "text": "{number}", "font": "6x12", "at": ["shift", -3]},
    ]
    inputs = {"pick": "port", "number": {"kind": "port", "width": 20}}
    inputs["shift"] = {"kind": "port", "width": 4}
    keys = stream(13, 9) | {"color_depth": "gray6", "inputs": inputs, "layers": layers}
    assert project.check(**keys).stdout.count("kinds of damage") == 6
    stored = [memory["words"] * memory["bits"] for memory in project.generate(**keys)["memories"]]
    assert 13 * 9 * 6 not in stored and 8 * 3 * 16 in stored


def test_a_picture_of_one_pixel(project):
    spec = project.spec(**stream(1, 1), layers=[SOURCE], pipeline=["blur"])
    project.run("check", spec, "--lang", "verilog")


def test_any_layers_and_filters(project):
    maker = SpecMaker(project, 3)
    spec = project.spec(**maker.spec() | stream(maker.width, maker.height))
    project.run("check", spec, "--lang", "verilog")


def test_a_stream_fills_an_sram_for_a_monitor(project):
    layer = SOURCE | {"size": [16, 12], "scale": 4, "color_depth": "rgb332", "memory": "sram"}
    said = project.run("check", project.spec(layers=[layer]), "--lang", "verilog").stdout
    assert "kinds of damage" in said


FAULTS = [
    ("stream_out", "if (free && offered) begin", "if (offered) begin", "withdrawn|wrong pixel"),
    ("stream_in", "(!full || seeking || used)", "(!full || used)", "no whole|no frame"),
    ("region", "if (rst) begin", "if (rst && 1'b0) begin", "wrong pixel|frame"),
]


def test_check_finds_faults_in_the_handshakes(project):
    project.generate(**stream(12, 6), color_depth="gray8", layers=[SOURCE], pipeline=["blur"])
    for core, old, new, complaint in FAULTS:
        broken = shutil.copytree(project.folder / "out", project.folder / core)
        file = broken / f"verilog/demo_{core}.v"
        assert old in file.read_text()
        file.write_text(file.read_text().replace(old, new))
        done = project.run("check", "spec.yaml", "--hdl", core, "--lang", "verilog", status=1)
        assert re.search(f"the Verilog is wrong: .*({complaint})", done.stderr), done.stderr


OUTPUT = "output: {kind: stream, size: [8, 8]}\n"


@pytest.mark.parametrize(
    "text, line, phrase",
    [
        (OUTPUT + "timing: 640x480@60\n", 2, "no 'timing'"),
        (OUTPUT + "color_depth: palette4\n", 2, "must be RGB"),
        (OUTPUT + "layers: [{type: stream, color_depth: palette4}]\n", 2, "RGB or grey"),
        (OUTPUT + "layers: [{type: stream, memory: lut}]\n", 2, "remove 'memory'"),
        (OUTPUT + "layers: [{type: stream, name: out}]\n", 2, "out_tdata"),
        ("output: {kind: stream, size: [8000, 8000]}\n", 1, "smaller 'size'"),
    ],
)
def test_mistakes(project, text, line, phrase):
    project.refused(text, line, phrase)
