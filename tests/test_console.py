"""The console: its cells in the model, and its terminal against pyte, which others wrote."""

import os
import re
import signal
import subprocess
from pathlib import Path

import numpy as np
import pyte
import pytest
from support.tools import RELEASE

COLUMNS, ROWS = 15, 7
DIM = [[170 * (n >> bit & 1) for bit in range(3)] for n in range(8)]
COLORS = np.array(DIM[:3] + [[170, 85, 0]] + DIM[4:] + (np.array(DIM) + 85).tolist())
NAMES = "black red green brown blue magenta cyan white".split()
LETTERS = [chr(code) for code in [*range(32, 127), *range(0xA1, 0xAD), *range(0xAE, 0x100)]]
DEJAVU = Path("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf")
PUT = {"data": "code", "valid": "send"}
PORTS = {"code": 8, "send": 1, "px": 3, "py": 2, "word": 8, "put": 1, "get": 1, "wipe": 1}
INPUTS = {name: {"kind": "port", "width": width} for name, width in PORTS.items()}


def glyph(code):
    """Three by four pixels: the code itself, so that no two are alike, and then a bar."""
    return np.array(list(f"{code:08b}0110" if code != 32 else "0" * 12), int).reshape(4, 3)


def console(project, **keys):
    lines = ["STARTFONT 2.1", "FONTBOUNDINGBOX 3 4 0 0", f"CHARS {len(LETTERS)}"]
    for code in map(ord, LETTERS):
        lines += ["STARTCHAR c", f"ENCODING {code}", "DWIDTH 3 0", "BBX 3 4 0 0", "BITMAP"]
        lines += [f"{row[0]:02X}" for row in np.packbits(glyph(code), axis=1)] + ["ENDCHAR"]
    (project.folder / "codes.bdf").write_text("\n".join(lines) + "\nENDFONT\n")
    return {"type": "console", "font": "codes.bdf", "cells": [COLUMNS, ROWS]} | keys


def drawn(cells):
    """Of rows of (letter, ink, paper)."""

    def cell(letter, ink, paper):
        return COLORS[np.where(glyph(letter.encode("latin-1", "replace")[0]), ink, paper)]

    return np.vstack([np.hstack([cell(*each) for each in row]) for row in cells])


def as_pyte_shows(data):
    screen = pyte.Screen(COLUMNS, ROWS)
    screen.set_mode(pyte.modes.LNM)
    pyte.ByteStream(screen).feed(data)

    def cell(x, y):
        letter, ink, paper = screen.buffer[y][x][:3]
        colors = [NAMES.index(ink.replace("default", "white"))]
        colors += [NAMES.index(paper.replace("default", "black"))]
        has_cursor = (min(screen.cursor.x, COLUMNS - 1), screen.cursor.y) == (x, y)
        return letter, *(colors[::-1] if has_cursor else colors)

    return drawn([[cell(x, y) for x in range(COLUMNS)] for y in range(ROWS)])


def random_text(random):
    """pyte erases in the present colours, and its cursor stands past the last column while a wrap
    is due. So erasing is in plain colours, and moves start from a known place."""

    def number(most):
        return random.choice([str(random.integers(0, most + 1)), ""], p=[0.9, 0.1])

    def place():
        return f"\x1b[{number(ROWS + 2)};{number(COLUMNS + 2)}{random.choice(list('Hf'))}"

    def words():
        return "".join(random.choice(LETTERS + ["€", "ā"], random.integers(1, 25)))

    pieces = [words] * 6 + [
        lambda: random.choice(["\n", "\r\n", "\r", "\n\n\n", "\r\t\t", "\0\a\x7f"]),
        lambda: place() + random.choice(["\b", "\t"]),
        lambda: f"\x1b[{random.integers(30, 38)};{random.integers(40, 48)};4m",
        lambda: random.choice(["\x1b[m", "\x1b[39m", "\x1b[49m", "\x1b[0;35m"]),
        lambda: f"{place()}\x1b[{number(300 if random.random() < 0.2 else 9)}{move()}",
        lambda: f"\x1b[m{place()}\x1b[{number(2)}{random.choice(list('KKKJ'))}",
        lambda: random.choice(["\x1b[?25h", "\x1b]0;a title\a", "\x1b[?2004h", "\x1b[5n"]),
    ]

    def move():
        return random.choice(list("ABCD"))

    return "".join(pieces[n]() for n in random.integers(0, len(pieces), 80)).encode()


