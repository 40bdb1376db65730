"""Yosys and ABC prove that each generated slave keeps its protocol, for any legal master, with a
reset at any time, and with its two clocks at any ratio. hdl/bus_proof.v states the rules."""

import re

import pytest
from support.tools import ROOT, tool

RULES = ["unasked", "unsteady", "hung", "wrong"]
MACROS = {"wishbone": "WISHBONE", "avalon": "AVALON", "axi4-lite": "AXI"}
# In rounds. A Wishbone request may stand behind one that was given up.
PATIENCE = {"wishbone": 26, "avalon": 16, "axi4-lite": 18}
TINY = {
    "pixel_clock": "25MHz",
    "h": {"active": 2, "front": 1, "sync": 1, "back": 1},
    "v": {"active": 2, "front": 2, "sync": 2, "back": 2},
}
# A clock becomes an enable: in each step of the proof, either of the two may tick, or both.
CLOCK_AS_ENABLE = """
module \\$_DFF_P_ (input C, D, output Q);
  \\$_FF_ _TECHMAP_REPLACE_ (.D(C ? D : Q), .Q(Q));
endmodule
"""
SCRIPT = """
read_verilog {sources}
{expose}
read_verilog {macros} {proof}
chparam -set PATIENCE {patience} bus_proof
hierarchy -check -top bus_proof; proc -norom; flatten
memory -nordff; opt_clean; techmap; dffunmap; {clocks}
opt_clean; setundef -undriven -anyseq; aigmap; opt_clean
write_aiger -zinit proof.aig
"""


def generate(project, kind, own_clock):
    """A register at word 1, then two more or a memory whose words have two bytes, and a last."""
    registers = ["first"] + (["second", "third", "fourth"] if own_clock else [])
    canvases = [
        {"type": "framebuffer", "size": [width, 1], "color_depth": "rgb333"} for width in (2, 1)
    ]
    project.generate(
        timing=TINY,
        bus={"kind": kind} | ({"clock": "10MHz"} if own_clock else {}),
        inputs={name: "register" for name in registers},
        layers=[] if own_clock else canvases,
    )
    return project.folder / "out/verilog"


def broken_rule(folder, kind, own_clock):
    """None if all are proved."""
    (folder / "enable.v").write_text(CLOCK_AS_ENABLE)
    (folder / "proof.ys").write_text(
        SCRIPT.format(
            sources=" ".join((folder / "files.f").read_text().split()),
            expose="proc; expose demo/bus_clk_rst_synced demo/bus_clk_resetting" * own_clock,
            macros=f"-D{MACROS[kind]}" + " -DOWN_CLOCK" * own_clock,
            proof=ROOT / "tests/hdl/bus_proof.v",
            patience=PATIENCE[kind],
            clocks="techmap -max_iter 1 -map enable.v; techmap" * own_clock,
        )
    )
    tool(folder, "yosys", "-q", "proof.ys")
    said = tool(folder, "yosys-abc", "-c", "read proof.aig; scorr; dc2; pdr")
    if "Property proved" in said:
        return None
    return RULES[int(re.search(r"Output (\d) of miter .* was asserted", said)[1])]


@pytest.mark.parametrize("own_clock", [False, True], ids=["clk", "bus_clk"])
@pytest.mark.parametrize("kind", MACROS)
def test_the_slave_keeps_its_protocol(project, kind, own_clock):
    assert broken_rule(generate(project, kind, own_clock), kind, own_clock) is None


@pytest.mark.parametrize(
    "kind, own_clock, file, old, new, rule",
    [
        ("wishbone", False, "held_slave", "request && wanted && done", "wanted && done", "unasked"),
        ("wishbone", False, "held_slave", "request && wanted && done", "request && done", "wrong"),
        ("avalon", True, "crossing", "if (arrives) begin", "if (bus_start) begin", "wrong"),
        ("axi4-lite", False, "axi_slave", "(rvalid && rready)", "rvalid", "unsteady"),
        ("axi4-lite", False, "axi_slave", " && !(arvalid && writing)", "", "hung"),
    ],
    ids=["late ack", "another's ack", "stale data", "lost response", "starved read"],
)
def test_the_proof_fails_on_a_broken_slave(project, kind, own_clock, file, old, new, rule):
    folder = generate(project, kind, own_clock)
    text = (folder / f"demo_{file}.v").read_text()
    assert text.count(old) == 1
    (folder / f"demo_{file}.v").write_text(text.replace(old, new))
    assert broken_rule(folder, kind, own_clock) == rule
