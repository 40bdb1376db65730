"""`write`, `read`, `clear` and `swap` on a framebuffer, in every memory."""

import re

import numpy as np
import pytest

from support.tools import RELEASE, ROOT, tool

TINY = {
    "pixel_clock": "25MHz",
    "h": {"active": 32, "front": 2, "sync": 6, "back": 12},
    "v": {"active": 16, "front": 1, "sync": 1, "back": 5},
}
FAST = {"baud": 1_000_000, "idle": "100us"}
WRITE = {"write": {"x": "px", "y": "py", "data": "word", "enable": "put"}}
READ = {"read": {"x": "px", "y": "py", "enable": "get"}}
ALL = WRITE | READ | {"clear": "wipe"}
DOUBLE = {"buffers": 2, "swap": "flip"}


def design(bits, layer, **keys):
    widths = {"px": 6, "py": 5, "word": bits, "put": 1, "get": 1, "wipe": 1, "flip": 1, "ink": 1}
    inputs = {name: {"kind": "port", "width": width} for name, width in widths.items()}
    layers = [{"type": "framebuffer", "name": "canvas"} | layer]
    return {"timing": TINY, "color_depth": 24, "inputs": inputs, "layers": layers} | keys


ALONE = design(6, {"size": [14, 6], "scale": 2, "at": [3, 1], "color_depth": 8} | WRITE)
# Two banks, so that a read takes two ticks.
SHARED = design(
    16,
    {"size": [45, 14], "at": [-5, 1], "color_depth": 16} | ALL | DOUBLE,
    clock="50MHz",
    uart=FAST,
    cursor={"paint": "px(5)", "right": "px(4)", "size": 2},
)
# The brush must get its turn although the upload, and then the port, had the last.
SINGLE = design(
    8, {"size": [13, 5], "scale": 2, "color_depth": 8} | ALL, uart=FAST, cursor={"paint": "ink"}
)
# With two writers, a word reaches the memory in the clock in which the next read is served.
WATCHED = design(8, {"size": [13, 5]} | READ, uart=FAST, cursor={"paint": "ink"})
SRAM = {"kind": "sram", "access": "30ns"}
DESIGNS = {
    "shared_block": (SHARED, "both"),
    "single_block": (SINGLE, "verilog"),
    "sram_of_two_pixels_a_word": (
        design(
            8,
            {"size": [14, 5], "scale": 2, "color_depth": 8, "memory": SRAM, "scroll": ["px", "py"]}
            | ALL
            | DOUBLE,
            cursor={"size": 3, "start": [10, 1]},
            uart=FAST | {"baud": 500_000},
        ),
        "both",
    ),
    "aligned_sram_of_three_words_a_pixel": (
        design(
            24,
            {"size": [5, 3], "scale": 4, "memory": SRAM | {"width": 8, "layout": "aligned"}} | ALL,
            clock="50MHz",
        ),
        "verilog",
    ),
    "logic_under_a_window_by_expressions": (
        design(
            3,
            {"size": [7, 5], "at": [2, 2], "color_depth": 3, "memory": "lut", "pipeline": ["blur"]}
            | {
                "write": {
                    "x": "px - 1 & 7",
                    "y": "py",
                    "data": "~word",
                    "enable": "put and not get",
                }
            }
            | {"read": {"x": 6, "y": "py", "enable": "get"}, "clear": "wipe or rst"},
        ),
        "verilog",
    ),
}


@pytest.mark.parametrize("name", DESIGNS)
def test_check_drives_the_port(project, name):
    spec, language = DESIGNS[name]
    project.run(project.spec(**spec), "-o", "out")
    project.program = RELEASE
    said = project.run("check", "spec.yaml", "--hdl", "out", "--lang", language).stdout
    swaps = r", \d+ swaps" if "swap" in spec["layers"][0] else ""
    assert re.search(rf"'canvas' through \d+ writes, \d+ reads, \d+ clears{swaps}\n", said), said
    assert ("beside the port" in said) == ("uart" in spec)


