"""Runs a board's wrapper in real time, records its pins, and reads them as instruments would."""

import json
from bisect import bisect_right
from collections import namedtuple
from itertools import pairwise

import numpy as np

from .boards import wrapper_files, wrapper_ports
from .tools import tool

SYNCS_OF = {0x354: (0, 0), 0x0AB: (1, 0), 0x154: (0, 1), 0x2AB: (1, 1)}
# The colour is None in blanking.
Tick = namedtuple("Tick", "hsync vsync colour")


class Waves:
    """The levels of the pins, as text, at times in picoseconds."""

    def __init__(self, names, printed):
        lines = printed.lower().replace(" ps ", " ").splitlines()
        rows = [line.split()[1:] for line in lines if line.startswith("pins ")]
        settled = {int(time): dict(zip(names, levels)) for time, *levels in rows}
        self.times, self.levels = list(settled), list(settled.values())

    def at(self, time):
        return self.levels[bisect_right(self.times, time) - 1]

    def changes(self):
        """(time, before, after) for each."""
        return zip(self.times[1:], self.levels, self.levels[1:])

    def edges(self, pin, level, after):
        return [t for t, old, new in self.changes() if t > after and old[pin] != new[pin] == level]


def verilog_bench(ports, shown, half_ps, steps, end_ps):
    lines = ["`timescale 1ps / 1ps", "module bench;", "reg clk = 0;"]
    for direction, width, name in ports[1:]:
        lines.append(f"{'reg' if direction == 'input' else 'wire'} [{(width or 1) - 1}:0] {name};")
    lines += [f"initial #{time} {name} = {level};" for time, name, level in steps]
    return lines + [
        f"demo_board board ({', '.join(f'.{name}({name})' for *_, name in ports)});",
        f"always #{half_ps} clk = !clk;",
        f'initial $monitor("pins %0d{" %b" * len(shown)}", $time, {", ".join(shown)});',
        f"initial #(64'd{end_ps}) $finish;",
        "endmodule",
    ]


def vhdl_bench(ports, shown, half_ps, steps):
    lines = [
        "library ieee; use ieee.std_logic_1164.all; use std.textio.all;",
        "entity bench is end; architecture test of bench is",
        "signal clk : std_logic := '0';",
    ]
    for _, width, name in ports[1:]:
        lines.append(
            f"signal {name} : std_logic{f'_vector({width - 1} downto 0)' if width else ''};"
        )
    lines.append(
        f"begin board : entity work.demo_board port map ({', '.join(p[2] for p in ports)});"
    )
    for name in {name for _, name, _ in steps}:
        wave = ", ".join(f"'{level}' after {time} ps" for time, pin, level in steps if pin == name)
        lines.append(f"{name} <= {wave};")
    levels = "".join(f' & " " & to_string({name})' for name in shown)
    return lines + [
        f"clk <= not clk after {half_ps} ps;",
        f"postponed process ({', '.join(shown)}) begin",
        f'write(output, "pins " & to_string(now, ps){levels} & LF);',
        "end process; end;",
    ]


def record(out, language, end_ps, steps=(), pins=None):
    """`steps` are (time, input, level), in order. `pins` defaults to all but the inputs."""
    ports, folder = wrapper_ports(out / "board"), out / language
    shown = pins or [name for direction, _, name in ports if direction != "input"]
    oscillator_hz = json.loads((out / "report.json").read_text())["board"]["oscillator_hz"]
    half_ps, files = round(0.5e12 / oscillator_hz), wrapper_files(out, language)
    if language == "verilog":
        bench = verilog_bench(ports, shown, half_ps, steps, end_ps)
        (folder / "bench.v").write_text("\n".join(bench))
        tool(folder, "iverilog", "-s", "bench", "-o", "bench.vvp", "bench.v", *files)
        return Waves(shown, tool(folder, "vvp", "bench.vvp"))
    (folder / "bench.vhd").write_text("\n".join(vhdl_bench(ports, shown, half_ps, steps)))
    command = ["ghdl", "-c", "--std=08", *files, "bench.vhd", "-r", "bench"]
    return Waves(shown, tool(folder, *command, "--ieee-asserts=disable", f"--stop-time={end_ps}ps"))


