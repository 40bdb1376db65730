"""Draws mutants of the designs in designs/, so that every module has its turn."""

import itertools
import random
import shutil
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from support.tools import RELEASE, ROOT, tool

from .faults import Fault, possible_faults

DESIGNS = sorted((Path(__file__).parent / "designs").glob("*.yaml"))
LANGUAGES = ("verilog", "vhdl")
CORES = {path.stem for path in (ROOT / "hdl/verilog").glob("*.v")}


@dataclass(frozen=True)
class Mutant:
    spec: Path
    path: Path  # of the right file
    fault: Fault

    @property
    def language(self):
        return self.path.parent.name

    @property
    def line(self):
        return self.fault.line(self.path.read_text())

    def __str__(self):
        return f"{self.path.name}:{self.fault.line_number(self.path.read_text())}: {self.line}"

    def write(self, folder):
        """Makes `folder` what `check --hdl` takes."""
        copy = shutil.copytree(self.path.parent, folder / self.language)
        (copy / self.path.name).write_text(self.fault.plant(self.path.read_text()))


def is_memory(path):
    return path.stem.rstrip("0123456789").endswith(("rom", "ram"))


def module_of(spec, path):
    """A core is one module in all designs, and so are all of a design's memories."""
    name = path.stem.removeprefix(f"{spec.stem}_")
    if name in CORES:
        return name
    return f"{spec.stem} memories" if is_memory(path) else path.stem


def generate(folder):
    """Writes the designs, and returns every possible mutant by language and module."""
    mutants = defaultdict(list)
    for spec in DESIGNS:
        tool(folder, RELEASE, spec, "-o", spec.stem)
        for language in LANGUAGES:
            # The user's own files have other names; `check` takes them on trust.
            for path in sorted((folder / spec.stem / language).glob(f"{spec.stem}*")):
                for fault in possible_faults(path.read_text(), path.suffix, is_memory(path)):
                    mutants[language, module_of(spec, path)].append(Mutant(spec, path, fault))
    return mutants


def rounds(modules, chance):
    """A round gives each module a turn, and the next gives it one in the other language."""
    modules = chance.sample(sorted(modules), len(modules))
    for round_number in itertools.count():
        for place, module in enumerate(modules):
            yield LANGUAGES[(round_number + place) % 2], module


def turns(mutants, seed):
    """For each turn, a module's undrawn mutants; the caller takes until one of them compiles.
    The cores are few but hold the control logic, so every other turn is theirs."""
    chance = random.Random(seed)
    undrawn = {key: iter(chance.sample(each, len(each))) for key, each in sorted(mutants.items())}
    generated = {module for _, module in mutants} - CORES
    for pair in zip(rounds(CORES, chance), rounds(generated, chance)):
        for key in pair:
            yield undrawn.get(key, ())
