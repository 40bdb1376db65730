"""The user's own modules: `logic` and the `custom` layer."""

import re
import subprocess

import numpy as np
import pytest
from support.tools import need

LIBRARIES = "library ieee;\nuse ieee.std_logic_1164.all;\nuse ieee.numeric_std.all;\n"
BYTE = "std_logic_vector(7 downto 0)"
PORTS = "input clk, input rst, input frame, input [5:0] a, output [5:0] x"
VHDL_PORTS = (
    "clk, rst, frame : in std_logic; a : in std_logic_vector(5 downto 0);"
    " x : out std_logic_vector(5 downto 0)"
)
SPEC = """timing: 640x480
inputs: {knob: {kind: port, width: 6}}
logic:
  game:
    module: rules
    files: {%s}
    inputs: {a: knob}
    outputs: {x: 6}
"""


def write(project, name, text):
    path = project.folder / name
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return name


def verilog(ports=PORTS, body="assign x = a + 6'd3;", name="rules"):
    return f"module {name} ({ports});\n{body}\nendmodule\n"


def vhdl(ports=VHDL_PORTS, body="x <= std_logic_vector(unsigned(a) + 3);", name="rules", own=""):
    return (
        f"{LIBRARIES}entity {name} is port ({ports}); end;\n"
        f"architecture rtl of {name} is {own} begin {body} end;\n"
    )


def game(project, verilog=None, vhdl=None, **keys):
    files = {}
    if verilog:
        files["verilog"] = write(project, "my-rules.v", verilog)
    if vhdl:
        files["vhdl"] = write(project, "my-rules.vhd", vhdl)
    rules = {"module": "rules", "files": files, "inputs": {"a": "knob"}, "outputs": {"x": 6}}
    return {
        "inputs": {"knob": {"kind": "port", "width": 6}},
        "logic": {"game": rules},
        "layers": [{"type": "rect", "size": [4, 4], "at": ["game.x", 7]}],
    } | keys


def change(project, name, old, new):
    path = project.folder / "out/verilog" / name
    text, count = re.subn(old, new, path.read_text())
    assert count == 1, path.read_text()
    path.write_text(text)


def test_outputs_with_no_register_are_followed_clock_for_clock(project):
    keys = game(
        project,
        verilog("input rst, input [5:0] a, output [5:0] x", "assign x = rst ? 6'd9 : a + 6'd3;"),
        vhdl(
            VHDL_PORTS.replace("clk, rst, frame", "RST"),
            """x <= "001001" when rst = '1' else std_logic_vector(unsigned(a) + 3);""",
        )
        + "-- AÑO — these hold bytes that Latin-1 has no letter for\n",
        leds="game.x",
        seven_segment="game.x",
    )
    done = project.check(**keys)
    assert "not proved: that 'rules' itself" in done.stdout
    assert "same outputs in both languages" in done.stdout
    assert "warning" not in done.stderr


def test_twins_that_differ_are_named(project):
    done = project.check(**game(project, verilog(body="assign x = a + 6'd4;"), vhdl()))
    assert re.search("warning: .*the Verilog and the VHDL of 'rules' differ in: x", done.stderr)


@pytest.mark.parametrize(
    "old, new, phrase",
    [
        (r"game_a += knob", "game_a = ~knob", "port 'a' of 'game' is given 63, but knob is 0"),
        (r"<= game_x;", "<= game_x ^ 6'd1;", "wrong pixels"),
    ],
)
def test_wrong_wiring_of_logic_is_rejected(project, old, new, phrase):
    project.generate(**game(project, verilog()))
    change(project, "demo.v", old, new)
    assert phrase in project.run("check", "spec.yaml", "--hdl", "out", status=1).stderr


def test_preview_takes_outputs_from_the_command_line(project):
    keys = game(project, verilog())
    assert np.argwhere(project.preview(**keys)[..., 0])[0].tolist() == [7, 0]
    moved = project.preview("--input", "game.x=20", **keys)
    assert np.argwhere(moved[..., 0])[0].tolist() == [7, 20]
    assert "note: the preview does not run 'rules'" in project.run("preview", "spec.yaml").stderr


