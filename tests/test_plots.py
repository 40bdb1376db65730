"""Plots of CSV files and of oscillators that vgagen solves itself."""

import numpy as np
import pytest
from scipy import ndimage
from scipy.integrate import solve_ivp
from support.tools import RELEASE

SYSTEMS = {
    "four_wing": (
        {"x": "a*(y-x) + e*y*z", "y": "c*x + d*y - x*z", "z": "x*y - b*z"},
        {"a": 14, "b": 43, "c": -1, "d": 16, "e": 4},
        lambda _, s: [
            14 * (s[1] - s[0]) + 4 * s[1] * s[2],
            16 * s[1] - s[0] - s[0] * s[2],
            s[0] * s[1] - 43 * s[2],
        ],
    ),
    "pendulum": (
        {"θ": "ω", "ω": "-g*sin(θ) - tanh(ω)/4"},
        {"g": "49/5"},
        lambda _, s: [s[1], -9.8 * np.sin(s[0]) - np.tanh(s[1]) / 4],
    ),
}


def table(project, **columns):
    rows = [",".join(columns)] + [",".join(map(str, row)) for row in zip(*columns.values())]
    (project.folder / "data.csv").write_text("\n".join(rows) + "\n")


def plot(**keys):
    return {"type": "plot", "data": "data.csv", "y": "v", "axes": False} | keys


def lit(project, *layers, **keys):
    return project.preview(layers=layers, **keys).any(axis=2)


def drawing(pixels):
    return ["".join(".#"[int(pixel)] for pixel in row) for row in pixels]


def place(values, pixels):
    return np.floor((values - values.min()) * (pixels - 1) / np.ptp(values) + 0.5).astype(int)


@pytest.mark.parametrize(
    "values, keys, wanted",
    [
        ([0, 1, 3, 3, 2, 2, 0, 0], {}, [".##.", ".###", "##.#", "#..#"]),
        ([0, 3], {}, ["...#", "..##", ".##.", "##.."]),
        ([5], {}, ["....", "####", "....", "...."]),
        ([-9, 0.5, 0.5, 9], {"range": {"y": [0, 3]}}, ["...#", "...#", ".###", "##.."]),
        ([-1e308, 1e308], {}, ["...#", "..##", ".##.", "##.."]),
    ],
    ids=["dense", "sparse", "constant", "clamped and half up", "huge"],
)
def test_series_by_worked_example(project, values, keys, wanted):
    table(project, v=values)
    assert drawing(lit(project, plot(size=[4, 4], **keys))[:4, :4]) == wanted


def test_portrait_styles(project):
    table(project, u=[0, 4, 4], v=[0, 2, 0])
    dots, lines = (lit(project, plot(x="u", size=[5, 3], style=s)) for s in ("dots", "lines"))
    assert drawing(dots[:3, :5]) == ["....#", ".....", "#...#"]
    assert drawing(lines[:3, :5]) == ["...##", ".##.#", "#...#"]


@pytest.mark.parametrize("name", SYSTEMS)
def test_trajectories_follow_scipy(project, name):
    equations, parameters, slope = SYSTEMS[name]
    across, up = list(equations)[0], list(equations)[-1]
    system = {"equations": equations, "parameters": parameters, "step": 0.0005, "duration": 1}
    system["initial"] = dict.fromkeys(equations, 1)
    layer = {"type": "plot", "source": "o", "x": across, "y": up, "axes": False, "style": "dots"}
    got = lit(project, layer, oscillators={"o": system}, timing="640x480")
    times = np.linspace(0, 1, 2001)
    exact = solve_ivp(slope, (0, 1), [1] * len(equations), t_eval=times, rtol=1e-11, atol=1e-11).y
    wanted = np.zeros((480, 640), bool)
    wanted[479 - place(exact[-1], 480), place(exact[0], 640)] = True
    assert wanted.sum() > 300 and (got != wanted).sum() <= 4


def test_ticks_stand_where_their_values_are(project):
    table(project, v=[30] * 300)
    layer = plot(axes=True, size=[200, 120], at=[7, 9], range={"y": [0, 40]})
    layer |= {"color": "red", "axes_color": "blue", "title": "Volts"}
    picture = project.preview(layers=[layer], timing="640x480")
    trace, axes = picture[..., 0] > 0, picture[..., 2] > 0
    assert axes.sum() == axes[9:129, 7:207].sum()
    (row,), columns = set(np.nonzero(trace)[0]), np.nonzero(trace)[1]
    left, right = columns.min(), columns.max()
    assert axes[row, left - 4 : left].all() and not axes[row + 1, left - 4 : left - 1].any()
    assert axes[row, right + 1]