def test_the_terminal_agrees_with_pyte(project):
    put = {"data": "uart.data", "valid": "uart.valid"}
    project.spec(
        color_depth=24,
        uart={"baud": 2_500_000, "protocol": "none"},
        layers=[console(project, put=put, cursor="block")],
    )

    def typed(command, data=b""):
        """What shows once a program has written to the simulator's pseudo-terminal."""
        arguments = [RELEASE, "sim", "spec.yaml", "--headless", "-o", "last.png"]
        with subprocess.Popen(arguments, cwd=project.folder, stdout=subprocess.PIPE) as sim:
            try:
                port = os.open(sim.stdout.readline().split()[1], os.O_WRONLY | os.O_NOCTTY)
                subprocess.run(command, input=data, stdout=port, check=True)
                sim.send_signal(signal.SIGTERM)
                assert sim.wait() == 0
                os.close(port)
            finally:
                sim.kill()
        return project.pixels("last.png")[: 4 * ROWS, : 3 * COLUMNS]

    for _ in range(8):
        data = random_text(project.random)
        assert (typed(["cat"], data) == as_pyte_shows(data)).all(), data

    grep = ["env", "GREP_COLORS=mt=31:ln=32:se=36:ne", "grep", "--color=always", "-n", "1"]
    numbers = "".join(f"{n * n}\n" for n in range(40)).encode()
    wanted = as_pyte_shows(subprocess.run(grep, input=numbers, capture_output=True).stdout)
    assert (typed(grep, numbers) == wanted).all() and (wanted == COLORS[1]).all(axis=2).any()

    # After any bytes at all it obeys again. pyte is no guide to what follows.
    noise = project.random.choice([*b"\x1b\x1b[[];;0359mJ", *range(0, 256, 7)], 3000)
    data = "\x1b[93;104m\x1b[2J\x1b[Ha\x1b[49;38;5;31mb\x1b[48;2;32;33;34;39;101mc\x1b[1030md"
    cells = [[(" ", 7, 0)] * COLUMNS for _ in range(ROWS)]
    cells[0][:6] = ("a", 11, 12), ("b", 11, 0), ("c", 7, 9), ("d", 7, 9), ("?", 7, 9), (" ", 0, 7)
    assert (typed(["cat"], bytes(noise.tolist()) + data.encode() + b"\xe9") == drawn(cells)).all()


def test_first_text_and_one_colour(project):
    layer = console(project, cells=[10, 2], text="Año\t€ cut\nok", cursor="block")
    rows = [[(letter, 7, 0) for letter in f"{line:10}"] for line in ("Año     ? ", "ok")]
    rows[0][0] = "A", 0, 7
    keys = {"color_depth": 24, "background": "navy"}
    assert (project.preview(layers=[layer], **keys)[:8, :30] == drawn(rows)).all()
    said = project.run("spec.yaml").stderr
    assert "does not fit 10x2 cells" in said and "only Latin-1" in said
    plain = project.preview(layers=[layer | {"colors": False, "color": "red"}], **keys)[:8, :30]
    assert (plain == np.where(drawn(rows)[..., :1], [255, 0, 0], [0, 0, 128])).all()


def test_cells_fill_the_screen_and_a_slow_clock_gets_a_warning(project):
    layers = [{"type": "console", "font": "8x16", "put": PUT}]
    report = project.generate(timing="640x480@60", inputs=INPUTS, layers=layers)
    assert {"name": "console", "kind": "block", "words": 2400, "bits": 16} in report["memories"]
    assert "warning" not in project.run("spec.yaml").stderr
    said = project.run("spec.yaml", "--set", "layers.0.put.baud=4000000").stderr
    assert "scrolling takes 84" in said and "33.6 MHz" in said


@pytest.mark.parametrize("valid", ["uart.valid", "uart.valid and send"])
def test_the_queue_suits_the_uart_that_feeds_it(project, valid):
    """Erasing 2400 cells outlasts 29 characters of 8 bits, and 32 of 7."""
    layers = [{"type": "console", "font": "8x16", "put": {"data": "uart.data", "valid": valid}}]
    keys = {"timing": "640x480@60", "inputs": INPUTS, "layers": layers}
    for line, words in (({}, 4), ({"baud": 3e6}, 32), ({"baud": 3e6, "bits": 7}, 64)):
        uart = {"protocol": "none"} | {key: int(value) for key, value in line.items()}
        memories = project.generate(uart=uart, **keys)["memories"]
        assert [one["words"] for one in memories if one["name"] == "console_queue"] == [words]
    assert "a lower 'baud' in 'uart'" in project.run("spec.yaml").stderr


