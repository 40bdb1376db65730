"""The command in the HDL's header makes the same design again."""

import re
import shutil

import pytest
from support.project import contents
from support.tools import ROOT, tool

# A comment's ends, a directive, quotes, and more than fits a line.
AWKWARD = "it's */ `a` $HOME \\ é synthesis translate_off " + "long  " * 20 + "end"


def command_in(top):
    return re.search(r"^(?://|--) +vgagen (.*)$", top.read_text("ascii"), re.M)[1]


def paste(project, folder, command):
    tool(folder, "bash", "-c", f'"$0" {command}', project.program)


@pytest.mark.parametrize(
    "name, flags",
    [
        ("spec.yaml", []),
        ("spec.yaml", ["--board", "icebreaker", "--set", "background=red", "--lang", "vhdl"]),
        ("-Übung 1.yaml", ["--set", f"layers.0.text={AWKWARD}", "--set", "layers.0.scale=2"]),
        ("check", ["--lang", "verilog"]),
    ],
)
def test_pasting_it_changes_nothing(project, name, flags):
    spec = project.spec(timing="640x480", layers=[{"type": "text", "text": "a"}])
    (project.folder / spec).rename(project.folder / name)
    project.run(f"./{name}", "-o", "first", *flags)
    command = command_in(next((project.folder / "first").glob("v*/demo.v*")))
    assert not re.search(r"\*/|`|_off", command)
    paste(project, project.folder, command)
    assert contents(project.folder / "build") == contents(project.folder / "first")
    project.run("lint", "build")


def test_its_paths_start_from_the_spec(project):
    (project.folder / "specs").mkdir()
    shutil.copy(ROOT / "gen/data/boards/icebreaker.yaml", project.folder / "mine.yaml")
    picture = project.folder / project.noise(4, 4)
    spec = project.spec(timing="640x480", layers=[{"type": "image"}])
    shutil.move(project.folder / spec, project.folder / "specs")
    flags = "--board", "mine.yaml", "--set", f"layers.0.file={picture}", "--lang", "both"
    project.run(project.folder / "specs/spec.yaml", *flags)
    command = command_in(project.folder / "build/verilog/demo.v")
    assert command == f"spec.yaml --board ../mine.yaml --set 'layers.0.file=../{picture.name}'"
    paste(project, project.folder / "specs", command)
    assert contents(project.folder / "specs/build") == contents(project.folder / "build")
