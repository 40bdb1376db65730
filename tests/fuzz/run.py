"""Runs each libFuzzer program for a while, and fails if any finds a fault."""

import argparse
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
READ_SPECS = ("yaml", "spec")
HANG_SECONDS = 10
LOG_LINES_SHOWN = 60


def seeds(name):
    found = [path for path in (ROOT / "tests/fuzz/seeds" / name).rglob("*") if path.is_file()]
    if name in READ_SPECS:
        found += (ROOT / "specs").rglob("*.yaml")
    return sorted(found)


def fuzz(program, seconds):
    """Whether the program ran clean. Inputs that break it stay beside its corpus."""
    name = program.name.removeprefix("fuzz_")
    folder = ROOT / ".build/fuzz" / name
    corpus = folder / "corpus"
    shutil.rmtree(corpus, ignore_errors=True)
    corpus.mkdir(parents=True)
    for number, seed in enumerate(seeds(name)):
        shutil.copyfile(seed, corpus / f"{number}-{seed.name}")
    command = [
        program.resolve(),
        f"-max_total_time={seconds}",
        f"-timeout={HANG_SECONDS}",
        f"-artifact_prefix={folder}/",
        corpus,
    ]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    log = done.stderr.splitlines()
    if done.returncode:
        print(*log[-LOG_LINES_SHOWN:], f"{name}: FAILED; see {folder}", sep="\n", flush=True)
    else:
        print(f"{name}: {log[-1]}", flush=True)
    return done.returncode == 0


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=int, default=30, help="for each program")
    parser.add_argument("programs", type=Path, nargs="+")
    arguments = parser.parse_args()
    if arguments.seconds < 1:
        parser.error("--seconds must be at least 1")
    clean = [fuzz(program, arguments.seconds) for program in arguments.programs]
    return 0 if all(clean) else 1


if __name__ == "__main__":
    sys.exit(main())
