"""What a newcomer to sprites, the camera and the scope gets wrong, and is told."""

import re

import pytest
import yaml
from support.camera import camera_pins
from support.project import ports


def told(project, layer, status=0):
    project.picture("a.png", project.random.integers(0, 256, (8, 8, 3)))
    layer = yaml.safe_load("{" + layer.replace("IMAGE", "type: image, file: a.png") + "}")
    spec = project.spec(inputs=ports(b=1, p=6), layers=[layer])
    return project.run("preview", spec, "-o", "preview.png", status=status).stderr


@pytest.mark.parametrize(
    "layer, phrase",
    [
        ("IMAGE, at: [p, 0], copies: [{at: [0, 0]}, {at: [9, 0]}]", "has its own 'at'"),
        ("IMAGE, when: b, copies: [{when: p(0)}, {when: p(1)}]", "has its own 'when'"),
        ("IMAGE, unless: b, copies: [{unless: p(0)}]", "has its own 'unless'"),
        ("IMAGE, frames: 4, frame: 4", "from 0 to 3, so with '4' nothing shows"),
        ("IMAGE, frames: 4, copies: [{frame: p}, {frame: p + 4}]", "with 'p + 4' nothing shows"),
        ("IMAGE, frame: p", "any 'frame' but 0 hides the picture; set 'frames'"),
        ("IMAGE, frames: 4", "only the first ever shows"),
        ("IMAGE, frames: 4, copies: [{}, {at: [9, 0]}]", "only the first ever shows"),
        ("IMAGE, frames: all, animate: 2", "a.png is no animated GIF"),
        ("type: scope, signal: p, range: [100, 200]", "a level line at the edge"),
        ("type: scope, signal: p, range: [-32, 31]", "add 'signed: true'"),
    ],
)
def test_a_key_that_cannot_work_gets_one_warning(project, layer, phrase):
    said = told(project, layer)
    assert said.count("warning:") == 1 and phrase in said


@pytest.mark.parametrize(
    "layer",
    [
        "IMAGE, at: [p, 0], when: b, copies: [{at: [0, 0]}, {when: p(0)}]",
        "IMAGE, frames: 4, frame: 3",
        "IMAGE, frames: 4, frame: 0",
        "IMAGE, frame: 0",
        "IMAGE, frames: 4, copies: [{}, {frame: p}]",
        "IMAGE, frames: 4, animate: 2, copies: [{frame: 1}]",
        "type: scope, signal: p, range: [-32, 31], signed: true",
        "type: scope, signal: p, range: [-64, 64]",
        "type: scope, signal: p, range: [-2, 20]",
        "type: scope, signal: b, range: [-1, 2]",
    ],
)
def test_its_right_use_gets_none(project, layer):
    assert "warning:" not in told(project, layer)


@pytest.mark.parametrize(
    "layer, phrase",
    [
        ("type: sprite", "did you mean 'image'?"),
        ("IMAGE, colour-key: magenta", "did you mean 'transparent'?"),
        ("IMAGE, flip: b", "did you mean 'flip_x'?"),
        ("IMAGE, copies: [{x: 1}]", "did you mean 'at'?"),
        ("type: scope, y: p", "did you mean 'signal'?"),
        ("type: scope, signal: p, trigger: falling", "write 'trigger: {edge: falling}'"),
        ("type: plot, source: p, y: p", "'{type: scope, signal: p}'"),
    ],
)
def test_a_wrong_guess_leads_to_the_right_key(project, layer, phrase):
    assert phrase in told(project, layer, status=1)


@pytest.mark.parametrize(
    "x, p, advice",
    [
        ("p - 8", 5, '{signal: "p", offset: -8}'),
        ("p * 2 - 9", 3, '{signal: "p * 2", offset: -9}'),
        ("40 - p", 43, '{signal: "(40 - p) + 23", offset: -23}'),
        ("p - b - 4", 1, '{signal: "(p - b - 4) + 5", offset: -5}'),
    ],
)
def test_the_advice_on_a_negative_position_slides_it_off_the_edge(project, x, p, advice):
    assert advice in told(project, f"IMAGE, at: [{x}, 0]", status=1)

    def shown(x):
        layers = [{"type": "image", "file": "a.png", "at": [x, 0]}]
        return project.preview("--input", f"p={p}", inputs=ports(b=1, p=6), layers=layers)

    assert (shown(yaml.safe_load(advice)) == shown(-3)).all()


def test_a_camera_that_cannot_work_without_a_pin(project):
    def warned(pins):
        layer = {"type": "camera", "name": "cam", "sensor": "ov7670", "size": [16, 12]}
        spec = project.spec(board="de10-lite", timing="640x480@60", pins=pins, layers=[layer])
        return re.findall(r"warning: 'cam_(\w+)' has no pin", project.run(spec).stderr)

    inputs = {f"cam_{n}": camera_pins()[f"cam_{n}"] for n in ("pclk", "vsync", "href", "data")}
    assert warned(inputs) == ["xclk", "scl", "sda"]
    assert warned(inputs | {"cam_xclk": []}) == ["scl", "sda"]