def test_decimal_halves_round_up(project):
    table(project, v=[f"{1.005 + i / 100:.3f}" for i in range(40)])
    pixels = lit(
        project, plot(x="v", style="dots", size=[41, 41], range={"x": [1, 1.4], "y": [1, 1.4]})
    )
    assert np.argwhere(pixels).tolist() == [[row, 40 - row] for row in range(40)]


def test_a_title_joins_letters_and_accents(project):
    table(project, v=[0, 1])
    joined, apart = (lit(project, plot(title=title)) for title in ("\u00e9 t", "e\u0301\tt"))
    assert (joined == apart).all()


def test_an_offset_is_shown_once(project):
    pictures = []
    for base in (1e9, 3e9):
        table(project, v=[base, base + 4])
        pictures.append(lit(project, plot(axes=True, size=[200, 120]), timing="640x480"))
    rows, columns = np.nonzero(pictures[0] != pictures[1])
    assert len(rows) and rows.max() < 12 and np.ptp(columns) < 6


def test_a_small_plot_drops_its_numbers(project):
    table(project, v=[0, 1000])
    said = project.run(
        "preview", project.spec(layers=[plot(axes=True, size=[30, 20])]), "-o", "p.png"
    )
    assert "no room for numbers" in said.stderr
    assert ndimage.label(project.pixels("p.png").any(axis=2))[1] == 1


def test_storage_is_compact(project):
    turn = np.linspace(0, 7, 900)
    table(project, u=np.cos(turn), v=np.sin(turn))
    layers = [plot(name="s", size=[500, 250]), plot(name="p", x="u", size=[500, 250], axes=True)]
    report = project.generate(layers=layers, timing="640x480")
    bits = {memory["name"]: memory["words"] * memory["bits"] for memory in report["memories"]}
    assert bits.pop("s_trace") == 500 * 2 * 8
    assert 0 < sum(bits.values()) < 500 * 250 / 3


def test_hardware_matches_the_model(project):
    turn = np.linspace(0, 20, 700)
    table(project, u=np.cos(turn) * turn, v=np.sin(turn) * turn)
    moving = [{"signal": "sw[6:0]", "offset": -50}, {"signal": "sw[7:2]", "offset": -30}]
    framed = {"axes": True, "axes_color": "cyan", "size": [150, 100]}
    project.check(
        clock="50MHz",
        color_depth="rgb332",
        inputs={"sw": {"kind": "switch", "width": 8}},
        layers=[
            plot(x="u", at=[-9, -60], title="Spiral", color="sw", **framed),
            plot(x="u", at=moving, grid=True, color="red", **framed),
            plot(size=[33, 17], scale=3, at=[-4, -2], title="v", color="lime"),
            plot(x="u", size=[21, 19], at=[30, 20], style="dots", pipeline=["blur"]),
            plot(size=[1, 1], at=[5, 5]),
        ],
    )


HEAD = "timing: 640x480\nlayers:\n  - type: plot\n"
SYSTEM = "timing: 640x480\noscillators:\n  o:\n    step: 0.01\n    duration: 5\n"


@pytest.mark.parametrize(
    "text, at, phrase",
    [
        (HEAD + "    y: v\n", "3", "either 'source'"),
        (
            SYSTEM
            + "    equations: {x: 1/x}\n  p: {equations: {x: 1}, step: 1e-9, duration: 1/3}\n",
            "7",
            "use a step of at least 3.333333333e-08",
        ),
        (HEAD + "    y: v\n    source: o\n", "5:13", "no oscillator 'o'"),
        (HEAD + "    y: v\n    data: gone.csv\n", "5:11", "gone.csv"),
        (
            HEAD + "    y: v\n    data: data.csv\n  - {type: plot, data: data.csv, y: w}\n",
            "6:37",
            "'w'",
        ),
        (HEAD + "    y: v\n    data: data.csv\n    size: [6, 6]\n", "6", "at least 7x7"),
        (HEAD + "    y: v\n    data: data.csv\n    range: {y: [2, 1]}\n", "6:16", "[1, 2]"),
        (
            SYSTEM + "    equations: {x: 1}\nlayers: [{type: plot, source: o, y: xx}]\n",
            "7:37",
            "use x",
        ),
        (SYSTEM + "    equations: {x: 2 * k}\n", "6:24", "'k'"),
        (SYSTEM + '    equations: {x: "\\u03c0 * k"}\n', "6:30", "'k'"),
        (SYSTEM + "    equations:\n      x: >-\n        2 * x\n          + k\n", "9:13", "'k'"),
        (SYSTEM + "    equations:\n      x: 1 +\n        x / x\n", "8:11", "division by zero"),
        (SYSTEM + "    equations: {x: 1 + x^2}\n", "6", "diverges"),
        (SYSTEM + "    equations: {x': 1}\n", "6:17", "cannot be a name"),
        (SYSTEM + "    equations: [x]\n", "6", "a map from variables"),
        (SYSTEM + "    equations: {}\n", "6", "is empty"),
        (SYSTEM + "    equations: {x: 1}\n    initial: {z: 1}\n", "7:15", "has no equation"),
        (SYSTEM + "    equations: {x: 1}\n    parameters: {x: 1}\n", "7:18", "a variable already"),
        (SYSTEM + "    equations: {x: 1}\n    parameters: {k: 1/0}\n", "7", "zero"),
        (SYSTEM + "    equations: {x: k}\n    parameters: {k: {signal: s}}\n", "7", "live: true"),
        (SYSTEM.replace("0.01", "0") + "    equations: {x: 1}\n", "4", "greater than 0"),
    ],
)
def test_refusals(project, text, at, phrase):
    table(project, v=[1, 2])
    project.refused(text, at, phrase)


