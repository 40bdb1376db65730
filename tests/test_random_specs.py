"""Any mix of features passes `vgagen check` in both languages.

VGAGEN_SEEDS=100:200 runs other seeds.
"""

import os

import pytest
from support.random_specs import SpecMaker

FIRST, END = map(int, os.environ.get("VGAGEN_SEEDS", "0:24").split(":"))


@pytest.mark.parametrize("seed", range(FIRST, END))
def test_random_spec(project, seed):
    said = project.check(**SpecMaker(project, seed).spec()).stdout
    assert said.count("match the model") == 2
