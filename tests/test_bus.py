"""The bus: its map and C header, `check` as its master, files of writes, and boards."""

import re

import pytest
from support.boards import board_file, placed_pins, tcl_commands
from support.project import ports
from support.tools import ROOT, tool

EXAMPLE = ROOT / "specs/cpu_display"
TINY = {
    "pixel_clock": "25MHz",
    "h": {"active": 24, "front": 2, "sync": 4, "back": 10},
    "v": {"active": 16, "front": 2, "sync": 2, "back": 4},
}
LEFT = {"left": {"kind": "register", "width": 10, "initial": 7}}


def canvas(**keys):
    return {"type": "framebuffer", "name": "canvas", "size": [5, 3], "color_depth": 16, **keys}


def test_a_spec_keeps_its_offsets(project):
    """Programs are compiled against these numbers: they must hold in every release."""
    report = project.generate(
        bus={"kind": "axi4-lite", "status": {"dial": "knob", "sum": "knob + left"}},
        inputs=LEFT
        | ports(knob=9)
        | {"Big": {"kind": "register", "width": 32, "initial": 2**32 - 1}},
        layers=[
            canvas(memory={"layout": "packed"}),
            {"type": "stream", "size": [4, 4]},
            {"type": "framebuffer", "name": "dot", "size": [1, 1]},
            {"type": "console", "name": "term", "cells": [8, 3]},
            {"type": "tilemap", "file": project.noise(8, 4), "tile": [4, 4], "cells": [3, 5]},
        ],
    )
    entries = report["bus"]["map"]
    assert {name: (entry["offset"], entry.get("stride")) for name, entry in entries.items()} == {
        "frames": (0x0, None),
        "left": (0x4, None),
        "Big": (0x8, None),
        "dial": (0xC, None),
        "sum": (0x10, None),
        "canvas": (0x80, 8),
        "dot": (0x100, 1),
        "term": (0x180, 8),
        "tilemap": (0x200, 4),
    }
    assert entries["Big"] == {"offset": 8, "bits": 32, "writable": True, "initial": 2**32 - 1}
    widths = {port["name"]: port["width"] for port in report["ports"]}
    assert (widths["s_axi_awaddr"], widths["s_axi_araddr"], "left" in widths) == (10, 10, False)

    wanted = {"DEMO_BYTES": 0x400} | {
        f"DEMO_{name}_{key}".upper(): entry[key]
        for name, entry in entries.items()
        for key in ("offset", "stride", "width", "height")
        if key in entry
    }
    lines = ['#include "out/demo.h"'] * 2
    lines += [f'_Static_assert({macro} == {value}, "");' for macro, value in wanted.items()]
    (project.folder / "use.c").write_text("\n".join(lines) + "\n")
    tool(project.folder, "cc", "-std=c11", "-Wall", "-Wextra", "-Werror", "-c", "use.c")
    assert (wanted["DEMO_TILEMAP_WIDTH"], wanted["DEMO_TILEMAP_HEIGHT"]) == (3, 5)


def test_the_header_says_what_a_word_holds_and_when_to_wait(project):
    layers = [canvas(buffers=2, swap="flip"), {"type": "console", "cells": [2, 2], "clear": "flip"}]
    project.generate(bus="avalon", inputs={"flip": "register"}, layers=layers)
    header = (project.folder / "out/demo.h").read_text()
    assert "red in 15:11, green in 10:5, blue in 4:0" in header and "the ink in 11:8" in header
    waits = re.findall(r"After a (\w+), wait until a status word of (\S+)", header)
    assert waits == [("swap", "canvas.ready"), ("clear", "console.ready")]


def test_no_bus_leaves_no_trace(project):
    assert "bus" not in project.generate()
    assert not (project.folder / "out/demo.h").exists()


def test_preview_shows_a_registers_first_value(project):
    keys = dict(
        bus="avalon", inputs=LEFT, layers=[{"type": "rect", "at": ["left", 0], "color": "red"}]
    )
    for arguments, edge in (((), 7), (("--input", "left=20"), 20)):
        assert project.preview(*arguments, **keys)[0, edge - 1 : edge + 1, 0].tolist() == [0, 255]


def test_wishbone_reaches_each_kind_of_memory_beside_its_port(project):
    access = {"x": "px", "y": "py"}
    said = project.check(
        timing=TINY,
        bus={"kind": "wishbone", "status": {"idle": "canvas.ready", "sum": "px + left"}},
        inputs=LEFT
        | ports(px=3, py=2, word=16, put=1, get=1)
        | {"flip": "register", "wipe": "register"},
        layers=[
            {"type": "console", "cells": [3, 1]},
            {"type": "tilemap", "file": project.noise(6, 2), "tile": [2, 2], "cells": [3, 2]},
            canvas(
                at=["left", 9],
                write=access | {"data": "word", "enable": "put"},
                read=access | {"enable": "get"},
                clear="wipe",
                buffers=2,
                swap="flip",
            ),
        ],
    ).stdout
    assert len(re.findall(r"made \d{3,} transfers as a Wishbone master", said)) == 2


