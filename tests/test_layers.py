"""Patterns, rectangles and pictures: what the model draws, and that the HDL agrees."""

import numpy as np
import pytest
from support import reference

Y, X = np.mgrid[:48, :64]
BARS = [0xFFFFFF, 0xFFFF00, 0x00FFFF, 0x00FF00, 0xFF00FF, 0xFF0000, 0x0000FF, 0]
NAVY = [0, 0, 128]


def shown(project, *layers, arguments=(), **keys):
    return project.preview(*arguments, color_depth=24, background="navy", layers=layers, **keys)


def on_navy(lit):
    return np.where(lit[..., None], 255, NAVY)


@pytest.mark.parametrize(
    "keys, wanted",
    [
        ({"pattern": "bars"}, np.array(BARS)[X // 8, None] >> [16, 8, 0] & 255),
        ({"pattern": "checker", "cell": 5}, reference.gray(255 * ((X // 5 + Y // 5 + 1) % 2))),
        ({"pattern": "grid", "cell": 7}, on_navy((X % 7 == 0) | (Y % 7 == 0))),
        ({"pattern": "border"}, on_navy(np.isin(X, [0, 63]) | np.isin(Y, [0, 47]))),
        ({"pattern": "gradient"}, np.dstack([X, Y, X ^ Y])),
    ],
)
def test_patterns(project, keys, wanted):
    assert (shown(project, {"type": "pattern"} | keys) == wanted).all()


def test_center_rounds_down_also_past_the_edge(project):
    lit = shown(project, {"type": "rect", "size": [5, 51], "at": "center"})[..., 0] > 0
    assert (lit == ((X >= 29) & (X < 34))).all()
    frame = {"type": "pattern", "pattern": "border", "size": [65, 3], "at": "center"}
    assert np.flatnonzero(shown(project, frame)[23, :, 0]).tolist() == [63]


def test_pins_take_the_top_bits_and_memory_rounds(project):
    flat = project.picture("flat.png", np.full((4, 4, 3), (100, 31, 200)))
    layers = [{"type": "image", "file": flat}]
    picture = project.preview(color_depth="rgb332", background=[100, 31, 200], layers=layers)
    assert picture[0, 0].tolist() == [109, 36, 170]
    assert picture[9, 9].tolist() == [109, 0, 255]


def test_scaled_clipped_and_transparent_picture(project):
    source = project.random.integers(0, 256, (9, 12, 4))
    file = project.picture("source.png", source)
    layer = {"type": "image", "file": file, "color_depth": "rgb555", "scale": 3, "at": [-4, 30]}
    own = np.where(source[..., 3:] >= 128, reference.stored(source[..., :3], 5), NAVY)
    wanted = np.zeros((48, 64, 3), int) + NAVY
    wanted[30:, :32] = reference.enlarged(own, 3)[:18, 4:]
    assert (shown(project, layer) == wanted).all()


def test_sprite_frames(project):
    sheet = project.noise(12, 5)
    layer = {"type": "image", "file": sheet, "frames": 3, "frame": "pose", "at": ["px", 2]}
    inputs = {"pose": {"kind": "port", "width": 2}, "px": {"kind": "port", "width": 6}}

    def at(pose):
        arguments = ["--input", f"pose={pose}", "--input", "px=7"]
        return shown(project, layer, inputs=inputs, arguments=arguments)

    assert (at(2)[2:7, 7:11] == project.pixels(sheet)[:, 8:]).all()
    assert (at(3) == NAVY).all()


def test_margins_of_a_contained_picture_take_no_memory(project):
    layer = {"type": "image", "file": project.noise(40, 10), "size": [20, 20]}
    memory = project.generate(layers=[layer])["memories"][0]
    assert (memory["words"], memory["bits"]) == (20 * 5, 12)
    rows = np.flatnonzero((shown(project, layer) != NAVY).any(axis=(1, 2)))
    assert rows.tolist() == [7, 8, 9, 10, 11]


@pytest.mark.parametrize(
    "keys",
    [{}, {"scroll": [3, 0]}, {"pipeline": ["sobel", "dither"]}, {"frames": 2, "size": [10, 20]}],
)
def test_margins_make_no_edges(project, keys):
    file = project.picture("flat.png", np.full((10, 20, 3), 200))
    layer = {"type": "image", "file": file, "size": [20, 20], "pipeline": ["sobel"]} | keys
    picture = shown(project, layer)
    assert not picture[5:15, :10].any()
    assert (picture[:5] == NAVY).all() and (picture[15:] == NAVY).all()


@pytest.mark.parametrize("keys", [{"type": "framebuffer"}, {"type": "image", "scroll": [0, 3]}])
def test_margins_that_a_window_sees_get_a_warning(project, keys):
    layer = {"file": project.noise(20, 10), "size": [20, 20], "pipeline": ["sobel"]} | keys
    assert (
        "use 'size: [20, 10]' or 'fit: cover'" in project.run(project.spec(layers=[layer])).stderr
    )
    assert not project.run(project.spec(layers=[layer | {"fit": "cover"}])).stderr


def test_a_large_picture_is_shrunk_with_a_note(project):
    spec = project.spec(layers=[{"type": "image", "file": project.noise(256, 64)}])
    assert "shrunk to 64x16" in project.run(spec).stderr


def test_only_bits_that_reach_the_pins_are_stored(project):
    layer = {"type": "image", "file": project.noise(8, 8), "color_depth": "rgb888"}
    assert project.generate(color_depth=3, layers=[layer])["memories"][0]["bits"] == 3
    covered = project.generate(layers=[layer, {"type": "rect"}])
    assert covered["memories"] == []


def test_a_long_case_table(project):
    """GHDL's netlist of one flat `case` grows by the square of its length."""
    layer = {"type": "image", "file": project.noise(61, 47), "memory": "lut"}
    project.check(color_depth=3, layers=[layer])


def test_memory_of_several_banks(project):
    layer = {"type": "image", "file": project.noise(9, 9), "size": [150, 75], "fit": "stretch"}
    layer |= {"at": [{"signal": "px", "offset": -120}, {"signal": "py", "offset": -60}]}
    inputs = {"px": {"kind": "port", "width": 7}, "py": {"kind": "port", "width": 6}}
    project.generate(inputs=inputs, layers=[layer])
    assert len(list((project.folder / "out/verilog").glob("*.mem"))) == 3
    project.run("check", "spec.yaml", "--hdl", "out")


@pytest.mark.parametrize(
    "h, v, clocks",
    [
        ((1, 0, 1, 0), (1, 0, 1, 0), 1),
        ((32, 0, 1, 0), (16, 0, 1, 0), 3),
        ((17, 40, 3, 4), (5, 20, 2, 5), 2),
    ],
)
def test_extreme_timings(project, h, v, clocks):
    names = ("active", "front", "sync", "back")
    timing = {"pixel_clock": "1MHz", "h": dict(zip(names, h)), "v": dict(zip(names, v))}
    layers = [{"type": "image", "file": project.noise(h[0], v[0])}]
    project.check(timing=timing, clock=f"{clocks}MHz", layers=layers)
