"""Pictures and fonts that several layers use, and designs with too many pixels."""

import os
import resource
from pathlib import Path

import numpy as np
import pytest
from support.tools import RELEASE

DEJAVU = Path("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf")
needs_dejavu = pytest.mark.skipif(not DEJAVU.exists(), reason="fonts-dejavu-core is missing")
BLOCK_FONT = b"""STARTFONT 2.1
FONTBOUNDINGBOX 2 2 0 0
CHARS 1
STARTCHAR A
ENCODING 65
DWIDTH 2 0
BBX 2 2 0 0
BITMAP
C0
C0
ENDCHAR
ENDFONT
"""
VAST = {
    "pixel_clock": "500MHz",
    "h": {"active": 4096, "front": 8, "sync": 16, "back": 16},
    "v": {"active": 4096, "front": 4, "sync": 2, "back": 10},
}


def preview_through_a_pipe(project, data, key, layers):
    """A pipe can be read only once."""
    reading, writing = os.pipe()
    os.write(writing, data)
    os.close(writing)
    layers = [layer | {key: f"/dev/fd/{reading}"} for layer in layers]
    spec = project.spec(clock="50MHz", color_depth="rgb888", layers=layers)
    try:
        project.run("preview", spec, pass_fds=[reading])
    finally:
        os.close(reading)
    return project.pixels("preview.png")


def test_a_picture_is_read_once(project):
    name = project.noise(8, 8)
    layers = [
        {"type": "image", "at": [0, 8], "color_depth": "gray2", "dither": "floyd-steinberg"},
        {"type": "framebuffer"},
        {"type": "capture", "input": "640x480@60", "size": [8, 8], "at": [32, 0]},
        {"type": "image", "at": [8, 0]},
    ]
    got = preview_through_a_pipe(project, (project.folder / name).read_bytes(), "file", layers)
    assert (got[:8, :16] == np.hstack([project.pixels(name)] * 2)).all()


def test_a_font_is_read_once(project):
    layers = [{"type": "text", "text": "A", "at": [x, 0]} for x in (0, 4, 8)]
    got = preview_through_a_pipe(project, BLOCK_FONT, "font", layers)
    assert np.flatnonzero(got[0, :, 0]).tolist() == [0, 1, 4, 5, 8, 9]


@needs_dejavu
def test_one_outline_font_at_several_sizes(project):
    layers = [
        {"type": "text", "text": "Ag", "font": str(DEJAVU), "font_size": size, "at": [0, y]}
        for size, y in ((10, 0), (24, 10), (10, 34))
    ]
    alone = [project.preview(layers=[layer]) for layer in layers]
    assert all(picture.any() for picture in alone)
    assert (project.preview(layers=layers) == sum(alone)).all()


@pytest.mark.parametrize(
    "layer",
    [
        {"type": "image", "file": "vast.png"},
        {"type": "framebuffer"},
        {"type": "framebuffer", "file": "vast.png"},
        pytest.param(
            {"type": "text", "text": ("M" * 20 + "\n") * 3, "font": str(DEJAVU), "font_size": 512},
            marks=needs_dejavu,
        ),
    ],
)
def test_too_many_pixels_are_refused_before_they_are_stored(project, layer):
    def little_memory():
        resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))

    if "file" in layer:
        project.picture("vast.png", np.zeros((4096, 4096), np.uint8))
    project.program = RELEASE
    spec = project.spec(timing=VAST, layers=[layer] * 1024)
    said = project.run(spec, status=1, preexec_fn=little_memory).stderr
    assert "more than 536870912 pixels" in said


def test_many_small_pictures_on_a_vast_screen_are_not_too_many(project):
    layers = [{"type": "image", "file": project.noise(2, 2)}] * 40
    project.program = RELEASE
    assert project.generate(timing=VAST, layers=layers)["memories"][0]["words"] == 4
