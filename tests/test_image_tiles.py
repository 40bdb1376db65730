"""Images with `memory.layout: tiles`."""

import numpy as np
import pytest
from support.tools import RELEASE

TILES = {"memory": {"layout": "tiles"}}
INPUTS = {"sw": {"kind": "port", "width": 6}}


def mosaic(project, width, height, channels=3):
    """Three tiles in any order."""
    tiles = project.random.integers(0, 256, (3, 8, 8, channels))
    rows = project.random.integers(0, 3, (height // 8 + 1, width // 8 + 1))
    pixels = np.vstack([np.hstack(tiles[row]) for row in rows])[:height, :width]
    return {"type": "image", "file": project.picture(f"{width}x{height}.png", pixels)}


def shapes(report):
    return sorted((memory["words"], memory["bits"]) for memory in report["memories"])


def test_each_different_tile_is_stored_once(project):
    layers = [mosaic(project, 56, 40) | TILES]
    assert shapes(project.generate(color_depth=12, layers=layers)) == [(35, 2), (3 * 64, 12)]


def test_tiles_that_look_alike_on_the_pins_are_one_and_need_no_map(project):
    file = project.picture("grain.png", project.random.integers(64, 80, (24, 32, 3)))
    layers = [{"type": "image", "file": file, "color_depth": 24} | TILES]
    assert shapes(project.generate(color_depth=12, layers=layers)) == [(64, 12)]


def test_the_hardware_shows_the_same_picture_as_a_packed_one(project):
    project.program = RELEASE
    sheet = {"frames": [2, 3], "frame": "sw[2:0]", "flip_y": "sw[3]"}
    copies = [{"at": ["sw", 30]}, {"at": [40, "sw"], "flip_x": "sw[4]", "frame": "sw[1:0]"}]
    layers = [
        mosaic(project, 61, 43) | {"at": [-3, 2], "scroll": ["sw", 5], "flip_x": True},
        mosaic(project, 22, 27, 4) | sheet | {"scale": 2, "color_depth": "palette3"},
        mosaic(project, 33, 10, 4) | {"frames": 3, "animate": 1, "copies": copies},
        mosaic(project, 5, 3) | {"at": [50, 1], "color_depth": "gray2"},
    ]
    keys = {"color_depth": "rgb343", "inputs": INPUTS}
    tiled = [layer | TILES for layer in layers]
    pictures = [project.preview("--input", "sw=28", layers=x, **keys) for x in (layers, tiled)]
    assert np.array_equal(*pictures)
    project.check(layers=tiled, **keys)


def test_a_picture_that_never_repeats_gets_a_warning(project):
    layers = [{"type": "image", "file": project.noise(16, 16)} | TILES]
    said = project.run(project.spec(layers=layers), "-o", "out").stderr
    assert "4 of this picture's 4 tiles are different" in said
    assert not project.run(project.spec(layers=[mosaic(project, 32, 32) | TILES])).stderr


@pytest.mark.parametrize("kind", ["framebuffer", "console"])
def test_what_changes_cannot_be_tiles(project, kind):
    layer = f"{{type: {kind}, memory: {{layout: tiles}}}}"
    project.refused(f"timing: 640x480@60\nlayers: [{layer}]\n", 2, "aligned")


def test_the_advice_offers_tiles_only_where_they_fit(project):
    keys = {"board": "icebreaker", "timing": "640x480@60"}
    noise = {"type": "image", "file": project.noise(200, 160)}
    for layer, helps in ((mosaic(project, 200, 160), True), (noise, False)):
        said = project.run(project.spec(layers=[layer], **keys), "-o", "out", status=1).stderr
        assert "It fits if" in said and ("'memory: {layout: tiles}'" in said) == helps


def test_the_advice_joins_a_palette_to_tiles_and_to_a_scale(project):
    keys = {"board": "go-board", "timing": "640x480@60"}
    tiles = project.random.integers(0, 2, (150, 8, 8)) * 255
    rows = tiles[np.arange(30 * 40).reshape(30, 40) % 150].transpose(0, 2, 1, 3).reshape(240, 320)
    colors = project.random.integers(0, 256, (16, 3))
    drawing = project.picture("a.png", colors[(rows + np.arange(320) % 8 * 2) % 16])
    for file, way in (
        (drawing, "'memory: {layout: tiles}' with 'color_depth: palette4'"),
        (project.noise(240, 240), "'size: [120, 120]' with 'scale: 2' and 'color_depth: palette4'"),
    ):
        spec = project.spec(layers=[{"type": "image", "file": file}], **keys)
        assert way in project.run(spec, "-o", "out", status=1).stderr


@pytest.mark.parametrize(
    "slip, fix",
    [
        ("layout: tiles", "write 'memory: {layout: ...}'"),
        ("memory: tiles", "write {layout: tiles}"),
        ("palette: 16", "did you mean 'color_depth'"),
        ("color_depth: palette256", "palette8 has 256"),
    ],
)
def test_a_slip_in_saving_memory_leads_to_its_fix(project, slip, fix):
    layer = f"{{type: image, file: {project.noise(8, 8)}, {slip}}}"
    project.refused(f"timing: 640x480@60\nlayers: [{layer}]\n", 2, fix)
