"""Any mix of features works in both languages. VGAGEN_SEEDS=100:200 runs other seeds."""

import os

import numpy as np
import pytest
from support import native, reference
from support.random_specs import INPUTS, SpecMaker

FIRST, END = map(int, os.environ.get("VGAGEN_SEEDS", "0:20").split(":"))
each_seed = pytest.mark.parametrize("seed", range(FIRST, END))


@each_seed
def test_check(project, seed):
    maker = SpecMaker(project, seed)
    maker.animates = True
    said = project.check(**maker.spec()).stdout
    assert said.count("match the model") == 2


@each_seed
def test_icarus_and_ghdl_show_the_preview(project, seed):
    maker = SpecMaker(project, seed + 1000)
    spec = maker.spec() | {"clock": "10MHz" if seed % 4 else "20MHz"}
    levels = {name: maker.number(0, 2 ** keys.get("width", 1) - 1) for name, keys in INPUTS.items()}
    levels |= {"px": maker.number(0, maker.width), "py": maker.number(0, maker.height)}
    report = project.generate(**spec)
    h, v = (
        sum(spec["timing"][axis][part] for part in ("active", "front", "sync", "back"))
        for axis in "hv"
    )
    step = report["clocks_per_pixel"]
    frame = h * v * step
    verilog, vhdl = native.pins(project.folder / "out", report, levels, 3 * frame)
    last = {name: values[-frame:] for name, values in verilog.items()}
    assert last == {name: values[-frame:] for name, values in vhdl.items()}
    # With steady inputs, all frames are alike, so any frame's worth of clocks can be turned round.
    vsync = np.array(last["vsync"]) == str(int(spec["timing"]["v"]["polarity"] == "+"))
    start = np.flatnonzero(vsync & ~np.roll(vsync, 1))[0]
    active = np.roll(np.array(last["de"]) == "1", -start)[::step]
    shown = [
        reference.widened(
            np.roll([int(bits, 2) for bits in last[name]], -start)[::step][active], width
        )
        for name, width in zip(("red", "green", "blue"), maker.pin_bits)
    ]
    wanted = project.preview(*(f"--input={name}={level}" for name, level in levels.items()), **spec)
    assert (np.stack(shown, axis=-1) == wanted.reshape(-1, 3)).all()
