"""Text layers and seven segments."""

from pathlib import Path

import numpy as np
import pytest

DEJAVU = Path("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf")
PORTS = {"n": {"kind": "port", "width": 10}, "big": {"kind": "port", "width": 32}}
WIDE = {
    "pixel_clock": "25MHz",
    "h": {"active": 200, "front": 8, "sync": 16, "back": 16},
    "v": {"active": 80, "front": 1, "sync": 1, "back": 1},
}


def ink(project, text, *arguments, **keys):
    layer = {"type": "text", "text": text} | keys
    return project.preview(*arguments, timing=WIDE, inputs=PORTS, layers=[layer])[..., 0] > 0


def test_a_bdf_font_comes_out_exactly(project):
    glyphs = {"A": ["A0", "40"], "ñ": ["E0", "20"]}
    lines = ["STARTFONT 2.1", "FONTBOUNDINGBOX 3 2 0 0", "CHARS 2"]
    for character, rows in glyphs.items():
        lines += ["STARTCHAR c", f"ENCODING {ord(character)}", "DWIDTH 3 0", "BBX 3 2 0 0"]
        lines += ["BITMAP", *rows, "ENDCHAR"]
    (project.folder / "tiny.bdf").write_text("\n".join(lines) + "\nENDFONT\n")
    got = ink(project, "Añ\nñ", font="tiny.bdf")
    wanted = [[1, 0, 1, 1, 1, 1], [0, 1, 0, 0, 0, 1], [1, 1, 1, 0, 0, 0], [0, 0, 1, 0, 0, 0]]
    assert got[:4, :6].astype(int).tolist() == wanted and got.sum() == np.sum(wanted)


@pytest.mark.parametrize(
    "text, value, plain",
    [
        ("[{n}]", 7, "[   7]"),
        ("[{n}]", 0, "[   0]"),
        ("[{n}]", 1002, "[1002]"),
        ("{n[5:0]:02} {n:02d} {n[3:0]:03x} {n[0]:03}", 11, "11 0011 00B 001"),
        ("{n:x} {n[3:0]} {n(9)}", 0x2B, "02B 11 0"),
    ],
)
def test_values_read_as_the_same_text_would(project, text, value, plain):
    assert (ink(project, text, "--input", f"n={value}") == ink(project, plain)).all()


@pytest.mark.parametrize("form", ["2", "00", "011", "02q", "0" + "9" * 30])
def test_a_wrong_format_is_told_the_right_ones(project, form):
    spec = 'timing: 640x480\ninputs: {n: port}\nlayers: [{type: text, text: "{n:%s}"}]' % form
    project.refused(spec, 3, "unknown format", "{n:02}")


def test_combining_accents_read_as_accented_letters(project):
    assert (ink(project, "n\u0303 A\u0301 x\u0307") == ink(project, "ñ Á ẋ")).all()


def test_a_block_scalar_adds_no_empty_line(project):
    assert ink(project, "a\nb\n", background="red").sum() == 6 * 24


def test_only_the_glyphs_used_are_stored(project):
    layer = {"type": "text", "text": "abcab cab", "font": "8x16", "memory": "block"}
    memory = project.generate(layers=[layer])["memories"][0]
    assert (memory["words"], memory["bits"]) == (4 * 16, 8)


def test_a_missing_glyph_is_named(project):
    said = project.run(project.spec(layers=[{"type": "text", "text": "a漢"}])).stderr
    assert "warning" in said and "漢 (U+6F22)" in said


def test_values_and_long_texts_in_hardware(project):
    page = "\n".join(f"{row} The quick brown fox {{n}}" for row in range(6))
    layers = [
        {"type": "text", "text": page, "background": "navy"},
        {"type": "text", "text": "{big} {big:x}", "at": [-3, 66], "font": "8x16", "memory": "lut"},
        {"type": "text", "text": "{n:05} {n[1:0]:02} {n[4:0]:03x}", "at": [90, 40], "color": "red"},
        {"type": "text", "text": "{n}\n{n}", "size": [15, 5], "at": [170, 0]},
    ]
    project.check(timing=WIDE, inputs=PORTS, layers=layers)


@pytest.mark.skipif(not DEJAVU.exists(), reason="fonts-dejavu-core is not installed")
def test_truetype_is_proportional_and_works_at_any_size(project):
    def width(text):
        return np.flatnonzero(ink(project, text, font=str(DEJAVU)).any(axis=0)).max()

    assert width("WWWW") > 2 * width("iiii")
    layers = [
        {"type": "text", "text": "Wi {n[4:0]}", "font": str(DEJAVU), "font_size": size}
        for size in (70, 13)
    ]
    project.check(timing=WIDE, inputs=PORTS, layers=layers)


def test_labels_stay_inside_comments(project):
    words = '*/ "; \\\n-- `x $y\nendmodule end; // synthesis translate_off verilator lint_off'
    project.generate(layers=[{"type": "text", "text": words}])
    project.run("lint", "out")
    for source in (project.folder / "out").glob("v*/demo*.v*"):
        assert "_off" not in source.read_text() and "`x" not in source.read_text()


@pytest.mark.parametrize(
    "display",
    [
        {"value": "big", "digits": 10, "base": 10},
        {"value": "n", "digits": 3, "base": 10, "drive": "multiplexed", "refresh": "50kHz"},
        {"value": "n[4:0]", "base": 10, "drive": "multiplexed", "refresh": "1MHz"},
        {"value": "n[2:0]", "digits": 1, "drive": "multiplexed"},
    ],
)
def test_seven_segments(project, display):
    assert "off the seven segments" in project.check(inputs=PORTS, seven_segment=display).stdout


def test_check_sees_the_wrong_base(project):
    project.generate(inputs=PORTS, seven_segment={"value": "n", "digits": 3, "base": 16})
    spec = project.spec(inputs=PORTS, seven_segment={"value": "n", "digits": 3, "base": 10})
    said = project.run("check", spec, "--hdl", "out", "--lang", "verilog", status=1).stderr
    assert "seven-segment digit" in said
