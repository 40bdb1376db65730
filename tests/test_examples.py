"""Every spec in specs/ fits the schema, passes `check`, and has its place in the gallery."""

import json

import jsonschema
import pytest
import yaml
from support.examples import EXAMPLES
from support.tools import RELEASE, ROOT

each_example = pytest.mark.parametrize("spec", EXAMPLES, ids=lambda path: path.stem)


@each_example
def test_check(project, spec):
    """The sanitizers watch generation; full-size simulations would take them too long."""
    assert "warning" not in project.run(spec, "-o", "out").stderr
    project.program = RELEASE
    said = project.run("check", spec, "--hdl", "out").stdout
    assert said.count("lint is clean") == said.count("match the model") == 2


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


def test_the_reference_page_is_current(project):
    page = (ROOT / "docs/spec.md").read_text()
    assert page == project.run("schema", "--markdown").stdout, "run `make docs`"


def test_the_gallery_shows_every_example():
    page = (ROOT / "docs/gallery.md").read_text()
    assert [spec.name for spec in EXAMPLES if spec.name not in page] == [], "run `make docs`"
