"""Every spec in specs/ fits the schema, passes `check`, and has its place in the gallery."""

import json
import os
import re

import jsonschema
import pytest
import yaml
from support.examples import EXAMPLES
from support.netlist import netlist
from support.project import SMALL
from support.tools import RELEASE, ROOT, tool

# Each of these takes up to two minutes to check in VHDL, which VGAGEN_EVERY_EXAMPLE=1 asks for.
SLOW = "capture_edges filter_chain lorenz_live menu paint plasma pong snake sram_filters".split()
IN_BOTH = [s for s in EXAMPLES if s.stem not in SLOW or os.environ.get("VGAGEN_EVERY_EXAMPLE")]


def each_of(specs):
    return pytest.mark.parametrize("spec", specs, ids=lambda path: path.stem)


@each_of(IN_BOTH)
def test_check(project, spec):
    """The sanitizers watch generation; full-size simulations would take them too long."""
    assert "warning" not in project.run(spec, "-o", "out").stderr
    project.program = RELEASE
    said = project.run("check", spec, "--hdl", "out").stdout
    assert said.count("lint is clean") == said.count("match the model") == 2


@each_of([spec for spec in EXAMPLES if spec not in IN_BOTH])
def test_a_slow_one_is_checked_in_verilog_and_starts_alike_in_vhdl(project, spec):
    assert "warning" not in project.run(spec, "-o", "out").stderr
    project.program = RELEASE
    assert "match the model" in project.run("check", spec, "--lang", "verilog").stdout
    project.run("lint", spec, "--lang", "vhdl")
    for language in "verilog", "vhdl":
        project.run(
            "sim", spec, "--headless", "--frames=3", f"--lang={language}", "-o", f"{language}.png"
        )
    assert (project.pixels("verilog.png") == project.pixels("vhdl.png")).all()


@pytest.mark.parametrize(
    "path",
    ["breakout/breakout_rules", "plasma/plasma_waves", "pong/pong_rules", "snake/snake_rules"],
)
def test_an_examples_own_module_is_equal_in_both_languages(tmp_path, path):
    stem = ROOT / "specs" / path
    vhdl = netlist(tmp_path, [f"{stem}.vhd"], stem.name, {})
    script = f"""read_verilog {vhdl.name}; proc -norom; rename {stem.name} vhdl
        read_verilog "{stem}.v"; proc -norom
        miter -equiv -flatten {stem.name} vhdl miter; hierarchy -top miter; memory -nordff
        techmap; dffunmap; opt_clean; setundef -undriven -anyseq; aigmap; opt_clean
        write_aiger -zinit miter.aig"""
    (tmp_path / "miter.ys").write_text(script)
    tool(tmp_path, "yosys", "-q", "miter.ys")
    assert "Networks are equivalent" in tool(tmp_path, "yosys-abc", "-c", "read miter.aig; dprove")


def test_the_page_s_first_example_fits_every_board(project):
    project.program = RELEASE
    assert '"any_board.yaml"' in (ROOT / "gen/web/src/work/examples.ts").read_text()
    for board in json.loads(project.run("boards", "--json").stdout):
        done = project.run("preview", ROOT / "specs/any_board.yaml", "--board", board["id"])
        assert "warning" not in done.stderr


def test_schema_takes_the_examples_and_no_mistakes(project):
    schema = json.loads(project.run("schema").stdout)
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    for spec in EXAMPLES:
        validator.validate(yaml.safe_load(spec.read_text()))
    for mistake in ("backgrond: red", "layers: [{type: rect, scale: 0}]", "pipeline: [sobl]"):
        assert not validator.is_valid(yaml.safe_load(mistake))


@pytest.mark.parametrize("kind", ["image", "tilemap", "console", "capture", "camera"])
def test_no_sram_is_offered_where_it_is_refused(project, kind):
    page = project.run("schema", "--markdown").stdout
    assert "sram" not in page.split(f"### `{kind}`")[1].split("###")[0].lower()
    validator = jsonschema.Draft7Validator(json.loads(project.run("schema").stdout))
    needs = {"file": "a.png"} if kind in ("image", "tilemap") else {}
    layer = {"type": kind} | needs | ({"input": "vga"} if kind == "capture" else {})
    assert validator.is_valid({"layers": [layer | {"memory": "lut"}]})
    assert not validator.is_valid({"layers": [layer | {"memory": "sram"}]})


def test_an_srams_figures_are_still_read_where_they_are_not_offered(project):
    image = {"type": "image", "file": project.noise(4, 4)}
    memory = {"width": 16, "access": "10ns", "margin": "5ns"}
    plain = project.preview(layers=[image])
    assert (project.preview(layers=[image | {"memory": memory}]) == plain).all()


def test_the_pixel_clock_may_be_as_fast_as_the_reference_says(project):
    page = project.run("schema", "--markdown").stdout
    most = re.search(r"`pixel_clock` \|.* to (\d+ MHz)", page)[1]
    project.preview(timing=SMALL | {"pixel_clock": most})


def test_the_reference_page_is_current(project):
    page = (ROOT / "docs/spec.md").read_text()
    assert page == project.run("schema", "--markdown").stdout, "run `make docs`"


def test_the_gallery_shows_every_example():
    page = (ROOT / "docs/gallery.md").read_text()
    assert [spec.name for spec in EXAMPLES if spec.name not in page] == [], "run `make docs`"
