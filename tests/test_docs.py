"""The manual's links lead somewhere, and its tutorial works as written."""

import re
import shlex
import shutil

import pytest
from support.tools import RELEASE, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(), re.M | re.S)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_whole_specs(project, page):
    for link in re.findall(r'(?:\]\(|src=")([^)#":]+)[)#"]', page.read_text()):
        assert (page.parent / link).exists(), link
    assert page.name == "README.md" or f"docs/{page.name}" in PAGES[0].read_text()
    for language, text in blocks(page):
        if language == "yaml" and text.startswith("timing:") and "layers:" in text:
            if not re.search(r"files?:|data:", text):
                (project.folder / "page.yaml").write_text(text)
                project.run("preview", "page.yaml")


def test_tutorial(project):
    shutil.copy(ROOT / "specs/pictures/landscape.png", project.folder / "cat.jpg")
    project.program = RELEASE
    for language, text in blocks(ROOT / "docs/tutorial.md"):
        if language == "yaml":
            with open(project.folder / "cat.yaml", "a") as spec:
                spec.write(text)
        else:
            project.run(*shlex.split(text)[1:])
    assert (project.pixels("edges.png") != project.pixels("build/preview.png")).any()
    assert (project.folder / "build/board/cat.pcf").exists()
