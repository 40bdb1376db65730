"""The framebuffer, its SRAM, the UART and the cursor, under `preview` and `check`."""

import json
import re

import numpy as np
import pytest

from support.project import SMALL
from support.tools import tool

KEYS = ("up", "down", "left", "right", "paint")
FAST = {"baud": 2_500_000, "idle": "100us"}
TINY = {
    "pixel_clock": "25MHz",
    "h": {"active": 32, "front": 2, "sync": 6, "back": 12},
    "v": {"active": 16, "front": 1, "sync": 1, "back": 5},
}


def framebuffer(**keys):
    return {"type": "framebuffer", **keys}


def painter(bits, inputs=None, **keys):
    ports = {key: "port" for key in KEYS} | {"ink": {"kind": "port", "width": bits}}
    cursor = {key: key for key in KEYS} | {"color": "ink"} | keys
    return {"inputs": ports | (inputs or {}), "cursor": cursor}


def sram(access, **keys):
    return {"kind": "sram", "access": access, **keys}


def sliding(x, y):
    return [{"signal": "px", "offset": x}, {"signal": "py", "offset": y}]


PLACE = {"px": {"kind": "port", "width": 6}, "py": {"kind": "port", "width": 5}}
SIGNALS = {
    "color_depth": 8,
    "background": "uart.data",
    "leds": "uart.busy",
    "inputs": {"byte_out": {"kind": "port", "width": 8}, "go": "switch"},
    "uart": {
        "baud": 3_000_000,
        "protocol": "none",
        "parity": "odd",
        "stop_bits": 2,
        "send": {"data": "byte_out", "start": "go"},
    },
}
# Two pixels share a word, and reading takes every clock of a line.
SLOW_SRAM = {
    "clock": "50MHz",
    "uart": FAST | {"protocol": "framed"},
    "layers": [framebuffer(color_depth="rgb332", memory=sram("70ns"))],
    **painter(8, size=2),
}
# The inputs' last setting leaves this layer hidden.
SWITCHED = {"inputs": {"shown": "port"}, "uart": FAST, "layers": [framebuffer(when="shown")]}
DESIGNS = {
    "signals": SIGNALS,
    "slow_sram": SLOW_SRAM,
    "clipped_block": {
        "uart": FAST | {"parity": "even", "bits": 7},
        "layers": [framebuffer(size=[13, 7], scale=3, at=[-4, -2], color_depth="rgb565")],
        **painter(16, size=3, every=2),
    },
    "moving_sram_of_three_words_a_pixel": {
        "clock": "75MHz",
        "color_depth": 24,
        "uart": FAST,
        "layers": [
            framebuffer(size=[11, 5], scale=2, at=sliding(-9, -4), memory=sram("15ns", width=8))
        ],
        **painter(24, PLACE),
    },
    "queued_sram_with_a_palette_and_a_window": {
        "uart": FAST | {"baud": 3_000_000, "bits": 5},
        "layers": [
            framebuffer(
                size=[30, 9],
                color_depth="palette3",
                palette=["black", "red", "#08f", [9, 200, 70], "white"],
                memory=sram("70ns", layout="aligned"),
                pipeline=["blur"],
            )
        ],
    },
    "two_framebuffers": {
        "inputs": {"east": "switch", "ink": "switch"},
        "uart": FAST | {"protocol": "framed", "layer": "photo"},
        "cursor": {"right": "east", "paint": "ink", "color": "lime", "layer": "notes"},
        "layers": [
            framebuffer(name="photo", color_depth="gray4"),
            framebuffer(name="notes", size=[8, 4], color_depth=3, memory="lut"),
        ],
    },
    "matrix": {
        "timing": None,
        "clock": "25MHz",
        "output": {"kind": "matrix", "size": [24, 6], "refresh": "10kHz", "levels": 4},
        "uart": FAST | {"baud": 500_000},
        "layers": [framebuffer(size=[10, 6], color_depth="gray2", memory="sram")],
        **painter(2),
    },
}


def write(project, design):
    return project.spec(**({"timing": TINY} | design))