def test_files_are_copied_once_and_a_language_with_none_is_left_out(project):
    keys = game(project, verilog(body="adder u (a, x);"))
    adder = verilog(
        "input [5:0] a, output [5:0] x",
        'reg [5:0] t [0:0]; initial $readmemh("step.mem", t); assign x = a + t[0];',
        "adder",
    )
    names = [write(project, "lib/demo_mixer.v", adder), write(project, "step.mem", "1e\n")]
    keys["logic"]["game"]["files"]["verilog"] = names + ["my-rules.v"]
    keys["logic"]["again"] = keys["logic"]["game"]
    said = project.run(project.spec(**keys), "-o", "out").stderr
    assert "note: the VHDL is left out: 'rules' has no 'vhdl' file" in said
    assert not (project.folder / "out/vhdl").exists()
    listed = (project.folder / "out/verilog/files.f").read_text().split()
    assert listed[:2] == ["demo_mixer.v", "my-rules.v"] and len(set(listed)) == len(listed)
    assert "step.mem" not in listed
    assert (project.folder / "out/verilog/demo_mixer.v").read_text() == adder
    project.run("sim", "spec.yaml", "--headless", "--frames", 1, "-o", "shot.png")
    assert np.argwhere(project.pixels("shot.png")[..., 0])[0].tolist() == [7, 30]


OLD_STYLE = """(* keep *) module rules (clk, a, x); // module other (input b);
  parameter W = 2 * (2 + 1);
  input clk; input [W - 1:0] a;
  function f; input spare; f = spare; endfunction
  output [%s:0] x;
endmodule"""


@pytest.mark.parametrize(
    "text, line, phrase",
    [
        (verilog(PORTS.replace("] x", "] y")), 8, "'rules' has no port 'x'"),
        (verilog(PORTS.replace("] x", "] x1, z")), 8, "x1 or z"),
        (verilog(PORTS.replace("[5:0] a", "[6:0] a")), 7, "write (knob) to fill it with zeros"),
        (verilog(PORTS + ", input more"), 5, "port 'more' that the spec does not connect"),
        (verilog(PORTS.replace("clk", "CLOCK_50")), 5, "as in 'inputs: {CLOCK_50: clk}'"),
        (verilog(PORTS.replace("rst", "reset_n")), 5, "as in 'inputs: {reset_n: not rst}'"),
        (verilog(PORTS.replace("[5:0] a", "[4:0] a")), 7, "'a' of 'rules' has 5 bits, but 'knob'"),
        (verilog(PORTS.replace("output", "input")), 8, "is an input, but must be an output"),
        (verilog(PORTS.replace("output", "inout")), 8, "is bidirectional"),
        (verilog(name="rule"), 5, "has no module 'rules'; did you mean 'rule'?"),
        (OLD_STYLE % "W", 8, "'x' of 'rules' has 7 bits, but must have 6"),
        (vhdl(VHDL_PORTS.replace("(5 downto 0);", "(0 to 6);")), 7, "has 7 bits"),
        (vhdl(VHDL_PORTS.replace("std_logic;", "std_logic_vector(0 downto 0);")), 5, "a scalar"),
        (vhdl(VHDL_PORTS.replace("out std_logic_vector", "out string")), 8, "is string, which no"),
        (vhdl("a : in integer range 0 to 9; x : out integer"), 7, "has 4 bits, but 'knob' has 6"),
        (vhdl("a : in integer; x : out integer range -33 to 0"), 8, "has 7 bits, but must have 6"),
        (vhdl(VHDL_PORTS.replace("x : out", "x :")), 8, "is an input"),
        (
            vhdl(VHDL_PORTS.replace("5 downto 0);", "n - 1 downto 0);")).replace(
                "is port", "is generic (N : natural := 8); port"
            ),
            7,
            "has 8 bits",
        ),
    ],
)
def test_a_port_that_does_not_match_is_named(project, text, line, phrase):
    files = "vhdl: rules.vhd" if "entity" in text else "verilog: rules.v"
    write(project, files.split()[1], text)
    project.refused(SPEC % files, line, phrase)


def test_a_width_that_cannot_be_worked_out_is_warned_of_and_left_to_lint(project):
    assert not project.run(project.spec(**game(project, OLD_STYLE % "W - 1"))).stderr.count("warn")
    hidden = verilog(PORTS.replace("[5:0] x", "[`TOP(6):0] x"), "assign x = 0;")
    package = "package sizes is constant TOP : natural := abs 6; end;\nuse work.sizes.all;\n"
    ports = VHDL_PORTS.replace("out std_logic_vector(5", "out std_logic_vector(top")
    keys = game(
        project, "`define TOP(n) n\n" + hidden, package + vhdl(ports, "x <= (others => '0');")
    )
    said = project.run(project.spec(**keys)).stderr
    assert len(re.findall(r"rules\.v\w*:.* warning: .*cannot work out the width of 'x'", said)) == 2
    for language in "verilog", "vhdl":
        for command in "lint", "check":
            said = project.run(command, "spec.yaml", "--lang", language, status=1).stderr
            assert re.search(r"\bx\b", said), said