@pytest.mark.parametrize(
    "kind, clock, memory", [("avalon", "9MHz", "sram"), ("axi4-lite", "133MHz", "block")]
)
def test_a_clock_of_its_own(project, kind, clock, memory):
    said = project.check(
        timing=TINY,
        clock="50MHz",
        bus={"kind": kind, "clock": clock},
        inputs={"wide": {"kind": "register", "width": 32, "initial": 0x80000001}},
        layers=[canvas(memory=memory)],
    ).stdout
    assert said.count("with bus_clk both slower and faster than clk") == 2


@pytest.mark.parametrize(
    "kind, file, old, new, message",
    [
        ("wishbone", "map", "lanes == 2'd3", "lanes[0]", "the bus writes 0x"),
        ("avalon", "map", "left_i <= 10'd7;", "left_i <= 10'd6;", "'left' is 6, but should be 7"),
        ("avalon", "map", "address[2:0] < 3'd5", "address[2:0] < 3'd6", "'canvas' unasked"),
        ("wishbone", "map", "frames + 32'd1", "frames + 32'd2", "from 'frames', which holds"),
        ("axi4-lite", "axi_slave", "rvalid <= !writing", "rvalid <= 1'b0", "never answers a read"),
    ],
    ids=["a byte select", "a reset value", "a memory's edge", "frames", "a hang"],
)
def test_check_finds_a_broken_slave(project, kind, file, old, new, message):
    project.generate(timing=TINY, bus=kind, inputs=LEFT, layers=[canvas()])
    path = project.folder / f"out/verilog/demo_{file}.v"
    assert path.read_text().count(old) == 1
    path.write_text(path.read_text().replace(old, new))
    done = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1)
    assert message in done.stderr


def transfers(project, kind, made, *macros, **keys):
    """Makes (write, name, index, word) in Icarus, and returns the words read and the clocks."""
    bus = project.generate(bus=kind, **keys)["bus"]
    folder = project.folder / "out/verilog"
    lines = [f"{w} {bus['map'][name]['offset'] // 4 + i} {word}\n" for w, name, i, word in made]
    (folder / "transfers.txt").write_text("".join(lines))
    flags = [f"-D{macro}" for macro in (kind.upper().replace("4-LITE", ""), *macros)]
    flags += [f"-Pbus_bench.ADDRESS_BITS={bus['bytes'].bit_length() - 3}", "-f", "files.f"]
    tool(folder, "iverilog", "-o", "bench", *flags, ROOT / "tests/hdl/bus_bench.v")
    answers = re.findall(r"^(\d+) (\d+)$", tool(folder, "vvp", "bench"), re.MULTILINE)
    return [int(word) for word, _ in answers], [int(clocks) for _, clocks in answers]


@pytest.mark.parametrize("kind, column", [("wishbone", 1), ("avalon", 1), ("axi4-lite", 2)])
def test_a_transfer_takes_the_clocks_that_the_manual_gives(project, kind, column):
    manual = (ROOT / "docs/bus.md").read_text()
    register, memory = (
        int(re.search(rf"\| {row}.*\| (\d+) \| (\d+) \|", manual)[column])
        for row in ("a register", "a whole word")
    )
    made = [(1, "left", 0, 9), (0, "left", 0, 0), (1, "canvas", 1, 5)]
    measured = transfers(project, kind, made, timing=TINY, inputs=LEFT, layers=[canvas()])
    assert measured == ([0, 9, 0], [register, register, memory])


def test_a_stream_that_stands_still_does_not_hang_the_bus(project):
    """The second memory has two banks, so its reads take two clocks."""
    layers = [canvas(), canvas(name="deep", size=[45, 28], at=[2, -20])]
    keys = {"output": {"kind": "stream", "size": [12, 6]}, "timing": None, "layers": layers}
    made = [(write, name, 3, 1234) for name in ("canvas", "deep") for write in (1, 0)]
    assert transfers(project, "axi4-lite", made, "STALLED", **keys)[0] == [0, 1234, 0, 1234]
    project.check(bus="axi4-lite", **keys)


def play(project, text, *arguments, status=0):
    project.spec(
        timing=TINY,
        bus={"kind": "axi4-lite", "clock": "40MHz"},
        inputs=LEFT | {"top": {"kind": "register", "width": 4}},
        layers=[canvas(at=["left", "top"])],
    )
    (project.folder / "cpu.writes").write_text(text)
    return project.run(
        "sim", "spec.yaml", "--headless", "--bus", "cpu.writes", *arguments, status=status
    )