@pytest.mark.parametrize("name", DESIGNS)
def test_both_languages_match_the_model(project, name):
    said = project.run("check", write(project, DESIGNS[name])).stdout
    assert said.count("received 12 characters" if name == "signals" else "uploaded a picture") == 2
    assert ("transmitted" in said) == (name == "signals")


@pytest.mark.parametrize(
    "design, file, old, new, complaint",
    [
        (SIGNALS, "demo_serial.v", r"(STOP_BITS +)\(2\)", r"\1(1)", "uart.busy is 0"),
        (SIGNALS, "demo_uart_rx.v", "level && parity_ok", "(level || parity_ok)", "uart.valid"),
        (SIGNALS, "demo_uart_tx.v", r"\] <= data", "] <= ~data", "uart_tx"),
        (SLOW_SRAM, "demo_framebuffer.v", r"(TURN_CLOCKS +)\(2\)", r"\1(1)", "let go"),
        (SLOW_SRAM, "demo_framebuffer.v", r"(READ_CLOCKS +)\(4\)", r"\1(3)", "wrong pixel"),
        (SLOW_SRAM, "demo_packet_loader.v", "crc == RESIDUE", "crc != ~RESIDUE", "reply|damaged"),
        (SLOW_SRAM, "demo_brush.v", "STRIDE - LAST", "STRIDE", "wrong pixel"),
        (SWITCHED, "demo_raw_loader.v", "wr_data  = word", "wr_data  = ~word", "wrong pixel"),
    ],
)
def test_check_rejects_broken_hdl(project, design, file, old, new, complaint):
    project.run(write(project, design), "-o", "out", "--lang", "verilog")
    path = project.folder / "out/verilog" / file
    text, count = re.subn(old, new, path.read_text())
    assert count == 1
    path.write_text(text)
    said = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1).stderr
    assert re.search(f"the Verilog is wrong: .*({complaint})", said), said


def test_the_vhdl_runs_in_ghdl(project):
    project.run(write(project, SLOW_SRAM), "-o", "out", "--lang", "vhdl")
    folder = project.folder / "out/vhdl"
    ports = json.loads((project.folder / "out/report.json").read_text())["ports"]
    held = {"rst": "'0'", "clk": "clk", "sram_we_n": "we_n"}
    for port in ports:
        if port["direction"] == "in":
            held.setdefault(port["name"], "'1'" if port["width"] == 1 else "(others => '1')")
    (folder / "bench.vhd").write_text(
        "library ieee; use ieee.std_logic_1164.all; entity bench is end;"
        "architecture sim of bench is signal clk, we_n : std_logic := '0'; begin "
        "clk <= not clk after 10 ns;"
        'assert not falling_edge(we_n) report "pulse" severity note;'
        f"dut : entity work.demo port map ({', '.join(f'{k} => {v}' for k, v in held.items())});"
        "end;"
    )
    tool(folder, "ghdl", "-a", *(folder / "files.f").read_text().split(), "bench.vhd")
    # Three frames of 47.84 us, each of which paints 2x2 pixels.
    said = tool(folder, "ghdl", "--elab-run", "bench", "--stop-time=160us")
    assert said.count("pulse") == 12


def test_the_cursor_inverts_before_the_pipeline(project):
    picture = project.random.integers(0, 256, (6, 8, 3))
    layer = framebuffer(file=project.picture("first.png", picture), pipeline=[{"brightness": 40}])
    seen = project.preview(color_depth=24, layers=[layer], cursor={"size": 2})
    picture[3:5, 4:6] = 255 - picture[3:5, 4:6]
    assert (seen[:6, :8] == np.minimum(picture + 40, 255)).all()


def test_a_palette_starts_at_its_darkest_and_paints_its_nearest(project):
    layer = framebuffer(color_depth="palette2", palette=["white", "#102030", "#f00"])
    cursor = {"paint": "ink", "color": "darkred", "start": [0, 0]}
    seen = project.preview(
        "--input", "ink=1", color_depth=24, inputs={"ink": "port"}, layers=[layer], cursor=cursor
    )
    assert seen[0, :2].tolist() == [[0, 255, 255], [0x10, 0x20, 0x30]]