@pytest.mark.parametrize("text", ["t,volts\n0,1\n#1,7\n2,3\n", "volts\n1\n########\n3\n"])
def test_a_comment_that_could_be_a_row_gets_a_warning(project, text):
    spec = project.spec(layers=[{"type": "plot", "data": "a.csv", "y": "volts", "axes": False}])
    (project.folder / "a.csv").write_text(text)
    assert "warning: a.csv, line 3 looks like a row" in project.run("preview", spec).stderr
    (project.folder / "a.csv").write_text("t,volts\n0,1\n# a pause, for tea\n2,3\n")
    assert "warning" not in project.run("preview", spec, "-o", "plain.png").stderr
    assert (project.pixels("preview.png") == project.pixels("plain.png")).all()


@pytest.mark.parametrize("keys", [{}, {"x": "t"}], ids=["series", "portraits"])
def test_several_traces_are_single_ones_laid_over_each_other(project, keys):
    a, b = project.random.integers(-9, 5, 20), project.random.integers(0, 30, 20)
    table(project, t=range(20), a=a, b=b)
    both = {"range": {"y": [int(a.min()), int(b.max())]}} | keys
    apart = [plot(y="a", color="yellow", **both), plot(y="b", color="cyan", **both)]
    together = project.preview(layers=[plot(y=["a", "b"], **keys)])
    assert (together == project.preview(layers=apart)).all()


def test_names_of_the_axes_are_text_beside_the_frame(project):
    table(project, v=[0, 1])
    names = {"x_label": "time", "y_label": "volts", "axes": True, "size": [150, 120]}
    picture = lit(project, plot(**names), timing="cvt 160x120@60")

    def ink(pixels):
        return pixels[np.ix_(pixels.any(axis=1), pixels.any(axis=0))].tolist()

    def written(text):
        return ink(lit(project, {"type": "text", "text": text}))

    assert ink(picture[-12:]) == written("time")
    assert ink(np.rot90(picture[:, :12], -1)) == written("volts")


def test_a_legend_has_each_colour_and_wraps(project):
    table(project, a=[0, 1], b=[1, 0])
    layer = plot(y=["a", "b"], color=[[255, 0, 0], "lime"], axes=True, legend=["rise", "fall"])
    picture = project.preview(layers=[layer])
    assert (picture[6:8, 4:12] == [255, 0, 0]).all() and (picture[18:20, 4:12] == [0, 255, 0]).all()
    layer["legend"] = ["far too long to fit", "b"]
    assert "left out" in project.run(project.spec(layers=[layer])).stderr


def test_several_traces_match_the_model(project):
    table(project, t=range(9), a=project.random.integers(0, 9, 9), b=range(9, 0, -1))
    system = {"equations": {"p": "q", "q": "-p"}, "initial": {"p": 1}, "step": 0.125, "duration": 5}
    live = {"type": "plot", "source": "swing", "y": ["p", "q"], "axes": False, "size": [15, 20]}
    layers = [
        plot(y=["a", "b"], size=[32, 48], axes=True, legend=["a", "b"], x_label="t"),
        plot(y=["a", "b"], x="t", size=[30, 20], at=[33, 0], color=["red", "tan"]),
        live | {"at": [33, 24]},
        live | {"at": [49, 24], "x": "q"},
    ]
    swing = system | {"live": True, "steps_per_frame": 5}
    project.run(project.spec(oscillators={"swing": swing}, layers=layers), "-o", "out")
    project.program = RELEASE
    project.run("check", "spec.yaml", "--hdl", "out", "--replay", 5000)
