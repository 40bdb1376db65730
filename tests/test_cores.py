"""Rules that every hand-written core keeps."""

import re

import pytest
from support.tools import ROOT

CORES = sorted({path.stem for path in (ROOT / "hdl").glob("*/*")})


def code(path):
    return re.sub(r"(//|--).*", "", path.read_text())


@pytest.mark.parametrize("core", CORES)
def test_twins_have_the_same_ports_and_parameters(core):
    verilog, vhdl = code(ROOT / f"hdl/verilog/{core}.v"), code(ROOT / f"hdl/vhdl/{core}.vhd")
    header, entity = verilog[: verilog.index(");")], vhdl[: vhdl.index("architecture")]
    declared = re.findall(
        r"(?:parameter|input|output)\s+(?:wire|reg|integer)?\s*(?:\[.*?\])?\s*(\w+)", header
    )
    assert declared == re.findall(r"(\w+)\s*:\s*\w", entity.replace(":=", "="))


@pytest.mark.parametrize("core", CORES)
def test_no_design_name_can_make_a_core_hide_its_own_name(core):
    """With a design named h, a generic H_SYNC would hide the entity h_sync."""
    for path in (ROOT / "hdl").glob(f"*/{core}.*"):
        assert set(re.findall(rf"\b(\w+)_{core}\b", code(path).lower())) == {"vgagen"}