@pytest.mark.parametrize(
    "files, more, line, phrase",
    [
        ("verilog: gone.v", "", 6, "No such file"),
        ("", "", 6, "'files' needs a file"),
        ("verilog: rules.vhd", "", 6, "list it under 'vhdl'"),
        ("verilog: 'my rules.v'", "", 6, "rename the file"),
        ("verilog: rules.txt", "", 6, "ends in .v"),
        ("verilog: [rules.v, lib/rules.v]", "", 6, "a different file named 'rules.v'"),
        ("verilog: [rules.v, copy.v]", "", 6, "both 'rules.v' and 'copy.v' define 'rules'"),
        ("verilog: rules.v", "name: Rules", 5, "'name: Rules_top'"),
        ("verilog: [rules.v, bad_sync.v]", "", 6, "has a file 'bad_sync.v' of its own"),
        ("verilog: short.v, vhdl: rules.vhd", "", 7, "in the Verilog, 'rules' has no port 'a'"),
        ("verilog: rules.v", "  b: {module: rules, files: {vhdl: rules.vhd}}", 9, "no language"),
    ],
)
def test_bad_files_are_refused(project, files, more, line, phrase):
    for name in "rules.v", "copy.v", "my rules.v", "rules.txt":
        write(project, name, verilog())
    write(project, "rules.vhd", vhdl())
    write(project, "short.v", verilog(PORTS.replace("input [5:0] a, ", "")))
    write(project, "lib/rules.v", "// another\n")
    write(project, "bad_sync.v", "// empty\n")
    project.refused(SPEC % files + more, line, phrase)


def test_bad_port_lists_are_refused(project):
    write(project, "rules.v", verilog())
    spec = SPEC % "verilog: rules.v"
    project.refused(spec.replace("a: knob", "a: 64"), 7, "has 6 bits, which cannot hold 64")
    project.refused(spec.replace("a: knob", "a: clk"), 7, "has 6 bits, but must have 1")
    project.refused(spec.replace("a: knob", "a b: knob"), 7, "is no name in Verilog or VHDL")
    project.refused(spec.replace("x: 6", "a: 6"), 8, "also on line 7")
    project.refused(spec.replace("x: 6", "x: 33"), 8, "its width in bits, from 1 to 32")
    project.refused(spec.replace("{x: 6}", "[x]"), 8, "a map from ports to widths")


def test_a_students_habits_pass_lint(project):
    need("ghdl")
    write(project, "probe.vhd", "library ieee; use ieee.std_logic_unsigned.all; entity e is end;")
    probe = ["ghdl", "-s", "-fsynopsys", "probe.vhd"]
    if subprocess.run(probe, cwd=project.folder, capture_output=True).returncode:
        pytest.skip("this GHDL lacks the Synopsys packages")
    synopsys = vhdl(body="x <= a + 3;").replace("numeric_std", "std_logic_unsigned")
    spec = project.spec(**game(project, "`timescale 1ns / 1ps\n" + verilog().strip(), synopsys))
    assert not project.run("lint", spec).stderr


def test_a_warning_in_the_users_file_fails_lint_but_not_check(project):
    project.generate(**game(project, verilog(body="assign x = {a, a};")))
    assert "%Warning-WIDTH" in project.run("lint", "out", status=1).stderr
    done = project.run("check", "spec.yaml")
    assert "%Warning-WIDTH" in done.stderr and "lint has warnings in your files" in done.stdout
    change(project, "demo_sync.v", "endmodule", "wire spare;\nendmodule")
    assert "'spare'" in project.run("check", "spec.yaml", "--hdl", "out", status=1).stderr


def ramp(project, registers, **keys):
    """Red is 8x, green is 8y and blue is `tint`; every fourth diagonal is transparent."""
    stages = range(registers)
    write(
        project,
        "ramp.v",
        verilog(
            "input clk, ce, input [15:0] x, y, input [7:0] tint,"
            " output [7:0] red, green, blue, output opaque",
            "wire [9:0] p0 = {x[4:0], y[4:0]};"
            + "".join(
                f"reg [9:0] p{n + 1} = 0; always @(posedge clk) if (ce) p{n + 1} <= p{n};"
                for n in stages
            )
            + f"wire [9:0] p = p{registers}; assign opaque = p[6:5] != p[1:0];"
            "assign {red, green, blue} = {p[9:5], 3'd0, p[4:0], 3'd0, tint};",
            "ramp",
        ),
    )
    last = f"p{registers}"
    write(
        project,
        "ramp.vhd",
        vhdl(
            "clk, ce : in std_logic; x, y : in std_logic_vector(15 downto 0);"
            f" tint : in {BYTE}; red, green, blue : out {BYTE}; opaque : out std_logic",
            "p0 <= x(4 downto 0) & y(4 downto 0);"
            + "".join(f"p{n + 1} <= p{n} when rising_edge(clk) and ce = '1';" for n in stages)
            + f'red <= {last}(9 downto 5) & "000"; green <= {last}(4 downto 0) & "000";'
            f"blue <= tint; opaque <= '0' when {last}(6 downto 5) = {last}(1 downto 0) else '1';",
            "ramp",
            "signal p0, p1, p2 : std_logic_vector(9 downto 0) := (others => '0');",
        ),
    )
    layer = {
        "type": "custom",
        "module": "ramp",
        "files": {"verilog": "ramp.v", "vhdl": "ramp.vhd"},
        "latency": registers,
        "inputs": {"tint": "tint"},
        "size": [20, 12],
    }
    inputs = {"tint": {"kind": "port", "width": 8}, "px": {"kind": "port", "width": 6}}
    return {"color_depth": 24, "background": "gray", "inputs": inputs, "layers": [layer | keys]}


