"""The manual's links lead somewhere, and its tutorial works as written."""

import re
import shlex
import shutil

import pytest
from support.tools import RELEASE, ROOT, tool

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TUTORIAL = ROOT / "docs/tutorial.md"


def blocks(text):
    return re.findall(r"^```(\w+)\n(.*?)^```", text, re.M | re.S)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_whole_specs(project, page):
    for link in re.findall(r'(?:\]\(|src=")([^)#":]+)[)#"]', page.read_text()):
        assert (page.parent / link).exists(), link
    assert page.name == "README.md" or f"docs/{page.name}" in PAGES[0].read_text()
    for language, text in blocks(page.read_text()):
        if language == "yaml" and text.startswith("timing:") and "layers:" in text:
            if not re.search(r"files?:|data:", text):
                (project.folder / "page.yaml").write_text(text)
                project.run("preview", "page.yaml")


def follow_tutorial(project, heading):
    """Saves each listing of that part, and runs each command."""
    [part] = [p for p in TUTORIAL.read_text().split("\n## ") if p.startswith(heading)]
    project.program = RELEASE
    for language, text in blocks(part):
        if language != "sh":
            name = "cat.yaml" if language == "yaml" else text.split()[1]
            with open(project.folder / name, "a") as listing:
                listing.write(text)
            continue
        for program, *arguments in map(shlex.split, text.splitlines()):
            if program == "vgagen":
                project.run(*arguments)
            else:
                assert tool(project.folder, program, *arguments) == ""


def test_tutorial_from_a_spec(project):
    shutil.copy(ROOT / "specs/pictures/landscape.png", project.folder / "cat.jpg")
    follow_tutorial(project, "From a spec")
    assert (project.pixels("edges.png") != project.pixels("build/preview.png")).any()
    assert (project.folder / "build/board/cat.pcf").exists()


def test_tutorial_lab_slides_a_square(project):
    follow_tutorial(project, "A top level")
    # As wide, and with the same ports, but a fifth of the clocks.
    short_mode = 'Modeline "short" 25 640 641 642 643 257 258 259 260'
    for extension in "v", "vhd":
        project.run("core", "sync", "--timing", short_mode, "-o", f"vga_sync.{extension}")
    folder, benches = project.folder, ROOT / "tests/hdl"
    tool(folder, "iverilog", "-o", "run", "vga_sync.v", "lab.v", benches / "lab_bench.v")
    tool(folder, "ghdl", "-a", "vga_sync.vhd", "lab.vhd", benches / "lab_bench.vhd")
    hsync, wanted = 1 << 12, []
    for left in 0, 4:
        row = [0xFFF if left <= x < left + 32 else (x << 4 & 0xF00) + 0xE8 for x in range(640)]
        wanted += [hsync + color for color in row] + [hsync, 0, hsync]
    for command in ["vvp", "run"], ["ghdl", "--elab-run", "lab_bench", "--ieee-asserts=disable"]:
        assert [int(word) for word in tool(folder, *command).split()] == wanted
