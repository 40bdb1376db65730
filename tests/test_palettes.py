"""Computed palettes suit the depth that is shown."""

import hashlib

import numpy as np
import pytest

HEIGHT, WIDTH = 48, 64


@pytest.fixture
def photo(project):
    """Smooth, with some grain, and the same with every NumPy."""
    y, x = np.mgrid[:HEIGHT, :WIDTH]
    grain = (x * x * 7 + y * y * 13 + x * y) % 9
    pixels = np.dstack([40 + 2 * x + grain, 30 + 3 * y + grain, 200 - x - 2 * y])
    project.picture("photo.png", pixels)
    return pixels


def shown(project, bits, pins=12, screen_pipeline=None, **keys):
    layer = {"type": "image", "file": "photo.png", "color_depth": f"palette{bits}"} | keys
    return project.preview(color_depth=pins, layers=[layer], pipeline=screen_pipeline)


def colours(picture):
    return len(np.unique(picture.reshape(-1, 3), axis=0))


def digest(data):
    return hashlib.sha256(bytes(data)).hexdigest()[:16]


@pytest.mark.parametrize("pins, bits", [(12, 6), (8, 4), (24, 8)])
def test_every_entry_shows_as_a_colour_of_its_own(project, photo, pins, bits):
    assert colours(shown(project, bits, pins)) == 2**bits


def test_with_entries_to_spare_it_is_as_good_as_direct_colour(project, photo):
    assert np.array_equal(shown(project, 8), (photo + 8) // 17 * 17)


def test_a_dither_gets_the_colours_that_it_mixes(project, photo):
    assert colours(shown(project, 3, pins=3)) < 8
    picture = shown(project, 3, pins=3, dither="floyd-steinberg")
    assert colours(picture) == 8
    assert np.abs((picture - photo).mean(axis=(0, 1))).max() < 3


def test_only_a_filter_that_sees_low_bits_gets_them(project, photo):
    assert np.array_equal(shown(project, 4, pipeline=["invert"]), 255 - shown(project, 4))
    project.picture("fine.png", shown(project, 4, pins=24))
    direct = {"type": "image", "file": "fine.png", "color_depth": 24}
    wanted = project.preview(color_depth=12, layers=[direct], pipeline=["dither"])
    assert np.array_equal(shown(project, 4, pipeline=["dither"]), wanted)
    assert np.array_equal(shown(project, 4, screen_pipeline=["dither"]), wanted)


def test_transparent_pixels_take_no_entry(project, photo):
    alpha = np.full((HEIGHT, WIDTH, 1), 255)
    alpha[:, 40:] = 0
    project.picture("holed.png", np.dstack([photo, alpha]))
    assert colours(shown(project, 4, file="holed.png")[:, :40]) == 16


def test_refining_beats_a_median_cut(project, photo):
    cut = shown(project, 6, type="framebuffer")
    assert ((shown(project, 6) - photo) ** 2).mean() < 0.7 * ((cut - photo) ** 2).mean()


def test_a_framebuffer_keeps_the_palette_that_programmed_boards_hold(project, photo):
    """Both digests come from a release, and must never change."""
    layer = {"type": "framebuffer", "file": "photo.png", "color_depth": "palette4"}
    picture = project.preview(color_depth=12, uart={"baud": 2_500_000}, layers=[layer])
    project.run("send", "photo.png", "--spec", "spec.yaml", "-o", "wire.bin")
    wire = (project.folder / "wire.bin").read_bytes()
    assert (digest(picture.astype(np.uint8)), digest(wire)) == (
        "3c05a13fc2691b39",
        "ae62518abd1f3aac",
    )