def steady_period(edges):
    periods = np.diff(edges)
    assert len(periods) and periods.max() - periods.min() <= 2, "the clock is not steady"
    return periods.mean()


def tmds_byte(word):
    bits = (word ^ 0xFF if word & 0x200 else word) & 0xFF
    return (bits ^ bits << 1 ^ (0 if word & 0x100 else 0xFE)) & 0xFF


def tmds_tick(blue, green, red):
    if blue in SYNCS_OF:
        assert green == red == 0x354, "only blue carries syncs"
        return Tick(*SYNCS_OF[blue], None)
    assert green not in SYNCS_OF and red not in SYNCS_OF, "the lanes are out of step"
    return Tick(None, None, tuple(map(tmds_byte, (red, green, blue))))


def tmds_ticks(waves, after):
    """The clock's period, and what the pairs carry. A word starts as the clock rises."""
    edges = waves.edges("tmds_clock_p", "1", after)
    period, ticks = steady_period(edges), []
    for start in edges[:-1]:
        bits = [waves.at(start + (n + 0.5) * period / 10) for n in range(10)]
        assert "".join(bit["tmds_clock_p"] for bit in bits) == "1111100000"
        for bit in bits:
            p = bit["tmds_clock_p"] + bit["tmds_data_p"]
            assert set(p) <= set("01"), "a lane's level is unknown"
            if "tmds_clock_n" in bit:
                assert int(bit["tmds_clock_n"] + bit["tmds_data_n"], 2) == 15 - int(p, 2)
        lanes = ["".join(bit["tmds_data_p"][-1 - lane] for bit in bits) for lane in range(3)]
        ticks.append(tmds_tick(*(int(lane[::-1], 2) for lane in lanes)))
    return period, ticks


def parallel_ticks(waves, after, edge="1"):
    """The same for a chip that samples at this edge, and wants no change near it."""
    edges = waves.edges("pixel_clock", edge, after)
    period, ticks = steady_period(edges), []
    for time in edges[:-1]:
        pins = waves.at(time)
        for near in (waves.at(time - 0.3 * period), waves.at(time + 0.3 * period)):
            assert near | {"pixel_clock": edge} == pins, "a pin changes near the clock's edge"
        colour = tuple(int((pins[name] * 8)[:8], 2) for name in ("red", "green", "blue"))
        syncs = int(pins["hsync"]), int(pins["vsync"])
        ticks.append(Tick(None, None, colour) if pins["de"] == "1" else Tick(*syncs, None))
    return period, ticks


def last_picture(ticks, timing):
    """The pixels of the last whole frame, whose syncs must be the mode's, and active low."""
    line, lines = (sum(timing[axis].values()) for axis in "hv")
    starts = [n + 1 for n, (a, b) in enumerate(pairwise(ticks)) if (a.vsync, b.vsync) == (1, 0)]
    assert len(starts) >= 2 and starts[-1] - starts[-2] == line * lines, "there is no whole frame"
    frame = ticks[starts[-2] : starts[-1]]
    assert sum(tick.hsync == 0 for tick in frame) == timing["h"]["sync"] * lines
    assert sum(tick.vsync == 0 for tick in frame) == timing["v"]["sync"] * line
    pixels = [tick.colour for tick in frame if tick.colour]
    assert len(pixels) == timing["h"]["active"] * timing["v"]["active"]
    return np.array(pixels).reshape(timing["v"]["active"], -1, 3)


def i2c_transfers(waves):
    """(time of the start, bytes) for each write. The pins may only pull low."""
    transfers, bits = [], ""
    for time, old, new in waves.changes():
        assert {new["scl"], new["sda"]} <= set("0z"), "a pin is not open drain"
        if old["scl"] == new["scl"] == "z" and (old["sda"], new["sda"]) == ("z", "0"):
            start, bits = time, ""
        elif old["scl"] == new["scl"] == "z" and (old["sda"], new["sda"]) == ("0", "z"):
            assert len(bits) % 9 == 1 and set(bits[8::9]) == {"1"}, "no room to acknowledge"
            transfers.append((start, [int(bits[n : n + 8], 2) for n in range(0, len(bits) - 1, 9)]))
        elif (old["scl"], new["scl"]) == ("0", "z"):
            bits += "0" if new["sda"] == "0" else "1"
    return transfers