@pytest.mark.parametrize("language", ["verilog", "vhdl"])
def test_custom_layer_is_scaled_clipped_and_laid_over(project, language):
    spec = project.spec(**ramp(project, 2, scale=3, at=[-4, 20]), clock="75MHz")
    arguments = "--headless", "--frames", 1, "--input", "tint=77", "--lang", language
    project.run("sim", spec, *arguments, "-o", "shot.png")
    y, x = np.mgrid[:48, :64]
    x, y = (x + 4) // 3, (y - 20) // 3
    shown = (x < 20) & (y >= 0) & (x % 4 != y % 4)
    wanted = np.where(shown[..., None], np.dstack([8 * x, 8 * y, 0 * x + 77]), 128)
    assert (project.pixels("shot.png") == wanted).all()


MOVING = {"scale": 3, "at": [{"signal": "px", "offset": -25}, {"signal": "px", "offset": -9}]}


@pytest.mark.parametrize(
    "registers, layer, keys",
    [
        (0, MOVING, {"color_depth": "rgb332"}),
        (2, {"scale": 2, "at": [3, 5], "pipeline": ["blur"]}, {"clock": "50MHz"}),
    ],
)
def test_custom_layer_is_checked(project, registers, layer, keys):
    done = project.check(**ramp(project, registers, **layer) | keys)
    assert f"and that its latency is {registers}" in done.stdout
    assert "warning" not in done.stderr


@pytest.mark.parametrize(
    "name, old, new, phrase",
    [
        ("demo.v", r"(assign custom_own_y += )(.*);", r"\1\2 + 16'd32;", "(0, 32) where (0, 0)"),
        ("demo.v", r"= tint_sampled;", "= tint_sampled & tint;", "is not tint as sampled"),
        ("demo_custom.v", r"H_OPEN +\(", "H_OPEN (1 + ", "(0, 0) where (1, 0) is due"),
        ("demo_custom.v", r"<= custom_own_red", "<= ~custom_own_red", "wrong pixel"),
    ],
)
def test_wrong_wiring_of_a_custom_layer_is_rejected(project, name, old, new, phrase):
    project.generate(**ramp(project, 2, at=[5, 20]))
    change(project, name, old, new)
    arguments = "check", "spec.yaml", "--hdl", "out", "--lang", "verilog"
    assert phrase in project.run(*arguments, status=1).stderr


def test_a_wrong_latency_shows_in_a_scaled_layer(project):
    spec = project.spec(**ramp(project, 2, latency=1, scale=2))
    assert "is its latency really 1?" in project.run("check", spec, "--lang", "verilog").stderr


def test_custom_layer_has_a_placeholder_in_the_preview(project):
    picture = project.preview(**ramp(project, 1, at=[5, 6]))
    assert np.argwhere(picture[..., 0] != 128)[[0, -1]].tolist() == [[6, 5], [17, 24]]
    assert "grey stripes stand in" in project.run("preview", "spec.yaml").stderr


def test_a_custom_layer_must_suit_its_options(project):
    ports = "input [8:0] x, y, output [7:0] red, green, blue, output opaque"
    write(project, "flat.v", verilog(ports, "", "flat"))
    spec = "timing: 640x480\nlayers:\n- {type: custom, module: flat, files: {verilog: flat.v}%s}"
    project.refused(spec % ", latency: 1", 3, "has no clock, so its latency can only be 0")
    project.refused(spec % "", 3, "port 'x' of 'flat' cannot hold 0 to 639")
    project.refused(spec % ", inputs: {a: x, b: x}", 3, "'x' goes to 'a' on line 3 too")
    project.refused(spec % ", inputs: {y: x}", 3, "connects the port 'y' by itself")
    project.refused(spec % ", inputs: {x: 1}", 3, "connects the port 'x' by itself")
