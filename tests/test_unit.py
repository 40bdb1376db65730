"""Runs each test of each cmocka program in tests/unit/."""

import subprocess
import sys

import pytest
from support.tools import ROOT, tool

PROGRAMS = sorted(ROOT / ".build/unit" / path.stem for path in ROOT.glob("tests/unit/test_*.c"))


def names_in(program):
    """A program that is not built, or lists nothing, still gets an item, which fails."""
    if not program.exists():
        return ["missing"]
    listed = subprocess.run(["env", "UNIT_LIST=1", program], capture_output=True, text=True)
    return listed.stdout.split() or ["missing"]


@pytest.mark.parametrize(
    "program, name",
    [
        pytest.param(program, name, id=f"{program.name}-{name}")
        for program in PROGRAMS
        for name in names_in(program)
    ],
)
def test_unit(program, name, tmp_path):
    assert program.exists(), "run `make test-programs`"
    said = tool(tmp_path, "env", f"UNIT_ONLY={name}", program)
    if f"[  SKIPPED ] {name}\n" in said:
        pytest.skip(f"{name} lacks something that it needs")
    assert f"[       OK ] {name}\n" in said


def test_a_skip_in_cmocka_shows_in_the_closing_line(tmp_path):
    """With no program but `env` on its PATH, the test of linting has no tool to run."""
    (tmp_path / "env").symlink_to("/usr/bin/env")
    chosen = ["-q", "-p", "no:cacheprovider", __file__, "-k", "test_lint-"]
    said = tool(tmp_path, "env", f"PATH={tmp_path}", sys.executable, "-m", "pytest", *chosen)
    count = len(names_in(ROOT / ".build/unit/test_lint"))
    assert said.splitlines()[-1] == f"0 passed, 0 failed, {count} skipped"