@pytest.mark.parametrize(
    "spec, old, new, complaint",
    [
        (ALONE, r"px < 6'd14 && ", "px < 6'd15 && ", "wrong pixel"),
        (WATCHED, r"collides_d1 \? written_d1", "(collides_d1 && rst) ? written_d1", "a read of"),
        (SINGLE, r"\(!read_waiting \|\| port_read_ready\)", "1'b1", "a read"),
        (SHARED, r"swap_due && sample", "swap_due && (sample || rows)", "swaps its buffers"),
        (SHARED, r"clearing \? 16'd0", "clearing ? 16'h8000", "wrong pixel|a read of"),
    ],
)
def test_check_rejects_a_broken_port(project, spec, old, new, complaint):
    project.program = RELEASE
    project.run(project.spec(**spec), "-o", "out", "--lang", "verilog")
    path = project.folder / "out/verilog/demo_canvas.v"
    text, count = re.subn(old, new, path.read_text())
    assert count == 1
    path.write_text(text)
    said = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1).stderr
    assert re.search(f"the Verilog is wrong: .*({complaint})", said), said


def test_odd_shapes_and_constants_are_lint_clean(project):
    def layer(name, size, **keys):
        return {"type": "framebuffer", "name": name, "size": size, "color_depth": 8} | keys

    fixed = {"x": 0, "y": 0, "enable": 1}
    layers = [
        layer("dot", [1, 1], **ALL, **DOUBLE),
        layer("row", [9, 1], **ALL),
        layer("column", [1, 9], **ALL, memory={"layout": "aligned"}),
        layer("fixed", [4, 4], write=fixed | {"data": 5}, read=fixed, clear=1),
        layer("never", [4, 4], write=fixed | {"data": 5, "x": 9}, read=fixed | {"enable": 0}),
        layer("table", [4, 4], file=project.noise(4, 4), **READ),
        layer("wiped", [4, 4], file=project.noise(4, 4), clear="wipe", **DOUBLE),
    ]
    outputs = {f"{each['name']}_word": f"{each['name']}.data" for each in layers[:-1]}
    project.run("lint", project.spec(**design(8, {}, layers=layers, outputs=outputs)))


def test_reading_back_is_block_ram_of_the_size_foreseen(project):
    spec = design(2, {"size": [48, 32], "color_depth": "gray2"} | ALL | DOUBLE, color_depth=3)
    spec |= {
        "inputs": None,
        "board": "go-board",
        "uart": {"protocol": "none"},
        "leds": "canvas.data",
    }
    bits = {"px": "5:0", "py": "7:3", "word": "1:0", "put": 2, "get": 3, "wipe": 4, "flip": 5}
    spec["signals"] = {name: f"uart.data({part})" for name, part in bits.items()}
    report = project.generate(**spec)
    assert [(each["words"], each["bits"]) for each in report["memories"]] == [(3072, 2)]
    assert report["board"]["ram_blocks"] == 2
    folder = project.folder / "out/verilog"
    read = f"read_verilog {' '.join((folder / 'files.f').read_text().split())}"
    for flow, cell, count in (
        ("synth_ice40", "SB_RAM40_4K", 2),
        ("synth_gowin", "S?DP", 1),
        ("synth_ecp5", "DP16KD", 1),
        ("synth_xilinx -flatten", "RAMB18", 1),
    ):
        said = tool(folder, "yosys", "-p", f"{read}; {flow} -top demo -run :map_ffram; stat")
        cells = said[said.rindex("=== demo ===") :]
        lines = [line.split() for line in cells.splitlines() if re.search(cell, line)]
        assert [int(word) for line in lines for word in line if word.isdigit()] == [count], cells
        assert not re.search(r"\$mem", cells), flow


def test_both_buffers_start_with_the_file(project):
    picture = project.random.integers(0, 256, (3, 5, 3))
    spec = design(24, {"file": project.picture("first.png", picture)} | WRITE | DOUBLE)
    assert (project.preview(**spec)[:3, :5] == picture).all()
    project.generate(**spec)
    stored = (project.folder / "out/verilog/demo_canvas_ram.mem").read_text().split()
    words = [f"{r:02x}{g:02x}{b:02x}" for r, g, b in picture.reshape(-1, 3)]
    assert stored[:30:2] == stored[1:30:2] == words


