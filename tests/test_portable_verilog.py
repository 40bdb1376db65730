"""Verilog that the installed tools take, but that ISE or a newer Verilator does not."""

import re

import pytest
from support.boards import BOARD_IDS
from support.examples import EXAMPLES
from support.tools import ROOT

HAND_WRITTEN = sorted([*ROOT.glob("hdl/verilog/*.v"), *ROOT.glob("specs/**/*.v")])
INITIALISER = "a value in a declaration is PROCASSINIT from Verilator 5.048 on; use `initial`"
LOCALPARAM = "Verilog-2001, and so ISE, has no localparam inside generate"


def faults(text):
    code = re.sub(r'(?s)//[^\n]*|/\*.*?\*/|"[^"]*"', "", text)
    # In a list of ports or parameters, a declaration ends where the next one starts.
    code = re.sub(r"\b(input|output|inout)\b|\bparameter\s+integer\b|\)\s*\(", ";", code)
    code = re.sub(r"\blocalparam\s+integer\b", "localparam", code)
    found = set()
    if re.search(r"\b(reg|integer)\b(\[[^\]]*\]|[^;=\[])*=", code):
        found.add(INITIALISER)
    blocks = re.findall(r"(?s)\bgenerate\b.*?\bendgenerate\b", code)
    if any(re.search(r"\blocalparam\b", block) for block in blocks):
        found.add(LOCALPARAM)
    return found


def assert_portable(paths):
    found = {path.name: faults(path.read_text()) for path in paths}
    assert found and found == dict.fromkeys(found, set())


@pytest.mark.parametrize(
    "text, wanted",
    [
        ("reg a = 0;", {INITIALISER}),
        ("reg [N == 1 ? 0 : 3:0] a,\n b = 0;", {INITIALISER}),
        ("module m (output reg [1:0] a = 0, input b);", {INITIALISER}),
        ("integer i = 0;", {INITIALISER}),
        ("generate if (N) begin : g\n localparam integer A = 1;\n end endgenerate", {LOCALPARAM}),
        ("module m #(parameter integer N = 1) (output reg a); initial a = 0; // reg b = 0;", set()),
        ("generate endgenerate localparam integer A = 1; generate endgenerate", set()),
    ],
)
def test_the_rules_find_their_faults(text, wanted):
    assert faults(text) == wanted


def test_hand_written_modules():
    assert_portable(HAND_WRITTEN)


@pytest.mark.parametrize("spec", EXAMPLES, ids=lambda path: path.stem)
def test_examples(project, spec):
    project.run(spec, "-o", "out", "--lang", "verilog")
    assert_portable(project.folder.glob("out/*/*.v"))


@pytest.mark.parametrize("board", BOARD_IDS)
def test_board_wrappers(project, board):
    project.generate(timing="640x480@60", board=board)
    assert_portable(project.folder.glob("out/board/*.v"))


@pytest.mark.parametrize("memory", ["block", "lut"])
def test_rom_modules(project, memory):
    project.run("rom", project.noise(5, 3), "-o", "logo.v", "--memory", memory)
    assert_portable(project.folder.glob("*.v"))