@pytest.mark.parametrize(
    "depth, width, words", [("rgb111", 16, 768), ("rgb332", 16, 1536), ("rgb888", 8, 12288)]
)
def test_pixels_share_sram_words(project, depth, width, words):
    layer = framebuffer(color_depth=depth, memory=sram("1ns", width=width, margin=0))
    report = project.generate(timing=SMALL, clock="100MHz", uart={}, layers=[layer])
    assert [(m["words"], m["bits"]) for m in report["memories"]] == [(words, width)]


@pytest.mark.parametrize(
    "depth, pipeline, bits", [("rgb565", [], 8), ("gray8", [], 3), ("rgb565", ["grayscale"], 16)]
)
def test_ram_keeps_only_the_bits_that_reach_the_pins(project, depth, pipeline, bits):
    layer = framebuffer(color_depth=depth, pipeline=pipeline)
    report = project.generate(timing=SMALL, color_depth="rgb332", uart={}, layers=[layer])
    assert [memory["bits"] for memory in report["memories"]] == [bits]


ONE = "layers: [{type: framebuffer, size: [16, 12]}]\n"
TWO = "layers: [{type: framebuffer, name: near}, {type: framebuffer, name: far}]\n"


@pytest.mark.parametrize(
    "text, line, phrase",
    [
        ("uart: {}\n", 2, "protocol: none"),
        ("cursor: {}\n", 2, "type: framebuffer"),
        (TWO + "uart: {}\n", 3, "near or far"),
        (TWO + "cursor: {layer: nera}\n", 3, "did you mean 'near'"),
        (ONE + "uart: {protocol: framed,\n  bits: 7}\n", 4, "8 bits"),
        (ONE + "uart: {baud: 300,\n  idle: 1ms}\n", 4, "shorter than a character"),
        (ONE + "uart: {baud: 9000000}\n", 3, "clocks a bit"),
        (ONE + "inputs: {go: port}\nuart: {send: {data: go, start: go}}\n", 4, "protocol: none"),
        (
            "inputs: {big: {kind: port, width: 9}}\n"
            "uart: {protocol: none, send: {data: big, start: big(0)}}\n",
            3,
            "big[7:0]",
        ),
        (ONE + "cursor: {size: 13}\n", 3, "does not fit"),
        (ONE + "cursor: {start: [16, 0]}\n", 3, "[15, 11]"),
        (ONE + "inputs: {ink: port}\ncursor: {color: ink}\n", 4, "12 bits"),
        ("layers: [{type: framebuffer, color_depth: palette2}]\n", 2, "needs its colours"),
        ("layers: [{type: framebuffer, palette: [red]}]\n", 2, "palette1"),
        (
            "layers: [{type: framebuffer, color_depth: palette1, palette: [red, tan, blue]}]\n",
            2,
            "use palette2",
        ),
        ("layers: [{type: framebuffer, color_depth: palette1, palette: [rde]}]\n", 2, "colours"),
        ("layers: [{type: framebuffer, memory: sram, file: bad.yaml}]\n", 2, "vgagen send"),
        ("layers:\n" + 2 * "  - {type: framebuffer, memory: sram}\n", 4, "only one"),
        (
            "layers: [{type: framebuffer, memory: {kind: sram, access: 70ns}}]\n",
            2,
            "every 39.72 ns; use a 'scale' of 3",
        ),
        ("layers: [{type: framebuffer, memory: {kind: sram, access: 1us}}]\n", 2, "'scale' of 26"),
        ("layers: [{type: framebuffer, memory: {kind: sram, access: 20us}}]\n", 2, "use a smaller"),
        (
            "layers: [{type: framebuffer, scale: 16, color_depth: gray1,\n"
            "  memory: {kind: sram, access: 2us}}]\n",
            3,
            "between lines",
        ),
        (
            "inputs: {ink: port}\nlayers: [{type: framebuffer, memory: sram}]\n"
            "cursor: {paint: ink, size: 400}\n",
            4,
            "160000 pixels a frame",
        ),
    ],
)
def test_refusals(project, text, line, phrase):
    project.refused("timing: 640x480@60\n" + text, line, phrase)
