"""Each filter against NumPy and SciPy, and in both languages."""

import re

import numpy as np
import pytest
from scipy import ndimage
from support import reference
from support.project import SMALL

TABLE = [(37 * level + 11) % 256 for level in range(256)]
LOPSIDED = (np.arange(25).reshape(5, 5) % 7 - 2).tolist()
FILTERS = [
    ("invert", lambda rgb: 255 - rgb),
    ("greyscale", lambda rgb: reference.gray(reference.luma(rgb))),
    ({"grayscale": "average"}, lambda rgb: reference.gray(rgb.sum(axis=2) // 3)),
    ({"threshold": 120}, lambda rgb: reference.gray(255 * (reference.luma(rgb) > 120))),
    ({"brightness": 130}, lambda rgb: np.minimum(rgb + 130, 255)),
    ({"brightness": -110}, lambda rgb: np.maximum(rgb - 110, 0)),
    ({"gamma": 2.2}, lambda rgb: np.rint(255 * (rgb / 255) ** (1 / 2.2))),
    ({"lut": TABLE}, lambda rgb: np.array(TABLE)[rgb]),
    ("sobel", reference.sobel),
    ("blur", lambda rgb: reference.convolved(rgb, np.outer([1, 2, 1], [1, 2, 1]), 4)),
    ("sharpen", lambda rgb: reference.convolved(rgb, [[0, -1, 0], [-1, 5, -1], [0, -1, 0]])),
    (
        {"convolve": {"kernel": LOPSIDED, "shift": 4, "bias": -20}},
        lambda rgb: reference.convolved(rgb, LOPSIDED, 4, -20),
    ),
    ("median", lambda rgb: ndimage.median_filter(rgb, (3, 3, 1), mode="nearest")),
    ("erode", lambda rgb: ndimage.minimum_filter(rgb, (3, 3, 1), mode="nearest")),
    ("dilate", lambda rgb: ndimage.maximum_filter(rgb, (3, 3, 1), mode="nearest")),
]


def soft_noise(project, width, height):
    """Of low contrast, so that windows do not saturate."""
    pixels = project.random.integers(95, 150, (height, width, 3))
    return pixels, {"type": "image", "file": project.picture("soft.png", pixels)}


@pytest.mark.parametrize("step, wanted", FILTERS)
def test_model(project, step, wanted):
    pixels, layer = soft_noise(project, 64, 48)
    got = project.preview(color_depth=24, layers=[layer], pipeline=[step])
    assert (got == wanted(pixels)).all()


def test_hardware_of_every_filter(project):
    _, layer = soft_noise(project, 15, 11)
    steps = [step for step, _ in FILTERS] + ["dither"]
    layers = [
        layer | {"at": [16 * (n % 4), 12 * (n // 4)], "pipeline": [step]}
        for n, step in enumerate(steps)
    ]
    project.check(color_depth=24, layers=layers)


def test_layer_pipeline_runs_before_scaling_and_keeps_holes(project):
    source = project.random.integers(0, 256, (6, 8, 4))
    solid = source[..., 3:] >= 128
    layer = {"type": "image", "file": project.picture("holes.png", source), "scale": 4}
    got = project.preview(
        color_depth=24, background="red", layers=[layer | {"pipeline": ["sobel"]}]
    )
    wanted = np.where(solid, reference.sobel(source[..., :3] * solid), [255, 0, 0])
    assert (got[:24, :32] == reference.enlarged(wanted, 4)).all()


def test_dither_keeps_the_mean_and_exact_colours(project):
    for level in (0, 40, 85, 130, 255):
        got = project.preview(color_depth="rgb222", background=[level] * 3, pipeline=["dither"])
        assert abs(got.mean() - level) < 2
        assert len(np.unique(got)) == (1 if level % 85 == 0 else 2)


def test_sobel_stores_luma_and_shares_it_with_its_bypass(project):
    layers = [soft_noise(project, 8, 8)[1]]
    for step, depth, bits in (
        ("sobel", 24, 16),
        ({"sobel": {"when": "key"}}, 8, 16),
        ("erode", 3, 6),
    ):
        keys = dict(color_depth=depth, inputs={"key": "switch"}, layers=layers, pipeline=[step])
        assert project.generate(**keys)["memories"][-1]["bits"] == bits


def test_no_multiplier_for_a_kernel_or_an_address(project):
    layer = {"type": "image", "file": project.noise(13, 7), "scale": 3, "at": [-2, -2]}
    project.generate(layers=[layer], pipeline=[{"convolve": LOPSIDED}, {"grayscale": "average"}])
    for source in (project.folder / "out/verilog").glob("demo*.v"):
        if source.stem != "demo_window":
            assert " * " not in re.sub("//.*", "", source.read_text()), source.name


def test_lead_up_to_the_blanking_less_three_lines(project):
    def keys(back):
        timing = SMALL | {"v": {"active": 48, "front": 0, "sync": 1, "back": back}}
        layer = soft_noise(project, 16, 12)[1] | {"scale": 4}
        layer["pipeline"] = [{"blur": {"when": "key"}}, "median"]
        return dict(timing=timing, inputs={"key": "switch"}, layers=[layer], pipeline=["sobel"])

    project.check(**keys(back=11))
    said = project.run(project.spec(**keys(back=10)), status=1).stderr
    assert "9 lines early" in said and "blanking of 12 lines, but the mode has 11" in said


def test_a_plain_colour_widens_no_line_buffer(project):
    image = {"type": "image", "file": project.noise(64, 48), "color_depth": "rgb332"}
    mark = {"type": "rect", "size": [8, 8], "color": "white"}
    report = project.generate(color_depth="rgb888", layers=[image, mark], pipeline=["median"])
    assert [each["bits"] for each in report["memories"] if each["name"] == "median_lines"] == [16]
