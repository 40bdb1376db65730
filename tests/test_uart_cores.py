"""The UART and loader twins, in Icarus and GHDL, with the parameters that gen/serial gives them."""

import collections
import itertools
import subprocess

import numpy as np
import pytest
from support.framed import ACCEPTED, BUSY, REFUSED, Framed, cobs, on_wire
from support.tools import ROOT, tool, verilator_warnings

BENCHES = ROOT / "tests/hdl"
CORES = """baud_timer uart_rx uart_tx upload_address raw_loader write_queue packet_unpacker
    packet_reply packet_loader""".split()
VERILOG = [ROOT / f"hdl/verilog/{core}.v" for core in CORES]
VHDL = [ROOT / f"hdl/vhdl/{core}.vhd" for core in CORES]
NONE, ODD, EVEN = range(3)
BAUD = 1_000_000
# The loaders run at the fewest clocks a bit, from a sender that is 2.5% fast.
CLOCK, CHARACTER = 8 * BAUD, 78
BLOCK_RAM, SLOW_SRAM = (1, 1, 1), (10, 320, 1600)


class Lab:
    def __init__(self, folder):
        self.folder = folder
        sources = [BENCHES / "serial_figures.c"]
        sources += [ROOT / f"gen/serial/{name}.c" for name in ("baud", "link", "raw", "framed")]
        base = ("arena", "checksum", "plain_letters", "text", "unicode")
        sources += [ROOT / f"gen/base/{name}.c" for name in base]
        tool(folder, "cc", f"-I{ROOT}/gen", *sources, "-lm", "-o", "figures")
        benches = ("serial_bench_io", "uart_bench", "loader_bench")
        benches = [BENCHES / f"{name}.vhd" for name in benches]
        assert tool(folder, "ghdl", "-a", "--std=93", *VHDL, *benches) == ""

    def figures(self, *arguments, words=()):
        """The parameters and the wire bytes from serial_figures.c."""
        said = subprocess.check_output(
            [self.folder / "figures", *map(str, arguments)],
            input=np.array(words, np.uint32).tobytes(),
        )
        found = dict(line.split() for line in said.decode().splitlines())
        wire = bytes.fromhex(found.pop("wire", ""))
        return {name: int(value) for name, value in found.items()}, wire

    def simulate(self, bench, parameters, rows):
        """The events by kind, which both languages must give in the same clocks."""
        stimulus = "".join(" ".join(map(str, row)) + "\n" for row in rows)
        (self.folder / "stimulus.txt").write_text(stimulus)
        values = [f"{name}={value}" for name, value in parameters.items()]
        overrides = [f"-P{bench}.{value}" for value in values]
        sources = [*VERILOG, BENCHES / f"{bench}.v"]
        tool(self.folder, "iverilog", "-g2001", "-s", bench, "-o", "sim", *overrides, *sources)
        lines = tool(self.folder, "vvp", "sim").splitlines()
        options = [f"-g{value}" for value in values] + ["--ieee-asserts=disable-at-0"]
        vhdl = tool(self.folder, "ghdl", "--elab-run", "--std=93", bench, *options)
        assert vhdl.splitlines() == lines
        events = collections.defaultdict(list)
        for kind, *numbers in map(str.split, lines):
            events[kind].append(tuple(map(int, numbers)))
        return events

    def uart(self, clocks, rows, bits=8, parity=NONE, stop_bits=1, on_edge=0):
        divider, _ = self.figures("baud", round(clocks * BAUD), BAUD, bits, parity)
        form = {"BITS": bits, "PARITY": parity, "STOP_BITS": stop_bits, "ON_EDGE": on_edge}
        return self.simulate("uart_bench", divider | form, rows)

    def loader(self, words, depth, last, framed, aligned=False, port=BLOCK_RAM, bits=8):
        """loader_bench's parameters, and the wire bytes, for a picture."""
        height, width = words.shape
        link = (CLOCK, BAUD, bits, NONE, width, height, depth, int(aligned), *port, last)
        found, wire = self.figures("framed" if framed else "raw", *link, words=words)
        found |= dict(zip(("WRITE_CLOCKS", "OPEN_CLOCKS", "PERIOD"), port))
        found |= {"WIDTH": width, "HEIGHT": height, "DEPTH": depth, "BITS": bits}
        return found | {"FRAMED": int(framed), "DEPTH_CODE": last * framed}, wire

    def load(self, parameters, rows):
        """The writes as (address, word), and the replies."""
        events = self.simulate("loader_bench", parameters, rows)
        replies = bytes(byte for _, byte in events["reply"])
        replies = [replies[at:][:10] for at in range(0, len(replies), 10)]
        return [write[1:] for write in events["write"]], replies


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    return Lab(tmp_path_factory.mktemp("uart"))


