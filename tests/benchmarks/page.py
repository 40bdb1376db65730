"""How soon the web page shows a change."""

import statistics
import time

import pytest
import yaml
from support.page import Page, start_browser
from support.tools import ROOT

EXAMPLES = "any_board.yaml", "photo.yaml", "four_wing.yaml"
COLORS = {"red": [255, 0, 0], "lime": [0, 255, 0], "blue": [0, 0, 255]}


def seconds_to_show(page, spec, color):
    corner = {"type": "rect", "size": [8, 8], "color": color}
    page.paste(yaml.dump(spec | {"layers": [*spec["layers"], corner]}, sort_keys=False))
    start = time.perf_counter()
    page.settle()
    seconds = time.perf_counter() - start
    assert page.pixels()[0, 0].tolist() == COLORS[color]
    return seconds


def redraw(project, report):
    """From a change in the page's editor to its preview"""
    try:
        browser = start_browser()
    except pytest.skip.Exception as lack:
        print(f"Left out: {lack}")
        return
    with browser:
        page = Page(browser, project.folder)
        page.visit()
        report.table("example", "seconds", "target")
        for name in EXAMPLES:
            page.open(name)
            spec = yaml.safe_load((ROOT / "specs" / name).read_text())
            seconds = statistics.median(seconds_to_show(page, spec, color) for color in COLORS)
            report.row(
                name.removesuffix(".yaml"), f"{seconds:.2f}", report.target("1 s", seconds < 1)
            )


PARTS = [redraw]
