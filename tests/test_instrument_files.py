"""What a spec makes of instruments' files and IBM's modes. The readers have unit tests."""

import pytest


def plots(data, *columns):
    return [
        {"type": "plot", "data": data, "y": y, "axes": False, "at": [0, 16 * i], "size": [64, 16]}
        for i, y in enumerate(columns)
    ]


def test_each_plot_takes_the_rows_that_its_own_columns_have(project):
    (project.folder / "scope.csv").write_text(
        "x-axis,1,2\nsecond,Volt,Volt\n-1,,5\n0,0,4\n1,3,6\n2,2,\n"
    )
    for name, values in ("a", "0 3 2"), ("b", "5 4 6"):
        (project.folder / f"{name}.csv").write_text("v\n" + values.replace(" ", "\n"))
    clean = plots("a.csv", "v") + plots("b.csv", "v", "v")[1:]
    assert (project.preview(layers=plots("scope.csv", 1, 2)) == project.preview(layers=clean)).all()


def test_columns_that_share_no_row_are_refused(project):
    (project.folder / "a.csv").write_text("t,a,b\n0,1,\n1,,2\n")
    spec = project.spec(layers=plots("a.csv", ["a", "b"]))
    assert "no row with a sample in every column" in project.run(spec, "-o", "o", status=1).stderr


@pytest.mark.parametrize(
    "rows, warns",
    [("0,1\n1,3\nMax,3\n", True), ("0,1\n1,3\nEnd\n", False), ("a,1\nb,3\nc,3\n", False)],
)
def test_a_last_row_that_may_be_a_summary_gets_a_warning(project, rows, warns):
    (project.folder / "a.csv").write_text("t,v\n" + rows)
    said = project.run("preview", project.spec(layers=plots("a.csv", "v")), "-o", "a.png").stderr
    assert ("line 4 starts with a word" in said) == warns


def test_stepped_ac_runs_in_utf_16(project):
    text = "Freq.\tV(out)\r\n"
    for step, levels in enumerate([(0, -1), (-3, -2)], 1):
        text += f"Step Information: R={step}K  (Step: {step}/2)\r\n"
        text += "".join(f"1.0e+00\t({level:e}dB,-4.5e+01°)\r\n" for level in levels)
    (project.folder / "ac.txt").write_bytes(text.encode("utf-16-le"))
    (project.folder / "clean.csv").write_text("v\n0\n-1\n-3\n-2\n")
    clean = project.preview(layers=plots("clean.csv", "v"))
    assert (project.preview(layers=plots("ac.txt", "V(out)")) == clean).all()
    assert "has 2 runs" in project.run("preview", "spec.yaml", "-o", "a.png").stderr


def test_no_line_joins_one_run_to_the_next(project):
    runs = [f"Step Information: R={n}K  (Step: {n}/2)\n0\t{n}\n1\t{n}\n" for n in (1, 2)]
    (project.folder / "runs.txt").write_text("time\tV(out)\n" + "".join(runs))
    picture = project.preview(layers=[plots("runs.txt", "V(out)")[0] | {"x": "time"}])[:16]
    assert (picture[[0, 15]] != picture[8]).any(axis=2).all()
    assert (picture[1:15] == picture[8, 0]).all()


@pytest.mark.parametrize(
    "timing, clock, warns",
    [
        ("640x400@70", None, True),
        ("640x400@70", "50MHz", False),
        ("vga 720x400@70", None, False),
    ],
)
def test_a_bare_70_hz_mode_is_cvt_unless_the_clock_suits_only_ibm(project, timing, clock, warns):
    found = project.generate(timing=timing, clock=clock)["timing"]
    assert (found["v"]["front"] == 12) != warns
    assert ("write 'vga 640x400@70'" in project.run("spec.yaml", "-o", "out").stderr) == warns
