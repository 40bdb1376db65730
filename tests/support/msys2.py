"""A folder laid out as MSYS2 is, whose programs are stand-ins that run this machine's tools."""

import contextlib
import os
import re
import shutil
import subprocess
import threading
from pathlib import Path

from support.tools import ROOT, need, tool
from support.wine import PREFIX, windows_path, windows_program

TOOLS = {
    "ucrt64/bin/verilator_bin.exe": "verilator_bin",
    "ucrt64/bin/ghdl.exe": "ghdl",
    "ucrt64/bin/g++.exe": "x86_64-w64-mingw32-g++",
    "usr/bin/awk.exe": "awk",
}


def native(word):
    """With any path of Windows's in it as this machine has it."""
    found = re.search(r"\b([CZ]):([/\\].*)", word)
    if not found:
        return word
    drive = f"{PREFIX}/drive_c" if found[1] == "C" else ""
    return word[: found.start()] + drive + found[2].replace("\\", "/")


def spelt(path):
    """As templates/sim/replay.vhd has it."""
    return "".join(f" & character'val({code})" for code in path.encode())


class Msys2:
    def __init__(self, folder):
        for program in TOOLS.values():
            need(program)
        self.bin, self.mail = folder / "ucrt64/bin", folder / "mail"
        for made in (self.bin, self.mail, folder / "usr/bin", folder / "ucrt64/share"):
            made.mkdir(parents=True)
        program = windows_program(ROOT / "tests/windows/stand_in.c", folder / "a.exe", "-municode")
        for name in TOOLS:
            shutil.copy(program, folder / name)
        shutil.copy(shutil.which("verilator"), self.bin)
        root = tool(folder, "verilator", "--getenv", "VERILATOR_ROOT").strip()
        (folder / "ucrt64/share/verilator").symlink_to(root)
        self.options = {"path": [self.bin], "STAND_IN_MAIL": windows_path(self.mail)}
        self.commands = {Path(name).name: [program] for name, program in TOOLS.items()}
        self.calls, self.cached = [], set()
        self.ended = threading.Event()
        threading.Thread(target=self.serve, daemon=True).start()

    def serve(self):
        while not self.ended.wait(0.02):
            for request in self.mail.glob("*.request"):
                words = request.read_text("utf-16-le").split("\0")[:-1]
                request.unlink()
                threading.Thread(target=self.run, args=(request, *words), daemon=True).start()

    def run(self, request, folder, root, program, *arguments):
        name = program.split("\\")[-1]
        self.calls.append((name, root, arguments))
        self.cached |= {Path(native(word)).parent for word in arguments if "/runtime-" in word}
        # A bench names a file in its text.
        for bench in (Path(native(word)) for word in arguments if re.match(r"C:.*\.vhd$", word)):
            bench.write_text(bench.read_text().replace(spelt("C:/"), spelt(native("C:/"))))
        mail = {end: request.with_suffix(f".{end}") for end in ("in", "out", "errors", "status")}
        with open(mail["out"], "w") as output, open(mail["errors"], "w") as errors:
            child = subprocess.Popen(
                [*self.commands[name], *map(native, arguments)],
                cwd=native(folder),
                env=os.environ | {"VERILATOR_ROOT": native(root)},
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=output,
                stderr=errors,
            )
        with child, open(mail["in"], "rb") as given, contextlib.suppress(BrokenPipeError):
            while child.poll() is None:
                child.stdin.write(given.read())
                if self.ended.wait(0.005):
                    child.kill()
        mail["status"].write_bytes(bytes([child.returncode % 256]))

    def close(self):
        """A runtime that was compiled for this folder would serve no later run."""
        self.ended.set()
        for cached in self.cached:
            shutil.rmtree(cached, ignore_errors=True)

    def is_running(self, name):
        """Whether a stand-in is."""
        wanted = windows_path(self.bin / name).encode()
        for line in Path("/proc").glob("[0-9]*/cmdline"):
            with contextlib.suppress(OSError):
                if line.read_bytes().startswith(wanted):
                    return True
        return False
