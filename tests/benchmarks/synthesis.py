"""Yosys and nextpnr on a folder of HDL, for an iCE40 HX8K."""

import json
import re
import statistics
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

from support.netlist import netlist
from support.tools import tool

LANGUAGES = ("verilog", "vhdl")
RAM, RAMS_IN_HX8K = "SB_RAM40_4K", 32


class Netlist:
    def __init__(self, folder, top=None, flow="synth_ice40 -dsp"):
        self.folder = folder
        sources = (folder / "files.f").read_text().split()
        self.top = top or sources[-1].split(".")[0]
        if sources[-1].endswith(".vhd"):
            sources = [netlist(folder, sources, self.top, {}).name]
        script = f"read_verilog {' '.join(sources)}; {flow} -top {self.top}; flatten"
        tool(folder, "yosys", "-q", "-p", f"{script}; write_json netlist.json", timeout=3600)
        self.design = json.loads((folder / "netlist.json").read_text())
        self.cells = self.design["modules"][self.top]["cells"]
        self.counts = Counter(cell["type"] for cell in self.cells.values())
        self.luts, self.flip_flops = self.count(r"SB_LUT4|LUT\d"), self.count("SB_DFF|FD")
        self.rams, self.dsps = self.count("SB_RAM|RAMB"), self.count("SB_MAC|DSP")

    def count(self, pattern):
        return sum(count for kind, count in self.counts.items() if re.match(pattern, kind))

    def fold_memory(self):
        """Keeps all logic, but lets the device's RAM blocks stand in for any further ones."""
        names = [name for name, cell in self.cells.items() if cell["type"] == RAM]
        names.sort(key=lambda name: "lines" not in name)
        alias = {}
        for n, name in enumerate(names[RAMS_IN_HX8K:]):
            stand_in = self.cells[names[n % RAMS_IN_HX8K]]["connections"]["RDATA"]
            alias |= zip(self.cells.pop(name)["connections"]["RDATA"], stand_in)
        for cell in self.cells.values():
            for bits in cell["connections"].values():
                bits[:] = [alias.get(bit, bit) for bit in bits]
        (self.folder / "netlist.json").write_text(json.dumps(self.design))

    def place(self, seeds=1):
        """Logic cells, and the median Fmax in MHz."""

        def log(seed):
            device = ["--hx8k", "--package", "ct256", "--freq", 100, "--timing-allow-fail"]
            return tool(
                self.folder, "nextpnr-ice40", *device, "--json", "netlist.json", "--seed", seed
            )

        if self.rams > RAMS_IN_HX8K:
            self.fold_memory()
        with ThreadPoolExecutor(2) as pool:
            logs = list(pool.map(log, range(1, seeds + 1)))
        speeds = [slowest_clock(text) for text in logs]
        return int(re.search(r"ICESTORM_LC: +(\d+)", logs[0])[1]), statistics.median(speeds)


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
