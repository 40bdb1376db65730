"""Runs each cmocka program of tests/unit/."""

import pytest
from support.tools import ROOT, tool

PROGRAMS = sorted(path.stem for path in (ROOT / "tests/unit").glob("test_*.c"))


@pytest.mark.parametrize("name", PROGRAMS)
def test_unit(name, tmp_path):
    program = ROOT / ".build/unit" / name
    assert program.exists(), "run `make test-programs`"
    assert "[  PASSED  ]" in tool(tmp_path, program)
