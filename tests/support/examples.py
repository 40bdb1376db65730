"""The specs in specs/. A board file is YAML too, but names neither a timing nor an output."""

import yaml

from .tools import ROOT

EXAMPLES = [
    path
    for path in sorted((ROOT / "specs").rglob("*.yaml"), key=lambda path: path.stem)
    if {"timing", "output"} & set(yaml.safe_load(path.read_text()))
]
