"""The manual's links lead somewhere, its listings are valid, and its tutorial works as written."""

import json
import os
import re
import shlex
import shutil
import subprocess

import jsonschema
import pytest
import yaml
from support.tools import RELEASE, ROOT, need, tool

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TUTORIAL = ROOT / "docs/tutorial.md"
WITH_LISTINGS = [page for page in PAGES if page != TUTORIAL and "```yaml" in page.read_text()]
# A listing may leave out the files, signals and layers that it names.
LEFT_OUT = r"No such file|no (colour or )?signal|no oscillator|no layer has"
# The window would wait for a key, and GHDL's simulator is slow.
SHORTER = {"sim": ["--headless", "--frames", "1"], "check": ["--replay", "1000"]}


def blocks(text):
    return re.findall(r"^```(\w+)\n(.*?)^```", text, re.M | re.S)


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.M | re.S)


def anchors(page):
    """As GitHub makes them: a heading that comes again gets a number."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    names = [re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings]
    repeats = [names[:i].count(name) for i, name in enumerate(names)]
    return [f"{name}-{n}" if n else name for name, n in zip(names, repeats)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for link in re.findall(r'(?:\]\(|src=")([^)":]+)[)"]', prose(page)):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link
    assert page.name == "README.md" or f"docs/{page.name}" in PAGES[0].read_text()


def as_spec(listing):
    """A listing is a spec, some of its keys, or some layers."""
    spec = {"layers": listing} if isinstance(listing, list) else listing
    return spec if "output" in spec else {"timing": "640x480@60"} | spec


@pytest.mark.parametrize("page", WITH_LISTINGS, ids=lambda page: page.name)
def test_yaml_listings(project, page):
    validator = jsonschema.Draft7Validator(json.loads(project.run("schema").stdout))
    for text in (text for language, text in blocks(page.read_text()) if language == "yaml"):
        listing = yaml.safe_load(text)
        if listing is None or text.startswith("- run:"):
            continue
        if "format" in listing:
            (project.folder / "board.yaml").write_text(text)
            project.run("boards", "board.yaml")
            continue
        assert [error.message for error in validator.iter_errors(as_spec(listing))] == [], text
        spec = project.spec(**{"timing": None} | as_spec(listing))
        done = subprocess.run(
            [project.program, "preview", spec], cwd=project.folder, capture_output=True, text=True
        )
        errors = re.findall(r"error: (.*)", done.stderr)
        assert done.returncode == bool(errors), done.stderr
        assert [error for error in errors if not re.search(LEFT_OUT, error)] == [], text


def test_the_boards_page_has_every_board_and_every_key_of_a_board_file(project):
    page = (ROOT / "docs/boards.md").read_text()

    def first_column(heading):
        section = page.split(f"\n## {heading}\n")[1].split("\n## ")[0]
        return set(re.findall(r"`(.+?)`", "".join(re.findall(r"^\|[^|]*", section, re.M))))

    boards = json.loads(project.run("boards", "--json").stdout)
    assert first_column("Built-in boards") == {board["id"] for board in boards}
    (project.folder / "board.yaml").write_text("format: 1\nunheard_of: 1\n")
    keys = re.search(r"; use (.*)", project.run("boards", "board.yaml", status=1).stderr)[1]
    assert first_column("Board files") == set(re.split(", | or ", keys))


def follow_tutorial(project, heading):
    """Saves each listing of that part, and runs each command. Returns what they printed."""
    [part] = [p for p in TUTORIAL.read_text().split("\n## ") if p.startswith(heading)]
    project.program, printed = RELEASE, ""
    for language, text in blocks(part):
        if language != "sh":
            name = "cat.yaml" if language == "yaml" else text.split()[1]
            with open(project.folder / name, "a") as listing:
                listing.write(text)
            continue
        for program, *arguments in map(shlex.split, text.splitlines()):
            if program == "vgagen":
                printed += project.run(*arguments, *SHORTER.get(arguments[0], [])).stdout
            else:
                said = tool(project.folder, program, *arguments)
                assert program == "make" or said == ""
    return printed


def test_the_tutorial_has_no_command_outside_its_listings():
    assert re.findall(r"`(?:vgagen|make|sudo|iverilog|ghdl|--)[^`]*`", prose(TUTORIAL)) == []


def test_tutorial_from_a_spec(project, monkeypatch):
    for program in "yosys", "nextpnr-ice40", "icepack":
        need(program)
    shutil.copy(ROOT / "specs/pictures/landscape.png", project.folder / "cat.jpg")
    programmer = project.folder / "iceprog"
    programmer.write_text('#!/bin/sh\ncp "$1" loaded.bin\n')
    programmer.chmod(0o755)
    monkeypatch.setenv("PATH", str(project.folder), prepend=os.pathsep)
    printed = follow_tutorial(project, "From a spec")
    assert (project.pixels("edges.png") != project.pixels("build/preview.png")).any()
    assert printed.count("match the model") == 2
    assert "Pmod VGA, " in printed and "cat: DVI, 640x480@60" in printed
    ice40_preamble = bytes.fromhex("7eaa997e")
    assert ice40_preamble in (project.folder / "build/board/loaded.bin").read_bytes()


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
