"""Oscillators that are solved in the design, and their plots."""

import re

import numpy as np
import pytest
from scipy import ndimage
from scipy.integrate import solve_ivp
from support.tools import tool

LORENZ = {
    "live": True,
    "equations": {"x": "10*(y - x)", "y": "x*(r - z) - y", "z": "x*y - 8/3*z"},
    "parameters": {"r": {"signal": "sw", "scale": 0.75, "offset": 20}},
    "initial": {"x": 1, "y": 1, "z": 1},
    "step": 0.003,
    "duration": 1,
}
ROUGH = {
    "live": True,
    "equations": {"p": "q/m", "q": "-p^3 - sign(q)/4 + abs(p - 1)*cos(m)"},
    "parameters": {"m": 0.7},
    "initial": {"p": 2},
    "step": 2**-10,
    "duration": 4,
}
SWITCHES = {"sw": {"kind": "switch", "width": 4}}
BENCH = """
module bench;
  reg clk = 0;
  integer steps = 0;
  demo dut(.clk(clk), .rst(1'b0)%s);
  always #1 clk = !clk;
  always @(posedge clk) if (dut.o_valid) begin
    $display(%s);
    steps = steps + 1;
    if (steps == %d) $finish;
  end
endmodule
"""


def lorenz(_, state):
    x, y, z = state
    return np.array([10 * (y - x), x * (20 + 0.75 * 13 - z) - y, x * y - 8 / 3 * z])


def rough(_, state):
    p, q = state
    return np.array([q / 0.7, -(p**3) - np.sign(q) / 4 + abs(p - 1) * np.cos(0.7)])


def run_solver(project, system, steps, switches=0):
    """The states that the Verilog puts out, as numbers."""
    report = project.generate(inputs=SWITCHES, oscillators={"o": system | {"steps_per_frame": 200}})
    shown = ', " ", '.join(f"$signed(dut.o_{name})" for name in system["equations"])
    folder = project.folder / "out/verilog"
    (folder / "bench.v").write_text(BENCH % (f", .sw(4'd{switches})", shown, steps))
    tool(folder, "iverilog", "-o", "bench", "-c", "files.f", "bench.v")
    lines = tool(folder, "vvp", "-n", "bench").splitlines()[:steps]
    raw = np.array([line.split() for line in lines], float)
    return raw / 2 ** report["oscillators"]["o"]["fraction_bits"]


@pytest.mark.parametrize(
    "system, slope, start", [(LORENZ, lorenz, [1, 1, 1]), (ROUGH, rough, [2, 0])]
)
def test_the_solver_follows_euler_and_scipy(project, system, slope, start):
    got, step = run_solver(project, system, 330, switches=13), system["step"]
    euler = [np.array(start, float)]
    for _ in got:
        euler.append(euler[-1] + step * slope(0, euler[-1]))
    assert (abs(got - euler[1:]) < np.ptp(euler, axis=0) / 500).all()
    exact = solve_ivp(slope, (0, 30 * step), start, rtol=1e-9).y[:, -1]
    assert got[29] == pytest.approx(exact, rel=0.03)


def test_a_sensitive_system_gets_a_wide_multiplier(project):
    sensitive = LORENZ | {"step": 0.01, "duration": 11}
    report = project.generate(inputs=SWITCHES, oscillators={"o": sensitive})
    assert report["oscillators"]["o"]["multiplier_bits"] > 21
    assert "to the bit" in project.run("check", "spec.yaml").stdout


def test_states_saturate(project):
    system = {"live": True, "equations": {"up": 1, "down": "down"}, "initial": {"down": -1}}
    got = run_solver(project, system | {"step": 0.125, "duration": 1}, 150)
    assert (np.diff(got[:, 0]) >= 0).all() and (np.diff(got[:, 1]) <= 0).all()
    assert got[-1] == pytest.approx([4, -8], abs=0.001)


def plots(**keys):
    layer = {"type": "plot", "source": "o", "y": "z", "axes": False} | keys
    return [
        layer | {"axes": True, "color": "red", "axes_color": "gray"},
        layer | {"x": "x", "size": [41, 30], "at": [{"signal": "sw", "offset": -8}, -3]},
        layer | {"x": "y", "size": [16, 9], "scale": 2, "style": "dots", "color": "lime"},
        layer | {"size": [23, 20], "at": [40, 9], "range": {"y": [5, 30]}, "pipeline": ["blur"]},
    ]