@pytest.mark.parametrize(
    "keys, room",
    [
        ({"cells": [132, 43]}, "80, 30"),
        ({"cells": [80, 25], "scale": 2}, "40, 15"),
        ({"at": [0, 20]}, "80, 28"),
        ({"cells": [9, 9], "size": [72, 40]}, "9, 2"),
        ({"cells": [80, 28], "at": [0, 32]}, None),
        ({"at": ["px", "py"]}, None),
    ],
)
def test_a_terminal_that_types_out_of_sight_gets_a_warning(project, keys, room):
    layer = {"type": "console", "font": "8x16", "put": PUT} | keys
    said = project.run(project.spec(timing="640x480@60", inputs=INPUTS, layers=[layer])).stderr
    assert f"give it 'cells: [{room}]'" in said if room else "warning" not in said


def test_a_register_types_each_character_once(project):
    """By the warning's advice, and by the manual's way."""
    inputs = {"code": {"kind": "register", "width": 8}, "send": "register", "go": "register"}
    keys = {"bus": "avalon", "inputs": inputs, "color_depth": 24}
    layer = console(project, name="term", cells=[4, 1], put=PUT, cursor="none")
    said = project.run(project.spec(layers=[layer], **keys)).stderr
    valid, toggle = re.findall(r'"(.*?)"', said)
    signals = {"seen": {"toggle": toggle}, "sent": {"toggle": "go != sent and under.ready"}}
    under = layer | {"name": "under", "at": [0, 4], "put": PUT | {"valid": "go != sent"}}
    project.spec(layers=[layer | {"put": PUT | {"valid": valid}}, under], signals=signals, **keys)
    writes = "code 72\nsend 1\nsend 0\ngo 1\ncode 105\nsend 1\nsend 0\ngo 0\n"
    (project.folder / "cpu.writes").write_text(writes)
    arguments = "--headless", "--frames", 1, "--bus", "cpu.writes", "-o", "last.png"
    assert "warning" not in project.run("sim", "spec.yaml", *arguments).stderr
    wanted = drawn([[(letter, 7, 0) for letter in "Hi  "]] * 2)
    assert (project.pixels("last.png")[:8, :12] == wanted).all()


@pytest.mark.parametrize(
    "line, place, phrase",
    [
        (f"font: {DEJAVU}", "5:11", "needs a monospaced font"),
        ("put: {data: wide, valid: rst}", "5:17", "takes 8 bits, but 'wide' has 9"),
        ("memory: sram", "5:13", "cannot hold a font"),
    ],
)
def test_refusals(project, line, place, phrase):
    head = "timing: 640x480\ninputs: {wide: {kind: port, width: 9}}\nlayers:\n  - type: console\n"
    project.refused(f"{head}    {line}\n", place, phrase)


def test_the_hardware_agrees(project):
    access = {"x": "px", "y": "py"}
    shared = console(project, name="shared", cells=[5, 3], put=PUT, clear="wipe", at=[-2, 30])
    shared |= {"write": access | {"data": "word", "enable": "put"}, "memory": {"layout": "aligned"}}
    shared |= {"read": access | {"enable": "get"}, "scale": 2}
    single = console(project, name="single", cells=[1, 1], put=PUT, colors=False, at=[60, 1])
    layers = [shared, single]
    layers += [{"type": "console", "font": "8x16", "text": "Hi", "cells": [3, 1], "at": [30, 2]}]
    project.program = RELEASE
    said = project.check(inputs=INPUTS, layers=layers, clock="50MHz").stdout
    assert said.count("followed the terminal") == 4 and "not proved" not in said


def test_check_finds_a_broken_terminal(project):
    project.program = RELEASE
    project.generate(inputs=INPUTS, layers=[console(project, put=PUT)])
    for core, right, wrong, complaint in (
        ("parser", "tens == 4'd10, ones", "1'b0, ones", "pixel"),
        ("screen", "wr_address != pen_end", "wr_address <= pen_end", "a cell too many"),
    ):
        file = project.folder / f"out/verilog/demo_terminal_{core}.v"
        text = file.read_text()
        assert text.count(right) == 1
        file.write_text(text.replace(right, wrong))
        arguments = "check", "spec.yaml", "--hdl", "out", "--lang", "verilog"
        assert complaint in project.run(*arguments, status=1).stderr
        file.write_text(text)