def test_sim_plays_a_file_of_writes(project):
    text = "# a comment\ncanvas(3, 2) 0xF800 0x07E0\n\n0x80 31 # blue\nwait 2\nLEFT 12\n"
    text += "wait 1\nleft 1\nleft 2\n"
    said = play(project, text, "--frames", 3, "--input", "top=4", "-o", "frame%d.png").stderr
    assert re.findall(r":(\d+):\d+: warning: the run ends with frame 3", said) == ["8"]
    for frame, left in ((1, 7), (2, 7), (3, 12)):
        pixels = project.pixels(f"frame{frame}.png")
        lit = {(x - left, y - 4): pixels[y, x].tolist() for y, x in zip(*pixels.any(2).nonzero())}
        assert lit == {(0, 0): [0, 0, 255], (3, 2): [255, 0, 0], (4, 2): [0, 255, 0]}


def test_a_bad_file_of_writes(project):
    faults = {
        "lft 1": "1: error: 'lft' is no offset, and no name in the bus's map; did you mean 'left'?",
        "left": "5: error: a word must be a number from 0 to 4294967295",
        "left 1024": "6: error: 'left' has 10 bits, so it cannot hold 1024",
        "frames 0": "8: error: this word would go to offset 0x0, but 'frames' is read only",
        "canvas(4,0) 1 2": "15: error: this word would go to offset 0x94, where",
        "canvas(0, 3) 1": "11: error: y must be a number from 0 to 2, not '3'",
        "canvas(0 1) 1": "10: error: a ',' is missing; write canvas(X, Y)",
        "canvas[0, 1] 1": "7: error: a line is NAME, NAME(X, Y) or an offset",
        "left=5": "5: error: a line is NAME",
        "left 5, 1": "7: error: a line is NAME",
        "6 1": "1: error: an offset counts bytes, so it is a multiple of 4",
        "wait 0": "6: error: the frames to wait must be a number from 1",
        "wait 1 2": "8: error: 'wait' takes one number",
    }
    said = play(project, "\n".join(faults), status=1).stderr
    for line, message in enumerate(faults.values(), 1):
        assert f"cpu.writes:{line}:{message}" in said
    done = project.run("sim", project.spec(), "--bus", "cpu.writes", status=1)
    assert "--bus needs a spec with a bus" in done.stderr


@pytest.mark.parametrize(
    "text, place, phrase",
    [
        ("inputs: {a: register}", "2:10", "add 'bus: wishbone'"),
        ("inputs: {a: {kind: port, initial: 1}}", "2:35", "only a register has an 'initial'"),
        ("bus: avalon\ninputs: {a: {kind: register, initial: 2}}", "3:39", "takes 2 bits"),
        ("bus: avalon\ninputs: {a: {kind: register, initial: -1}}", "3:39", "0 or more"),
        ("bus: avalon\ninputs: {a: {kind: register, debounce: 1ms}}", "3:40", "not debounced"),
        ("bus: avalon\ninputs: {Frames: register}", "3:10", "has 'frames' already"),
        ("bus: avalon\ninputs: {avs_read: port}", "3:10", "already has a port 'avs_read'"),
        ("bus: {kind: avalon, status: [a]}", "2:29", "a map from names to signals"),
        ("bus: {kind: avalon, status: {a: b}}", "2:33", "no signal 'b'"),
        (
            "bus: {kind: avalon, status: {a: rst}}\nlayers: [{type: framebuffer, name: A}]",
            "3:36",
            "rename this layer",
        ),
        ("bus: axi", "2:6", "axi4-lite"),
        ("bus: wishbone\nboard: go-board", "2:1", "leave out 'board'"),
    ],
)
def test_errors(project, text, place, phrase):
    assert project.refused(f"timing: 640x480\n{text}\n", place, phrase).count("error:") == 1


def test_a_board_constrains_the_buss_clock(project):
    board = board_file("de2-115")
    spare = iter(board["sram"]["address"] + board["sram"]["data"] + board["switches"]["pins"])
    widths = dict(bus_clk=1, wb_cyc=1, wb_stb=1, wb_we=1, wb_adr=1, wb_sel=4, wb_dat_w=32, wb_ack=1)
    pins = {name: [next(spare) for _ in range(width)] for name, width in widths.items()}
    project.generate(
        timing="640x480", board="de2-115", bus={"kind": "wishbone", "clock": "80MHz"}, pins=pins
    )
    assert placed_pins(project.folder / "out/board")["wb_dat_w[31]"] == pins["wb_dat_w"][31]
    commands = tcl_commands(project.folder / "out/board/demo.sdc")
    assert ["create_clock", "-name", "bus_clk", "-period", "12.500", "bus_clk"] in commands
    assert any(command[:2] == ["set_clock_groups", "-asynchronous"] for command in commands)


def test_the_examples_firmware_compiles_and_makes_its_file_of_writes(project):
    project.run(EXAMPLE / "cpu_display.yaml", "-o", "out")
    compiler = ["cc", "-std=c99", "-Wall", "-Wextra", "-Werror", "-Iout", EXAMPLE / "demo.c"]
    tool(project.folder, *compiler, "-DBASE=0x40000000", "-c")
    tool(project.folder, *compiler, "-o", "demo")
    assert tool(project.folder, "./demo") == (EXAMPLE / "demo.writes").read_text()
