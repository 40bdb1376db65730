"""Runs Windows programs and batch files under Wine."""

import fcntl
import functools
import os
import subprocess
import tempfile
from pathlib import Path

from support.tools import need, tool

COMPILER = "x86_64-w64-mingw32-gcc"
# Making a prefix is slow, so one is kept from run to run.
PREFIX = Path(tempfile.gettempdir()) / f"vgagen-wine-{os.getuid()}"
SETTINGS = {
    "WINEPREFIX": str(PREFIX),
    "WINEDEBUG": "-all",
    "WINEDLLOVERRIDES": "mscoree,mshtml=",
    "LC_ALL": "C.UTF-8",
}


def windows_path(path):
    return "Z:" + str(Path(path).absolute()).replace("/", "\\")


@functools.cache
def _start():
    need("wine")
    PREFIX.mkdir(exist_ok=True)
    quiet = {"env": os.environ | SETTINGS, "stdout": subprocess.DEVNULL, "timeout": 600}
    with open(PREFIX / "lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        # The server stays up between calls. This fails, harmlessly, if it runs already.
        subprocess.run(["wineserver", "-p20"], stderr=subprocess.DEVNULL, **quiet)
        subprocess.run(["wine", "cmd", "/c", "exit"], stderr=subprocess.DEVNULL, **quiet)


def wine_environment(path=(), **variables):
    """With the folders of `path` at the front of the PATH."""
    _start()
    return os.environ | SETTINGS | {"WINEPATH": ";".join(map(windows_path, path))} | variables


def wine(folder, *command, path=(), timeout=300, **variables):
    """Like subprocess.run, with the output as text. A batch file is `"cmd", "/c", "name.bat"`."""
    # Wine's services would hold a pipe open long after the program has ended.
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        done = subprocess.run(
            ["wine", *map(str, command)],
            cwd=folder,
            env=wine_environment(path, **variables),
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=errors,
            timeout=timeout,
        )
        output.seek(0), errors.seek(0)
        done.stdout, done.stderr = (f.read().decode(errors="replace") for f in (output, errors))
    return done


def windows_program(source, program, *flags):
    """Compiles one C file, such as a stand-in for a tool."""
    tool(Path(program).parent, COMPILER, *flags, "-o", program, source)
    return Path(program)
