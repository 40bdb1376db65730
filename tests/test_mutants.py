"""`make mutants` must cover every kind and core, and count honestly."""

import re

import pytest
from mutants import draw, run
from mutants.faults import Fault
from support.tools import ROOT, need

TINY = {
    "pixel_clock": "25MHz",
    "h": {"active": 4, "front": 1, "sync": 2, "back": 3},
    "v": {"active": 2, "front": 1, "sync": 1, "back": 2},
}


def test_every_kind_is_in_a_design():
    listed = (ROOT / "gen/kinds/kinds.c").read_text()
    kinds = set(re.findall(r"&(\w+)_(?:layer|filter|part|output)\b", listed))
    specs = "".join(re.sub(r"(?m)^#.*", "", spec.read_text()) for spec in draw.DESIGNS)
    assert len(kinds) > 30
    kinds = kinds - {"output_port"} | {"outputs"}
    # VGA is the output of every design that names none.
    assert {kind for kind in kinds if not re.search(rf"\b{kind}s?\b", specs)} <= {"vga"}


def test_every_core_has_faults_in_both_languages(tmp_path):
    mutants = draw.generate(tmp_path)
    for language in draw.LANGUAGES:
        assert {core for core in draw.CORES if len(mutants[language, core]) < 3} == set()


@pytest.mark.parametrize(
    "language, file, old, new, verdict",
    [
        ("verilog", "demo.v", "<= active;", "<= !active;", run.CAUGHT),
        ("verilog", "demo.v", "<= active;", "<= 2'd3;", run.UNFIT),
        ("verilog", "demo.v", "<= active;", "<= active && screen_rows;", run.PROVED),
        ("vhdl", "demo.vhd", "<= active;", "<= active and;", run.UNFIT),
        ("vhdl", "demo.vhd", "<= active;", "<= active and screen_rows;", run.PROVED),
        # The pins differ, but only during a reset, where nothing is promised.
        ("verilog", "demo.v", "<= active;", "<= active && !rst;", run.SURVIVED),
        ("vhdl", "demo.vhd", "<= active;", "<= active and not rst;", run.SURVIVED),
    ],
)
def test_verdicts(project, language, file, old, new, verdict):
    need("yosys-abc")
    project.generate(timing=TINY)
    path = project.folder / "out" / language / file
    start = path.read_text().index(old)
    fault = Fault(start, start + len(old), new)
    assert run.judge(draw.Mutant(project.folder / "spec.yaml", path, fault)) == verdict
