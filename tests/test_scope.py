"""The scope: its rows against the plot's formula, its sweeps against a plot, and its rig."""

import re
from fractions import Fraction

import numpy as np
import pytest
import yaml
from support.project import ports
from support.tools import RELEASE, ROOT

CONTROLLED = yaml.safe_load((ROOT / "tests/mutants/designs/scope.yaml").read_text())


def scope(**keys):
    return {"type": "scope", "signal": "adc", "axes": False} | keys


@pytest.mark.parametrize(
    "keys, bits, value, low, high",
    [
        ({}, 128, 128, 0, 255),
        ({"range": [10, 12]}, 11, 11, 10, 12),
        ({"range": [10, 20]}, 200, 20, 10, 20),
        ({"range": [7, 7]}, 7, 7, 6, 8),
        ({"signed": True}, 200, -56, -128, 127),
        ({"signal": "100 - adc"}, 250, -150, -155, 100),
        ({"signal": "adc << 24"}, 77, 77, 0, 255),
    ],
    ids=["plain", "half up", "clamped", "empty range", "signed", "negative", "32 bits"],
)
def test_a_steady_signal_is_a_level_line(project, keys, bits, value, low, high):
    picture = project.preview("--input", f"adc={bits}", inputs=ports(adc=8), layers=[scope(**keys)])
    row = 47 - int(Fraction((value - low) * 47, high - low) + Fraction(1, 2))
    assert picture[row].all() and not np.delete(picture, row, axis=0).any()


@pytest.mark.parametrize("keys", [{"trigger": 9}, {"valid": "adc[0]"}, {"hold": "not adc"}])
def test_there_is_no_trace_before_a_sweep(project, keys):
    assert not project.preview(inputs=ports(adc=8), layers=[scope(**keys)]).any()


@pytest.mark.parametrize("edge, first", [("rising", 21), ("falling", 18)])
def test_a_sweep_is_drawn_as_a_plot_of_its_samples(project, edge, first):
    """A wave steps once a frame, and repeats after 32. Every second step is kept."""
    signals = {"step": {"count": "frame", "width": 5}}
    wave = "(step >> 1) * 3" if edge == "rising" else "45 - (step >> 1) * 3"
    shape = {"size": [8, 30], "at": [3, 4]}
    layer = scope(signal=wave, valid="frame", every=2, trigger={"level": 21, "edge": edge}, **shape)
    spec = project.spec(signals=signals, layers=[layer])
    project.run("sim", spec, "--headless", "--frames", 60, "-o", "swept.png")
    samples = [(first + (3 if edge == "rising" else -3) * i) % 48 for i in range(8)]
    (project.folder / "data.csv").write_text("\n".join(["v", *map(str, samples)]))
    plot = {"type": "plot", "data": "data.csv", "y": "v", "axes": False, "range": {"y": [0, 45]}}
    assert (project.pixels("swept.png") == project.preview(layers=[plot | shape])).all()


def test_every_form_matches_the_model(project):
    layers = [
        scope(name="wide", signal=["big", "big[23:0]"], size=[9, 23], range=[-5, 16_000_001]),
        scope(name="whole", signal="big", size=[7, 14], at=[10, 0], trigger=None, every=3),
        scope(name="dot", signal=["ok", 1], size=[1, 1], at=[18, 0], valid="ok"),
        scope(name="far", signal="adc", size=[3, 3], at=[18, 4], range=[300, 400]),
        scope(name="against", signal="adc - 200", size=[9, 9], at=[12, 15], trigger="big[3:0] - 9"),
        scope(
            name="framed",
            signal=["adc", "-adc"],
            size=[14, 23],
            at=[22, 0],
            axes=True,
            legend=False,
        ),
        scope(name="moved", size=[9, 5], scale=3, at=[{"signal": "px", "offset": -20}, 20]),
    ]
    timing = CONTROLLED["timing"] | {"v": {"active": 24, "front": 1, "sync": 1, "back": 2}}
    keys = {"timing": timing, "inputs": ports(adc=8, big=32, ok=1, px=5), "layers": layers}
    project.run(project.spec(**keys), "-o", "out")
    project.program = RELEASE
    said = project.run("check", "spec.yaml", "--hdl", "out", "--replay", 5000).stdout
    assert len(re.findall(r"followed '\w+' through \d+ sweeps", said)) == 2 * len(layers)


@pytest.mark.parametrize(
    "module, right, wrong",
    [
        ("scope", r"(below_d1 +<= \S+) <", r"\1 <="),
        ("scope", r"armed && ", "(armed || 1'b1) && "),
        ("scope_sweep", r"rst \|\| hold", "rst"),
        ("scope_sweep", r" && !hold", ""),
        ("scope_sweep", r"full && frame", "full && (frame || 1'b1)"),
        ("scope_sweep", r"has_swept <= 1'b0", "has_swept <= has_swept"),
    ],
    ids=["level", "no edge", "gap", "no hold", "tearing", "reset"],
)
def test_check_catches(project, module, right, wrong):
    project.program = RELEASE
    project.run(project.spec(**CONTROLLED), "-o", "out", "--lang", "verilog")
    path = project.folder / f"out/verilog/demo_{module}.v"
    text, count = re.subn(right, wrong, path.read_text())
    assert count
    path.write_text(text)
    said = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1).stderr
    assert "the Verilog is wrong: " in said


def test_the_design_without_those_faults_passes_at_two_clocks_a_pixel(project):
    project.program = RELEASE
    spec = project.spec(**CONTROLLED, clock="50MHz")
    said = project.run("check", spec, "--lang", "verilog").stdout
    assert re.search(r"through [1-9]\d+ sweeps, and [1-9]\d* that a hold cut short", said)


@pytest.mark.parametrize(
    "keys, phrase",
    [
        ("signal: adc, range: [0, 3.3]", "takes whole numbers"),
        ("signal: adc, range: [0, 1e30]", "far too wide"),
        ("signal: adc, every: 0", "from 1 to"),
        ("signal: []", "a list of 1 to 8"),
        ("signal: [adc, adc], color: [red, lime, blue]", "there are 2 traces"),
        ("signal: adc - 1, at: [adc - 1, 0]", "never negative"),
    ],
)
def test_refusals(project, keys, phrase):
    head = "timing: 640x480@60\ninputs: {adc: {kind: port, width: 8}}\n"
    project.refused(head + f"layers: [{{type: scope, {keys}}}]", 3, phrase)


def test_a_level_out_of_reach_gets_a_warning(project):
    said = project.run(project.spec(inputs=ports(adc=8), layers=[scope(trigger=-3)])).stderr
    assert "never crosses -3" in said and "signed: true" in said
