"""Each mistake in a spec gets its place, its cause and a way out."""

import pytest

START = "timing: 640x480@60\n"
SWITCHES = START + "inputs: {sw: {kind: switch, width: 4}}\n"
TIGHT = (
    "timing:\n  pixel_clock: 1MHz\n  h: {active: 8, front: 0, sync: %d, back: 0}\n"
    "  v: {active: 8, front: 0, sync: %d, back: 0}\n"
)


def layer(keys, start=START):
    return f"{start}layers:\n  - {{{keys}}}\n"


MISTAKES = [
    ("", "1:1", "needs a 'timing'"),
    ("- a\n", "1:1", "a spec is a map"),
    (START + "backgrond: red\n", "2:1", "did you mean 'background'?"),
    (
        layer("type: framebuffer, memory: sdram"),
        "3:33",
        "'sram'? The choices are block, lut or sram",
    ),
    (START + "uarts: 9600\n", "2:1", "did you mean 'uart'? The choices are name, timing,"),
    (START + "colour_depth: 8\ncolor_depth: 8\n", "3:1", "twice"),
    (START + "background: #ff0000\n", "2", "put the value in quotes"),
    (START + "background: gren\n", "2:13", "did you mean 'green'?"),
    (START + "background: [1, 2, 300]\n", "2:20", "each from 0 to 255"),
    (START + "clock: 33MHz\n", "2:8", "25.175 MHz, 50.35 MHz"),
    (START + "clock: 50\n", "2:8", "did you mean 50MHz?"),
    (START + "color_depth: gray4\n", "2:14", "must be RGB"),
    (START + "name: entity\n", "2:7", "reserved"),
    (START + "name: de\n", "2:7", "try 'de_top'"),
    (START + "output: lcd\n", "2:9", "use vga, dvi, matrix or stream"),
    ("timing: {pixel_clock: 1MHz, h: {active: 8}}\n", "1:32", "needs 'front'"),
    (START + "layers: {type: rect}\n", "2:9", "start each item with '- '"),
    (layer("size: [1, 1]"), "3:5", "needs a 'type'"),
    (layer("type: imgae"), "3:12", "did you mean 'image'?"),
    (layer("type: image"), "3:5", "an image layer needs 'file'"),
    (layer("type: image, file: gone.png"), "3:25", "relative to the spec"),
    (layer("type: rect, scale: 257"), "3:25", "from 1 to 256, not '257'"),
    (layer("type: rect, size: [0, 5]"), "3:25", "from 1 to 16384"),
    (layer("type: rect, size: [9000, 9000]"), "3:24", "past the limits"),
    (layer("type: rect, at: middle"), "3:22", "[x, y] or center"),
    (layer("type: rect, name: a b"), "3:24", "try 'a_b'"),
    (layer("type: rect, name: a") + "  - {type: rect, name: A}\n", "4:24", "line 3"),
    (layer("type: pattern, pattern: bar"), "3:30", "did you mean 'bars'?"),
    (layer("type: rect, at: [-1, 0], pipeline: [blur]"), "3:22", "wholly on screen"),
    (layer("type: rect, at: [sw, 0], pipeline: [blur]", SWITCHES), "4:22", "fixed place"),
    (layer("type: text, text: 'a {b'"), "3:24", "write {{ for a plain brace"),
    (layer("type: text, text: '{sw:o}'", SWITCHES), "4:24", "{sw:x} for hex"),
    (layer("type: text, text: a, font: 9x9"), "3:33", "6x12 or 8x16"),
    (START + "layers:\n" + "  - rect\n" * 1025, "3:3", "the limit is 1024"),
    (
        START + "layers:\n" + "  - {type: image, file: gone.png, size: [4096, 4096]}\n" * 33,
        "35",
        "which is the limit",
    ),
    (START + "pipeline: [sobl]\n", "2:12", "did you mean 'sobel'?"),
    (START + "pipeline: [brightness]\n", "2:12", "needs 'offset'"),
    (START + "pipeline:\n  - sobel:\n    when: a\n", "4:5", "indent a filter's options"),
    (START + "pipeline:\n  - gamma: 2,2\n", "3:12", "decimal point"),
    (START + "pipeline:\n  - lut: [1, 2]\n", "3:10", "256 values, not this list of 2"),
    (START + "pipeline:\n  - convolve: [[1, 2], [3, 4]]\n", "3:15", "3x3 or 5x5"),
    (START + "pipeline:\n  - convolve: [[1,2,3], [1,2], [1,2,3]]\n", "3:25", "row 2 has 2"),
    (START + "pipeline:\n  - invert: {when: key}\n", "3:20", "declare it under 'inputs'"),
    (SWITCHES + "pipeline:\n  - invert: {when: sw(4)}\n", "4:20", "bits 3 to 0"),
    (SWITCHES + "pipeline:\n  - invert: {when: sw}\n", "4:20", "pick one, as in sw[0]"),
    (SWITCHES + "pipeline:\n  - threshold: sw\n", "4:16", "8 bits, but 'sw' has 4"),
    (SWITCHES + "leds: sw[1:3]\n", "3:7", "the higher bit first"),
    (SWITCHES + "background: sw\n", "3:13", "12 bits, but 'sw' has 4"),
    (SWITCHES + "seven_segment: {value: sw, base: 8}\n", "3:34", "10 or 16"),
    (START + "inputs: {navy: port}\n", "2:10", "means a colour"),
    (START + "inputs: {HSync: port}\n", "2:10", "already has a port"),
    (START + "inputs: {leds: port}\nleds: leds\n", "2:10", "already has a port"),
    (START + "inputs:\n  go: port\n  Go: port\n", "4:3", "letter case"),
    (START + "inputs: {a: {kind: port, debounce: 1ms}}\n", "2:36", "not debounced"),
    (TIGHT % (1, 9) + "pipeline: [blur]\n", "5:12", "10 pixel times a line"),
    (TIGHT % (1, 1) + "inputs: {a: port}\nlayers: [{type: rect, when: a}]\n", "6:10", "add 1"),
]


@pytest.mark.parametrize("text, place, phrase", MISTAKES, ids=[row[2] for row in MISTAKES])
def test_mistake(project, text, place, phrase):
    project.refused(text, place, phrase)


def test_the_source_line_and_a_caret_are_shown(project):
    said = project.refused(START + "background: ñ\nclock: fast\n", "3:8")
    assert "    3 | clock: fast\n      |        ^\n" in said


def test_a_flood_of_mistakes_is_cut_short(project):
    said = project.refused(START + "".join(f"key{n}: 1\n" for n in range(500)), "2:1")
    assert said.count(": error: ") == 20 and "further errors are not shown" in said


def test_several_mistakes_are_reported_at_once(project):
    text = layer("type: rect, scale: 0") + "  - {type: rect, colr: red}\npipeline: [blurr]\n"
    assert project.refused(text, "3").count(": error: ") == 3
