"""Proves with Yosys and ABC that a mutant's pins never differ from the right design's."""

import resource
import subprocess

from support.netlist import netlist
from support.tools import tool

PROOF_SECONDS = 10  # of processor time, so that a busy machine gives the same score


def flattened(folder):
    """Whatever is undefined is 0, as it is in Verilator."""
    sources = (folder / "files.f").read_text().split()
    top = sources[-1].split(".")[0]
    if sources[-1].endswith(".vhd"):
        sources = [netlist(folder, sources, top, {}).name]
    script = (
        f"read_verilog {' '.join(sources)}; hierarchy -top {top}; proc; flatten; memory_collect;"
        " setundef -zero -params; memory_map; setundef -zero -undriven -init; opt_clean;"
        " techmap; dffunmap; aigmap; write_aiger -zinit design.aig"
    )
    tool(folder, "yosys", "-q", "-p", script)
    return folder / "design.aig"


def limit_time():
    resource.setrlimit(resource.RLIMIT_CPU, (PROOF_SECONDS, PROOF_SECONDS))


def is_proved_equal(right, wrong):
    """Takes two folders of HDL. No answer in time is no proof."""
    known = right / "design.aig"
    command = f"miter -n {known if known.exists() else flattened(right)} {flattened(wrong)}; dprove"
    done = subprocess.run(
        ["yosys-abc", "-c", command], cwd=wrong, capture_output=True, preexec_fn=limit_time
    )
    return b"Networks are equivalent" in done.stdout
