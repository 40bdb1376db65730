"""Pictures against Pillow, and ROM files against SRecord, through `vgagen rom`."""

import numpy as np
import pytest
from PIL import Image, ImageOps

from support.tools import tool

WIDTH, HEIGHT = 37, 22
# Decoders may round a JPEG's transform and its chroma upsampling differently.
JPEG_SLACK = 4


def stored(project, name, *options, depth="rgb888"):
    project.run("rom", name, "-o", "x.bin", "--color-depth", depth, *options)
    return np.fromfile(project.folder / "x.bin", np.uint8).astype(int)


def as_shown(project, name):
    with Image.open(project.folder / name) as picture:
        rgba = np.array(ImageOps.exif_transpose(picture).convert("RGBA")).astype(int)
    return (rgba[..., :3] * (rgba[..., 3:] >= 128)).ravel()


def photo(project, mode="RGB"):
    """Smooth like a photo, and unlike itself when turned or mirrored."""
    coarse = Image.fromarray(project.random.integers(0, 256, (3, 4, 4), dtype=np.uint8))
    bands = [band.resize((WIDTH, HEIGHT), Image.BICUBIC) for band in coarse.split()]
    if mode.endswith("A"):
        return Image.merge("RGBA", bands).convert(mode)
    return Image.merge("RGB", bands[:3]).convert(mode)


def assert_close(got, wanted, slack=0):
    assert got.size == wanted.size
    assert abs(got.ravel() - wanted.ravel()).max() <= slack


FILES = [
    *[("png", mode, {}) for mode in ("1", "L", "LA", "P", "RGB", "RGBA")],
    ("png", "P", {"transparency": 16}),
    *[("jpg", mode, {}) for mode in ("L", "RGB", "CMYK")],
    ("jpg", "RGB", {"progressive": True, "subsampling": 0}),
    ("gif", "P", {"interlace": True}),
    ("gif", "P", {"interlace": False, "transparency": 16, "optimize": False}),
    *[("bmp", mode, {}) for mode in ("1", "L", "P", "RGB")],
    *[("tga", mode, {}) for mode in ("L", "P", "RGB")],
    ("tga", "RGBA", {"compression": "tga_rle", "orientation": 1}),
    *[("ppm", mode, {}) for mode in ("1", "L", "RGB")],
]


@pytest.mark.parametrize("extension, mode, options", FILES)
def test_pixels_are_those_that_pillow_shows(project, extension, mode, options):
    name = f"picture.{extension}"
    photo(project, mode).save(project.folder / name, **options)
    slack = JPEG_SLACK if extension == "jpg" else 0
    assert_close(stored(project, name), as_shown(project, name), slack)


def test_a_gif_that_fills_its_code_table(project):
    noise = Image.fromarray(project.random.integers(0, 256, (150, 150), dtype=np.uint8))
    noise.save(project.folder / "noise.gif")
    assert_close(stored(project, "noise.gif"), as_shown(project, "noise.gif"))


@pytest.mark.parametrize("orientation", range(1, 9))
def test_exif_orientation(project, orientation):
    exif = Image.Exif()
    exif.endian = "<>"[orientation % 2]
    exif[0x010F] = "a tag before the orientation"
    exif[0x0112] = orientation
    for name, slack in (("turned.jpg", JPEG_SLACK), ("turned.png", 0)):
        photo(project).save(project.folder / name, exif=exif)
        assert_close(stored(project, name), as_shown(project, name), slack)


@pytest.mark.parametrize("extension", ["png", "jpg", "gif", "bmp", "tga", "ppm"])
def test_a_cut_file_is_refused(project, extension):
    path = project.folder / f"cut.{extension}"
    photo(project).save(path)
    whole = path.read_bytes()
    for size in (len(whole) // 2, len(whole) - 40):
        path.write_bytes(whole[:size])
        said = project.run("rom", path.name, "-o", "x.bin", status=1).stderr
        assert path.name in said and "cut short" in said
        assert not (project.folder / "x.bin").exists()


def test_content_decides_the_format(project):
    photo(project).save(project.folder / "really_png.jpg", "PNG")
    assert_close(stored(project, "really_png.jpg"), as_shown(project, "really_png.jpg"))
    photo(project).save(project.folder / "scan.png", "TIFF")
    said = project.run("rom", "scan.png", "-o", "y.bin", status=1).stderr
    assert "TIFF" in said and "magick scan.png scan-converted.png" in said


@pytest.mark.parametrize("width, height", [(10, 7), (50, 31), (9, 40), (41, 3)])
def test_area_is_the_exact_box_average(project, width, height):
    name = project.noise(WIDTH, HEIGHT)
    fine = project.pixels(name).repeat(height, axis=0).repeat(width, axis=1)
    sums = fine.reshape(height, HEIGHT, width, WIDTH, 3).sum(axis=(1, 3))
    got = stored(project, name, "--size", f"{width}x{height}", "--fit", "stretch")
    assert_close(got, (sums + WIDTH * HEIGHT // 2) // (WIDTH * HEIGHT))


def test_a_palette_is_as_good_as_pillows_median_cut(project):
    picture = photo(project)
    picture.save(project.folder / "photo.png")
    indices = stored(project, "photo.png", depth="palette4")
    palette = np.fromfile(project.folder / "x_palette.bin", np.uint8).reshape(-1, 3)
    wanted = np.array(picture).astype(int).reshape(-1, 3)
    pillows = np.array(picture.quantize(16).convert("RGB")).reshape(-1, 3)
    assert ((palette[indices] - wanted) ** 2).mean() <= ((pillows - wanted) ** 2).mean()


@pytest.mark.parametrize("name, form", [("rom.hex", "-intel"), ("rom.mif", "-mif")])
def test_srecord_reads_more_than_65536_words(project, name, form):
    picture = project.noise(300, 230)
    project.run("rom", picture, "-o", name, "--color-depth", "rgb332")
    tool(project.folder, "srec_cat", name, form, "-o", "back.bin", "-binary")
    back = np.fromfile(project.folder / "back.bin", np.uint8)
    assert_close(back, stored(project, picture, depth="rgb332"))
