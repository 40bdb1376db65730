"""The listings of ngspice, samples beyond a range, and notes on plots that would mislead."""

import pytest

RULE = "-" * 80


def listing(title, names, rows):
    """As ngspice prints it, with two rows a page."""
    header = f"Index   {'   '.join(names)}\n{RULE}\n"
    text = f"{'555 timer':>40}\n{title:>40}  Mon Jan  1 12:00:00  2024\n{RULE}\n{header}"
    for i, row in enumerate(rows):
        text += f"\f\n{header}" if i and i % 2 == 0 else ""
        text += f"{i}\t" + "".join(f"{cell}\t" for cell in row) + "\n"
    return text + "\n"


TRANSIENT = listing("Transient Analysis", ["time", "v(a)"], [(0, 9), (1, 7), (2, 8)])
TRANSIENT += listing("Transient Analysis", ["time", "v(a,b)"], [(0, 5), (1, 13), (2, 10)])
PAIRS = ["3.0e+00,\t-4.0e+00", "-5.0e+00,\t1.2e+01", "6.0e+00,\t8.0e+00"]
AC = listing("AC Analysis", ["frequency", "v(b)"], list(enumerate(PAIRS)))


def plot(project, text, status=0, **keys):
    """The picture, if there is one, and what was said."""
    (project.folder / "data.txt").write_text(text, encoding="utf-8")
    layer = {"type": "plot", "data": "data.txt", "axes": False, "size": [32, 16]} | keys
    said = project.run("preview", project.spec(layers=[layer]), "-o", "a.png", status=status).stderr
    return None if status else project.pixels("a.png"), said


@pytest.mark.parametrize(
    "text, x, y",
    [
        (TRANSIENT, "time", "v(a,b)"),
        (TRANSIENT + "Total analysis time (seconds) = 0.01\n", 2, 4),
        (AC, "frequency", "v(b)"),
        (TRANSIENT + AC, "frequency", "v(b)"),
        (AC + TRANSIENT, "time", "v(a,b)"),
        (" time v(a) time v(b)\n 0 1 0 5\n 1 1 1 13\n 2 1 2 10\n", "time", "v(b)"),
    ],
)
def test_what_ngspice_writes(project, text, x, y):
    keys = {"range": {"y": [0, 15]}}
    clean, _ = plot(project, "t,v\n0,5\n1,13\n2,10\n", x="t", y="v", **keys)
    picture, said = plot(project, text, x=x, y=y, **keys)
    assert (picture == clean).all() and not said


@pytest.mark.parametrize("high, low", [("inf", "-inf"), ("∞", "-∞"), ("Infinity", "-Infinity")])
def test_samples_beyond_the_range_are_clipped(project, high, low):
    clean, _ = plot(project, "v\n3.5\n3.5\n1\n-2\n-2\n", y="v")
    text = f"Time;Channel A\n(ms);(V)\n\n0;{high}\n1;3,5\n2;1\n3;{low}\n4;-2\n"
    picture, said = plot(project, text, y="Channel A")
    assert (picture == clean).all() and "2 infinite samples in 'Channel A'" in said


TEKTRONIX = "Record Length,3,,0,1\nSource,CH1,,1,2\n,,,2,3\n"


@pytest.mark.parametrize(
    "text, y, phrase",
    [
        (TRANSIENT + TRANSIENT, "v(a)", "'v(a)' in two analyses, on lines 4 and 28"),
        (TRANSIENT.replace("\t8\t", "\tnan\t"), "v(a)", "line 11, column 'v(a)': 'nan'"),
        pytest.param(TRANSIENT * 501, "v(a)", "more than 1000 tables", id="many"),
        ("f v(a) v(a)\n1 2 2\n2 2 3\n", "v(a)", "give the number of one"),
        ("Title: rc\nDate: today\nPlotname: AC Analysis\nBinary:\n\0\1", "v", "SPICE raw file"),
        ("t,v\n0,inf\n1,-inf\n", "v", "only infinite samples in 'v'"),
        (TEKTRONIX, 2, "no column '2'; its columns are 'Time', 'CH1'"),
        (
            "x-axis,1,2\nsecond,Volt,Volt\n0,1,2\n",
            "CH1",
            "'1', '2' (or 'second', 'Volt', 'Volt')\n",
        ),
        ("Source,CH1\nSecond,Volt\n0,1\n", "Time", "'Source', 'CH1' (or 'Second', 'Volt')"),
    ],
)
def test_a_refusal_names_its_cause(project, text, y, phrase):
    assert phrase in plot(project, text, status=1, y=y)[1]


def rows(time, count=600):
    return "time,v\n" + "".join(f"{time(i)},{i % 7}\n" for i in range(count))


@pytest.mark.parametrize(
    "text, keys, phrase",
    [
        (rows(lambda i: i * i), {"y": "v"}, "add 'x: time'"),
        (rows(lambda i: i * i), {"y": "v", "x": "time"}, ""),
        (rows(lambda i: f"{i / 4000 - 0.1:.2e}"), {"y": "v"}, ""),
        (rows(lambda i: 10 ** (1 + i / 10), 41), {"y": "v", "x": "time"}, "{x: [1, 5]}"),
        (rows(lambda i: i + 1), {"y": "v", "x": "time"}, ""),
        ("t;A;B\n(ms);(mV);(V)\n\n0;1;2\n", {"y": ["A", "B"]}, "'A' is in mV and 'B' in V"),
        ("a [A],b [uA]\n1,2\n", {"y": ["a", "b"]}, "'a' is in A and 'b' in uA"),
        ("a (V),b (V),c (mA)\n1,2,3\n", {"y": ["a", "b", "c"]}, ""),
    ],
    ids=range(8),
)
def test_a_plot_that_would_mislead_has_a_note(project, text, keys, phrase):
    said = plot(project, text, **keys)[1]
    assert phrase in said and ("note:" in said) == bool(phrase), said
