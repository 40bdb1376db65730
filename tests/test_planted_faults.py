"""`check` must find faults that show only after a reset, at a boundary, or in an odd packet.
The mode is a real one, in which `check` has time for only the cases that it always runs."""

import re

import pytest
from support.tools import RELEASE

KEYS = ("up", "down", "left", "right")
CANVAS = [{"type": "framebuffer", "size": [40, 30], "color_depth": "rgb332"}]
DESIGNS = {
    "cursor": {
        "inputs": {key: "port" for key in KEYS},
        "cursor": {key: key for key in KEYS} | {"every": 3},
        "layers": CANVAS,
    },
    "raw": {"uart": {"baud": 1_000_000, "bits": 5}, "layers": CANVAS},
    "framed": {"uart": {"protocol": "framed"}, "layers": CANVAS},
    "sprite": {
        "background": "navy",
        "inputs": {
            name: {"kind": "port", "width": width}
            for name, width in (("px", 11), ("py", 9), ("pose", 6))
        },
        "layers": [
            {"type": "image", "name": "sprite", "file": "sheet.png", "at": ["px", "py"]}
            | {"frames": 12, "frame": "pose"}
        ],
    },
}


def not_cleared(register):
    return {
        "verilog": (rf"if \(rst\)(?= (begin\s+)?{register} +<=)", "if (rst && 1'b0)"),
        "vhdl": (rf"if rst = '1'(?= then\s+{register} +<=)", "if false"),
    }


def x_without(bit):
    kept = 2**11 - 1 - bit
    return {
        "verilog": (r"(?<=, )px_sampled(?=\})", f"px_sampled & 11'd{kept}"),
        "vhdl": (r"(?<=resize\()px_sampled", f"px_sampled and to_unsigned({kept}, 11)"),
    }


def both(old, new):
    return {"verilog": (old, new), "vhdl": (old, new)}


# The design, the module, the change in each language, and what `check` must say.
FAULTS = {
    "cursor's x is not reset": ("cursor", "cursor", not_cleared("x(_i)?"), "wrong pixel"),
    "cursor's pace is not reset": ("cursor", "cursor", not_cleared("frames_waited"), "wrong pixel"),
    "upload address is not reset": (
        "raw",
        "raw_loader",
        both(r"(clear +<?=) rst (\|\||or) ", r"\1 "),
        "wrong pixel",
    ),
    "frame 12 of 12 shows": (
        "sprite",
        "sprite",
        both(r"pose_sampled < ", "pose_sampled <= "),
        "pose=12\n",
    ),
    "x wraps at 512": ("sprite", "sprite", x_without(512), "wrong pixel"),
    "x wraps at 1024, off the screen": ("sprite", "sprite", x_without(1024), "wrong pixel"),
    "version is not checked": (
        "framed",
        "packet_loader",
        {
            "verilog": ("decoded != VERSION", "decoded != VERSION && 1'b0"),
            "vhdl": ("decoded /= VERSION", "false"),
        },
        "reply|not sent",
    ),
    "packet's coding is not checked": (
        "framed",
        "packet_loader",
        both(r"at_code (&&|and) has_header", "has_header"),
        "reply|not sent",
    ),
}


def generate(project, design, language):
    project.program = RELEASE
    project.picture("sheet.png", project.random.integers(0, 256, (4, 48, 3)))
    spec = project.spec(timing="640x480@60", **DESIGNS[design])
    project.run(spec, "-o", "out", "--lang", language)


@pytest.mark.parametrize("design", DESIGNS)
def test_the_right_design_passes(project, design):
    generate(project, design, "verilog")
    said = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog").stdout
    assert "match the model" in said and "points of a frame" not in said


@pytest.mark.parametrize("language, suffix", [("verilog", "v"), ("vhdl", "vhd")])
@pytest.mark.parametrize("fault", FAULTS)
def test_check_catches(project, fault, language, suffix):
    design, module, changes, complaint = FAULTS[fault]
    generate(project, design, language)
    path = project.folder / "out" / language / f"demo_{module}.{suffix}"
    text, count = re.subn(*changes[language], path.read_text())
    assert count
    path.write_text(text)
    said = project.run("check", "spec.yaml", "--hdl", "out", "--lang", language, status=1).stderr
    assert "is wrong: " in said and re.search(complaint, said), said