def noise(depth, *shape):
    return np.random.default_rng(depth).integers(0, 2**depth, shape)


def levels(character, bits=8, parity=NONE, stop_bits=1):
    data = [character >> bit & 1 for bit in range(bits)]
    return [0] + data + [(sum(data) + parity) % 2] * (parity != NONE) + [1] * stop_bits


def rx_rows(line, clocks):
    edges = np.floor(np.arange(len(line) + 1) * clocks).astype(int)
    return [(length, 0, level, 0, 0) for length, level in zip(np.diff(edges), line)]


def values(events):
    return [value for _, value in events]


FORMATS = [(8, 9, EVEN), (8.04, 9, ODD), (8.47, 8, NONE), (8.96, 9, EVEN), (9.9, 9, ODD)]
FORMATS += [(10, 5, ODD), (17, 6, NONE), (27.127, 7, EVEN), (66, 8, NONE)]


@pytest.mark.parametrize("clocks, bits, parity", FORMATS)
def test_receiver_takes_a_sender_off_either_way(lab, clocks, bits, parity):
    sent = [0, 2**bits - 1, *noise(bits, 400 // round(clocks))]
    line = [1] + sum((levels(character, bits, parity) for character in sent), []) + [1]
    rows = sum((rx_rows(line, clocks / speed) for speed in (0.975, 1, 1.025)), [])
    events = lab.uart(clocks, rows, bits, parity)
    assert values(events["valid"]) == 3 * sent and not events["error"]
    assert set(events["data"]) <= set(events["valid"])


@pytest.mark.parametrize("clocks", [8, 9.9, 25])
def test_receiver_recovers_from_faults(lab, clocks):
    wrong_parity, no_stop, a_break = levels(2, parity=ODD), levels(3, 8, EVEN, 0) + [0], [0] * 45
    rows = []
    for n, fault in enumerate((wrong_parity, no_stop + [1], a_break + [1])):
        rows += rx_rows([1] + levels(0x50 + n, parity=EVEN) + fault, clocks)
    for gap in (2, round(clocks / 3), round(clocks), round(12 * clocks)):
        rows += [(int(clocks / 3), 0, 0, 0, 0), (gap, 0, 1, 0, 0)]
        rows += rx_rows(levels(0xA5, parity=EVEN), clocks / 0.975)
    rows += rx_rows([1, 0, 1, 1], clocks) + [(1, 1, 1, 0, 0)] + rx_rows([1] * 12, clocks)
    events = lab.uart(clocks, rows, parity=EVEN)
    assert values(events["valid"]) == [0x50, 0x51, 0x52] + [0xA5] * 4
    assert values(events["error"]) == [0x50, 0x51, 0x52]
    assert values(events["data"]) == [0x50, 0x51, 0x52, 0xA5, 0]


@pytest.mark.parametrize("stop_bits", [1, 2])
@pytest.mark.parametrize("clocks, bits, parity", FORMATS[::2])
def test_transmitter(lab, clocks, bits, parity, stop_bits):
    sent, length = [0, *noise(bits, 15)], len(levels(0, bits, parity, stop_bits))
    held = round(clocks * (length + 2))
    rows = [row for c in sent for row in ((1, 0, 1, 0, 0), (1, 0, 1, 1, c), (held, 0, 1, 1, 0))]
    events = lab.uart(clocks, rows, bits, parity, stop_bits, on_edge=1)
    times = np.array([time for time, _ in events["busy"]]).reshape(-1, 2)
    assert len(times) == len(sent)
    assert np.diff(times).mean() / length == pytest.approx(clocks, rel=0.005)
    for character, start in zip(sent, times[:, 0]):
        middles = start + (np.arange(length) + 0.5) * clocks
        line = [[level for time, level in events["tx"] if time <= at][-1] for at in middles]
        assert line == levels(character, bits, parity, stop_bits)


def characters(sent, spacing=CHARACTER, bad=()):
    rows = []
    for n, character in enumerate(sent):
        rows += [(1, 0, int(n not in bad), int(n in bad), character)]
        rows += [(spacing - 1, 0, 0, 0, character)]
    return rows


def pause(clocks):
    return [(clocks, 0, 0, 0, 0)]


def in_order(words, aligned=False):
    width = words.shape[1]
    stride = 2 ** (width - 1).bit_length() if aligned else width
    return [(y * stride + x, word) for (y, x), word in np.ndenumerate(words)]


@pytest.mark.parametrize(
    "bits, depth, shape, aligned",
    [(8, 3, (4, 8), False), (8, 16, (3, 5), True), (5, 24, (4, 3), True), (9, 9, (1, 1), False)],
)
def test_raw_wraps_after_the_last_pixel(lab, bits, depth, shape, aligned):
    words = noise(depth, *shape)
    parameters, wire = lab.loader(words, depth, 100, False, aligned, bits=bits)
    sent = np.frombuffer(wire, ">u2" if bits == 9 else "u1").tolist()
    assert parameters["QUEUE_BITS"] == 0
    assert lab.load(parameters, characters(2 * sent))[0] == 2 * in_order(words, aligned)


def test_raw_skips_bad_pixels_and_restarts_after_silence(lab):
    words = noise(16, 2, 3)
    parameters, wire = lab.loader(words, 16, 100, False)
    rows = characters(wire[:3], bad=[2]) + pause(800) + characters(wire[:5], bad=[2])
    rows += pause(780) + characters(wire[5:], bad=[4]) + characters(wire[:3])
    rows += [(1, 1, 0, 0, 0)] + characters(wire[:2])
    wanted = [in_order(words)[n] for n in (0, 0, 2, 3, 5, 0, 0)]
    assert lab.load(parameters, rows)[0] == wanted


@pytest.mark.parametrize("port", [SLOW_SRAM, (10, 210, 1600), (4, 30, 90), (4, 30, 120)])
def test_raw_loses_nothing_to_a_slow_memory(lab, port):
    words = noise(8, 10, 20)
    parameters, wire = lab.loader(words, 8, 1000, False, port=port)
    assert lab.load(parameters, characters(wire) + pause(3200))[0] == in_order(words)


def test_the_documented_example(lab):
    words, sender = [4, 2, 1] + [7] * 29, Framed(8, 4, 0x111, 3)
    page = (ROOT / "docs/framed-protocol.md").read_text().split("```")[-2]
    shown = dict(line.split(maxsplit=1) for line in page.strip().splitlines())
    shown = {name: bytes.fromhex(text) for name, text in shown.items()}
    assert sender.spans(words) == shown["spans"]
    assert sender.packet(0, 0, shown["spans"]) == shown["packet"]
    assert sender.wire(0, 0, words) == shown["wire"]
    parameters, wire = lab.loader(np.reshape(words, (4, 8)), 3, 0x111, True)
    assert wire == shown["wire"].rjust(256, b"\0")
    got = lab.load(parameters, characters(shown["wire"]) + pause(1000))
    assert got == (list(enumerate(words)), [shown["reply"]])


@pytest.mark.parametrize(
    "depth, code, shape, aligned, port",
    [
        (1, 0x1001, (40, 70), True, BLOCK_RAM),
        (24, 0x888, (9, 19), False, BLOCK_RAM),
        (3, 0x111, (16, 40), True, SLOW_SRAM),
    ],
)
def test_framed_upload_needs_no_resending(lab, depth, code, shape, aligned, port):
    words = noise(depth, *shape)
    words[1:5] = 1
    words[5, 2:9] = 0
    parameters, wire = lab.loader(words, depth, code, True, aligned, port)
    writes, replies = lab.load(parameters, characters(wire) + pause(256 * CHARACTER // 2))
    assert writes == in_order(words, aligned)
    sender = Framed(*shape[::-1], code, depth)
    assert len(replies) > 1
    assert replies == [sender.reply(ACCEPTED, n) for n in range(len(wire) // 256)]


def test_framed_damage_writes_nothing(lab):
    sender = Framed(13, 5, 0x332, 8)
    spans = sender.spans([9, 0, 7])
    good = cobs(sender.packet(1, 4, spans))
    places = range(0, len(good), 2)
    damaged = [good[:at] + bytes([good[at] ^ 1 << at % 8]) + good[at:][1:] for at in places]
    damaged += [good[:at] + good[at:][1:] for at in (0, 3, 9, len(good) - 1)]
    damaged += [good[:8] + b"\x55" + good[8:], good[:8] + b"\0" + good[8:], good + b"\1"]
    damaged += [good + b"\2", cobs(sender.packet(1, 4, spans, version=2))]
    damaged += [cobs(sender.sealed(b"\1\1\0\0")), cobs(sender.packet(1, 4, bytes(245)))]
    strangers = (Framed(5, 13, 0x332, 8), Framed(13, 5, 0x1008, 8))
    damaged += [cobs(stranger.packet(1, 4, spans)) for stranger in strangers]
    wire = b"".join(bad + sender.wire(n, n, [n]) for n, bad in enumerate(damaged))
    parameters, _ = lab.loader(noise(8, 5, 13), 8, 0x332, True)
    writes, replies = lab.load(parameters, characters(wire) + pause(1000))
    assert writes == [(n, n) for n in range(len(damaged))]
    accepted = [reply for reply in replies if reply[0] != REFUSED]
    assert accepted == [sender.reply(ACCEPTED, n) for n in range(len(damaged))]
    assert {reply[3:] for reply in replies} == {sender.reply(REFUSED, 0)[3:]}


@pytest.mark.parametrize("aligned", [False, True])
def test_framed_stays_inside_the_picture(lab, aligned):
    sender, words = Framed(13, 5, 0x332, 8), np.full((5, 13), 6)
    wire = b"".join(sender.wire(0, at, [1]) for at in (65, 128, 13 * 16, 256, 2**23, 2**24 - 1))
    wire += on_wire(sender.packet(0, 0, b"")) + sender.wire(0, 38, [6] * 16384)
    wire += on_wire(sender.packet(0, 12, bytes([9, 6, 6])))
    parameters, _ = lab.loader(words, 8, 0x332, True, aligned)
    writes, replies = lab.load(parameters, characters(wire) + pause(1000))
    assert writes == in_order(words, aligned)[38:] + in_order(words, aligned)[12:14]
    assert replies == [sender.reply(ACCEPTED, 0)] * 9


def test_framed_answers_busy_to_a_hasty_sender(lab):
    sender = Framed(13, 5, 0x332, 8)
    parameters, _ = lab.loader(noise(8, 5, 13), 8, 0x332, True, port=(30, 30, 30))
    wire = sender.wire(0, 0, [5] * 60) + sender.wire(1, 60, [1]) + sender.wire(2, 61, [2])
    writes, replies = lab.load(parameters, characters(wire) + pause(1000))
    assert writes == [(n, 5) for n in range(60)] + [(61, 2)]
    assert replies == [sender.reply(v, n) for n, v in enumerate((ACCEPTED, BUSY, ACCEPTED))]


def spread():
    dividers = itertools.cycle([(8, 0, 3), (9, 31, 3), (10, 16, 4), (166667, 0, 18)])
    for bits, parity in ((5, ODD), (8, NONE), (9, EVEN)):
        for core in ("uart_rx", "uart_tx"):
            divider = dict(zip(("DIVISOR", "FRACTION", "COUNT_BITS"), next(dividers)))
            extra = {"STOP_BITS": 1 + bits % 2, "ON_EDGE": bits % 2} if core == "uart_tx" else {}
            yield core, {"BITS": bits, "PARITY": parity} | divider | extra
    for depth, *picture in ((1, 1, 1, 0, 1), (8, 3, 2, 2, 3), (24, 4096, 4096, 0, 24)):
        sizes = dict(zip(("WIDTH", "HEIGHT", "COLUMN_BITS", "ADDRESS_BITS"), picture))
        yield "raw_loader", {"DEPTH": depth, "BITS": 5 + depth % 5} | sizes
        yield "packet_loader", {"DEPTH": depth} | sizes
    yield "write_queue", {"QUEUE_BITS": 2}


@pytest.mark.parametrize("core, parameters", list(spread()))
def test_lint_and_synthesis(lab, core, parameters):
    for path in VERILOG:
        (lab.folder / f"vgagen_{path.name}").write_text(path.read_text())
    values = [f"{name}={value}" for name, value in parameters.items()]
    options = ["--default-language", "1364-2001", *(f"-G{v}" for v in values)]
    assert verilator_warnings(lab.folder, *options, f"vgagen_{core}.v") == ""
    synthesis = ["ghdl", "--synth", "--std=08", *(f"-g{v}" for v in values), *VHDL]
    assert "warning" not in tool(lab.folder, *synthesis, "-e", f"vgagen_{core}")
