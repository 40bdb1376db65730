"""The HDL of a few small specs stands in tests/golden/, so that any change to it is seen in review.
`make golden` writes it anew."""

import os
import shutil

import pytest
from support.tools import ROOT

GOLDEN = ROOT / "tests/golden"
CORES = {path.stem for path in (ROOT / "hdl/verilog").iterdir()}


def texts(folder, name):
    """What is generated as text, without what is only copied or counted out."""
    return {
        path.relative_to(folder).as_posix(): path.read_text()
        for path in sorted(folder.glob("*/*.*"))
        if path.suffix != ".mem" and path.stem.removeprefix(f"{name}_") not in CORES
    }


@pytest.mark.parametrize("name", sorted(path.stem for path in GOLDEN.glob("*.yaml")))
def test_golden(project, name):
    project.run(GOLDEN / f"{name}.yaml", "-o", "out")
    written = texts(project.folder / "out", name)
    if os.environ.get("VGAGEN_WRITE_GOLDEN"):
        shutil.rmtree(GOLDEN / name, ignore_errors=True)
        for path, text in written.items():
            (GOLDEN / name / path).parent.mkdir(parents=True, exist_ok=True)
            (GOLDEN / name / path).write_text(text)
    kept = texts(GOLDEN / name, name)
    assert written.keys() == kept.keys(), "if that is meant, run `make golden`"
    for path, text in written.items():
        assert text == kept[path], f"{path} has changed; if that is meant, run `make golden`"
