"""`make mutants`: plants faults in generated HDL, and counts those that `vgagen check` catches."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from mutants import draw  # noqa: E402
from mutants.equivalence import is_proved_equal  # noqa: E402
from support.tools import RELEASE, tool  # noqa: E402

TARGET_PERCENT = 95
CAUGHT, SURVIVED = "caught by simulation", "survived"
UNFIT, PROVED = "failed lint or did not compile", "proved equal at the pins"


def judge(mutant):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        mutant.write(folder)
        command = [RELEASE, "check", mutant.spec, "--hdl", folder, "--lang", mutant.language]
        done = subprocess.run(command, capture_output=True, text=True, errors="replace")
        if done.returncode == 1:
            return CAUGHT if re.search(r"at clock \d", done.stderr) else UNFIT
        if done.returncode:
            sys.exit(f"check ended with status {done.returncode} on {mutant}\n{done.stderr}")
        return PROVED if is_proved_equal(mutant.path.parent, folder / mutant.language) else SURVIVED


def check_right_designs(folder):
    """If `check` failed these, it would seem to catch every mutant."""
    for spec in draw.DESIGNS:
        tool(folder, RELEASE, "check", spec, "--hdl", spec.stem)


def judge_many(mutants, seed, count):
    verdicts = Counter()
    for candidates in draw.turns(mutants, seed):
        for mutant in candidates:
            verdict = judge(mutant)
            verdicts[verdict] += 1
            if verdict == SURVIVED:
                print(f"survivor: {mutant}", flush=True)
            if verdict != UNFIT:
                break
        judged = verdicts[CAUGHT] + verdicts[SURVIVED]
        if judged == count or verdicts.total() == sum(map(len, mutants.values())):
            return verdicts


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--count", type=int, required=True, help="of mutants that are scored")
    arguments = parser.parse_args()
    if arguments.count < 1:
        parser.error("the count must be at least 1")
    for program in ("verilator", "ghdl", "yosys", "yosys-abc"):
        if not shutil.which(program):
            sys.exit(f"{program} is not installed; .ci/install test installs it")
    with tempfile.TemporaryDirectory() as name:
        mutants = draw.generate(Path(name))
        check_right_designs(Path(name))
        verdicts = judge_many(mutants, arguments.seed, arguments.count)
    for verdict in (UNFIT, PROVED):
        print(f"not scored: {verdicts[verdict]} {verdict}")
    scored = verdicts[CAUGHT] + verdicts[SURVIVED]
    percent = 100 * verdicts[CAUGHT] / scored
    print(f"caught {verdicts[CAUGHT]} of {scored}: {percent:.1f}% (target: {TARGET_PERCENT}%)")
    return percent < TARGET_PERCENT


if __name__ == "__main__":
    sys.exit(main())