def test_check_follows_a_buffered_solver_and_rejects_changes(project):
    fast = LORENZ | {"steps_per_frame": 170, "duration": 3}
    said = project.check(inputs=SWITCHES, oscillators={"o": fast}, layers=plots()).stdout
    assert said.count("past the end of its duration") == 2
    project.run("spec.yaml", "-o", "out")
    assert list((project.folder / "out/verilog").glob("*points*"))
    for name, old, new, complaint in [
        ("demo_o.v", "<= z_next;", "<= z_next + 1'b1;", "o_z is"),
        ("demo_plot_canvas.v", "full  <= last_point", "full  <= last_point && !begun", "pixel"),
    ]:
        path = project.folder / "out/verilog" / name
        good = path.read_text()
        assert old in good
        path.write_text(good.replace(old, new))
        done = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1)
        assert complaint in done.stderr
        path.write_text(good)


def test_check_on_a_matrix_with_fewer_steps_than_columns(project):
    system = LORENZ | {"step": 0.01, "duration": 0.21, "steps_per_frame": 4}
    output = {"kind": "matrix", "size": [64, 48], "refresh": "2kHz"}
    spec = project.spec(
        timing=None,
        clock="25MHz",
        output=output,
        inputs=SWITCHES,
        oscillators={"o": system},
        layers=plots(),
    )
    assert "past the end" in project.run("check", spec, "--lang", "vhdl").stdout


def test_a_live_portrait_is_joined_and_starts_empty(project):
    ring = {"live": True, "equations": {"p": "q", "q": "-p"}, "initial": {"p": 1}}
    ring |= {"step": 0.125, "duration": 16, "steps_per_frame": 16}
    layer = {"type": "plot", "source": "o", "x": "p", "y": "q", "axes": False}
    assert not project.preview(oscillators={"o": ring}, layers=[layer]).any()
    project.run("sim", "spec.yaml", "--headless", "--frames", 4, "-o", "seen.png")
    seen = project.pixels("seen.png").any(axis=2)
    assert seen.sum() > 60 and ndimage.label(seen, np.ones((3, 3)))[1] == 1


def test_a_live_series_sweeps_once_in_each_duration(project):
    ramp = {"live": True, "equations": {"t": 1}, "step": 1, "duration": 128, "steps_per_frame": 16}
    layer = {"type": "plot", "source": "o", "y": "t", "axes": False, "range": {"y": [0, 256]}}
    project.spec(oscillators={"o": ramp}, layers=[layer])
    widths = []
    for frames in (3, 4, 11):
        project.run("sim", "spec.yaml", "--headless", "--frames", frames, "-o", "seen.png")
        widths.append(project.pixels("seen.png").any(axis=(0, 2)).sum())
    assert widths == [widths[0], widths[0] + 8, widths[0]] and widths[0] in (16, 24, 32)


def system(equations, more="", step=0.01, duration=20):
    return (
        f"timing: 640x480\noscillators:\n  o:\n    live: true\n    equations: {equations}\n"
        f"    initial: {{x: 1}}\n    step: {step}\n    duration: {duration}\n{more}"
    )


@pytest.mark.parametrize("duration", [20, 0.1])
def test_the_step_that_a_refusal_names_works(project, duration):
    said = project.refused(system("{x: -1000*x}", duration=duration), "7:11", "diverges")
    step = re.search(r"2\^-\d+", said)[0]
    assert step == "2^-9"
    (project.folder / "good.yaml").write_text(system("{x: -1000*x}", step=step, duration=duration))
    project.run("good.yaml", "-o", "out")


DIAL = "    parameters: {k: {signal: sw, scale: 20}}\ninputs: {sw: {kind: switch, width: 4}}\n"
PLOT = "layers: [{type: plot, source: o, y: x}]\n"


@pytest.mark.parametrize(
    "text, at, phrase",
    [
        (system("{x: 1 - sin(x)}"), "5:24", "has no sin"),
        (system("{x: 1 / x}"), "5:22", "only by a constant"),
        (system("{x: -x / k}", DIAL), "5:23", "only by a constant"),
        (system("{x: -k*x}", DIAL), "7", "with k = 300"),
        (system("{x: x^2}"), "5", "diverges"),
        (system("{x: 3*x}"), "5", "more than 62 bits"),
        (system("{x: 1, X: 1}"), "5:23", "clashes with the port 'o_x'"),
        (system("{x: 1, valid: 1}"), "5:23", "'o_valid'"),
        (system("{x: 1, θ: 1}"), "5:23", "becomes a port"),
        (system("{x: -x^15}", "    steps_per_frame: 30000\n"), "9", "a frame has 419984"),
        (system("{x: -x}", "    steps_per_frame: 30000\n" + PLOT), "9", "vertical blanking"),
    ],
)
def test_refusals(project, text, at, phrase):
    project.refused(text, at, phrase)
