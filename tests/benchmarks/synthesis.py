"""Yosys and nextpnr on a folder of HDL, for an iCE40 HX8K or an ECP5."""

import json
import re
import statistics
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

from support.netlist import netlist
from support.tools import tool

LANGUAGES = ("verilog", "vhdl")
RAMS_IN_HX8K = 32
HX8K = "nextpnr-ice40", "--hx8k", "--package", "ct256"
ECP5 = "nextpnr-ecp5", "--85k", "--package", "CABGA381", "--speed", 6
NEEDS_NEWEST = "Not measured: this takes the newest tools. Run it under `.ci/newest`."


class Netlist:
    def __init__(self, folder, top=None, flow="synth_ice40 -dsp"):
        self.folder = folder
        self.placer = ECP5 if "ecp5" in flow else HX8K
        sources = (folder / "files.f").read_text().split()
        self.top = top or sources[-1].split(".")[0]
        if sources[-1].endswith(".vhd"):
            sources = [netlist(folder, sources, self.top, {}).name]
        script = f"read_verilog {' '.join(sources)}; {flow} -top {self.top}; flatten"
        tool(folder, "yosys", "-q", "-p", f"{script}; write_json netlist.json", timeout=3600)
        cells = json.loads((folder / "netlist.json").read_text())["modules"][self.top]["cells"]
        self.counts = Counter(cell["type"] for cell in cells.values())
        self.luts, self.flip_flops = self.count(r"SB_LUT4|LUT\d"), self.count(
            "SB_DFF|FD|TRELLIS_FF"
        )
        self.luts += 2 * self.count("CCU2C")  # an ECP5's carry cell holds two
        self.rams, self.dsps = self.count("SB_RAM|RAMB|DP16KD"), self.count("SB_MAC|DSP|MULT18")

    def count(self, pattern):
        return sum(count for kind, count in self.counts.items() if re.match(pattern, kind))

    def place(self, seeds=1):
        """Logic cells, and the median Fmax in MHz."""

        def log(seed):
            options = "--freq", 100, "--timing-allow-fail", "--seed", seed
            return tool(self.folder, *self.placer, *options, "--json", "netlist.json", timeout=3600)

        with ThreadPoolExecutor(2) as pool:
            logs = list(pool.map(log, range(1, seeds + 1)))
        speeds = [slowest_clock(text) for text in logs]
        cells = int(re.search(r"(?:ICESTORM_LC|TRELLIS_COMB): +(\d+)", logs[0])[1])
        return cells, statistics.median(speeds)


def slowest_clock(log):
    """In MHz. A clock's last figure is the one after routing."""
    return min(
        map(float, dict(re.findall(r"Max frequency for clock +(.*?): ([\d.]+) MHz", log)).values())
    )


def both_languages(folder, measure):
    """`measure(folder)` for each language's folder, side by side."""
    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(measure, [folder / language for language in LANGUAGES]))


def pair(values):
    return " / ".join(f"{value:.0f}" for value in values)