def test_a_memory_that_is_read_keeps_every_bit(project):
    for keys, bits in ((WRITE, 3), (WRITE | READ, 16)):
        report = project.generate(**design(16, {"color_depth": 16} | keys, color_depth=3))
        assert [memory["bits"] for memory in report["memories"]] == [bits]


def test_a_framebuffer_that_stays_blank_gets_a_warning(project):
    file = project.noise(4, 4)
    for keys, warns in (
        ({}, 1),
        (READ, 1),
        ({"clear": "wipe"}, 1),
        (WRITE, 0),
        ({"file": file}, 0),
    ):
        said = project.run(project.spec(**design(8, keys)), "-o", "out").stderr
        assert said.count("warning: nothing writes to this framebuffer") == warns


def test_one_enable_for_reads_and_writes_gets_a_warning(project):
    inputs = {"v": {"kind": "port", "width": 2}}
    write = {"x": "v", "y": "v", "data": "v", "enable": "v[0]"}
    for enable, warns in (("v[0]", True), ("v[1]", False)):
        read = {"x": "v", "y": "v", "enable": enable}
        layers = [{"type": "framebuffer", "write": write, "read": read}]
        said = project.run(project.spec(inputs=inputs, layers=layers)).stderr
        assert ("enables 'write' too" in said) == warns


@pytest.mark.parametrize(
    "keys, phrase",
    [
        ("write: {x: v, y: v, data: v, enable: go}", "has 8 bits, but 'v' has 9; take a slice"),
        ("write: {x: v, y: v, data: v(7:0) + 1, enable: go}", "has 8 bits"),
        ("write: {x: v, y: v, data: go}", "needs 'enable'"),
        ("read: {x: v, y: v, enable: v}", "'enable' needs a signal of 1 bit"),
        ("read: {x: v, y: v, data: v, enable: go}", "unknown key 'data'"),
        ("write: {x: v, y: v, data: -1, enable: go}", "this is -1, but a signal is never negative"),
        ("write: {x: v, y: v, data: 1, enable: true}", "write 1 or 0"),
        ("buffers: 2", "add 'swap: SIGNAL'"),
        ("swap: go", "add 'buffers: 2'"),
        ("scroll: [v, 0]\n    memory: sram\n    size: [7, 4]", "make it 8 in place of 7"),
        ("buffers: 3", "from 1 to 2"),
    ],
)
def test_refusals(project, keys, phrase):
    start = "timing: 640x480@60\ninputs: {go: port, v: {kind: port, width: 9}}\nlayers:\n"
    layer = f"  - type: framebuffer\n    color_depth: rgb332\n    {keys}\n"
    project.refused(start + layer, 6, phrase)


def test_a_streams_memory_is_no_framebuffer_to_the_uart(project):
    stream = {"type": "stream", "size": [4, 4]}
    project.generate(timing=TINY, uart=FAST, layers=[stream, {"type": "framebuffer"}])
    said = project.run(project.spec(timing=TINY, uart=FAST, layers=[stream]), status=1).stderr
    assert "needs a layer to write to" in said


def test_the_mandelbrot_example_draws_the_set(project):
    """Against floating point, which differs only near the set's edge."""
    project.program = RELEASE
    spec = ROOT / "specs/mandelbrot/mandelbrot.yaml"
    mode = "timing={pixel_clock: 25MHz, h: {active: 160, front: 4, sync: 4, back: 8},"
    mode += " v: {active: 120, front: 2, sync: 2, back: 4}}"
    changes = ["--set", mode, "--set", "layers.0.scale=1", "--set", "layers.1.at=[0, 119]"]
    project.run("sim", spec, *changes, "--headless", "--frames", 40, "-o", "seen.png")
    y, x = np.mgrid[:119, :160]
    z = c = (-3046 + 88 * (x - 64) + 1j * (540 - 88 * (y - 64))) / 4096
    inside = abs(z) < 2
    for _ in range(63):
        z = np.where(inside, z * z + c, z)
        inside &= abs(z) < 2
    black = ~project.pixels("seen.png")[:119].any(axis=2)
    assert inside.sum() > 3000 and (black != inside).mean() < 0.005
