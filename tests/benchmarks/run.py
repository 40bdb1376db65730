"""`make bench`: every measured figure, beside its target. `make bench ONLY=peers` runs a part."""

import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from benchmarks import bus, camera, dvi, page, palettes, size, speed, sprites, streams  # noqa: E402
from benchmarks.report import Report  # noqa: E402
from support.project import Project  # noqa: E402
from support.tools import RELEASE  # noqa: E402

MODULES = speed, page, palettes, size, streams, camera, sprites, bus, dvi
PARTS = {part.__name__: part for module in MODULES for part in module.PARTS}


def main(names):
    if unknown := set(names) - set(PARTS):
        sys.exit(f"no part named {', '.join(unknown)}; there are {', '.join(PARTS)}")
    report = Report()
    for name in names or PARTS:
        with tempfile.TemporaryDirectory() as folder:
            project = Project(Path(folder))
            project.program = RELEASE
            print(f"\n### {PARTS[name].__doc__} (`{name}`)\n", flush=True)
            PARTS[name](project, report)
    print(f"\n{report.met} targets met, {report.missed} missed")


if __name__ == "__main__":
    main(sys.argv[1:])
