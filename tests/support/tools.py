"""Where things are, and how to run an outside program."""

import shutil
import subprocess
import time
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
RELEASE = ROOT / "vgagen"
SANITIZED = ROOT / ".build/sanitized/vgagen"


def need(program):
    """A missing tool is a visible skip, never a pass."""
    if not shutil.which(str(program)):
        pytest.skip(f"{program} is not installed")


def until(condition, seconds=60):
    """Its first true answer."""
    end = time.monotonic() + seconds
    while not (answer := condition()):
        assert time.monotonic() < end, f"this did not come about in {seconds} s"
        time.sleep(0.05)
    return answer


def tool(folder, *command, timeout=600, errors_too=True):
    """Run a program that must succeed, and return all that it printed."""
    need(command[0] if "/" not in str(command[0]) else Path(folder) / command[0])
    done = subprocess.run(
        [str(word) for word in command],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT if errors_too else subprocess.PIPE,
        text=True,
        errors="replace",
        timeout=timeout,
    )
    assert done.returncode == 0, f"{command[0]} failed:\n{done.stdout[-3000:]}{done.stderr or ''}"
    return done.stdout


def verilator_warnings(folder, *arguments):
    """All that a lint under -Wall prints, but for the report that closes it in newer releases."""
    said = tool(folder, "verilator", "--lint-only", "-Wall", *arguments)
    return said.partition("- V e r i l a t i o n   R e p o r t")[0]
