"""Expressions, toggles, counts, outputs, and the signals that a spec gets without asking."""

import random
import re

import pytest
from support.formulas import Formula, random_formula
from support.project import ports
from support.tools import RELEASE, tool

TINY = {
    "pixel_clock": "25MHz",
    "h": {"active": 32, "front": 2, "sync": 4, "back": 2},
    "v": {"active": 16, "front": 2, "sync": 2, "back": 4},
}


def widths_in(report):
    return {port["name"]: port["width"] for port in report["ports"]}


def run_verilog(folder, widths, rows, outputs):
    """Each row gives the inputs for one clock; the outputs are read before its edge."""
    nets = [f"{'wire' if n in outputs else 'reg'} [{w - 1}:0] {n};" for n, w in widths.items()]
    show = f'$display("{" ".join(["%b"] * len(outputs))}", {", ".join(outputs)});'
    steps = [
        " ".join(f"{name} = {widths[name]}'d{value};" for name, value in row.items())
        + " clk = 0; #1 show; clk = 1; #1;"
        for row in rows
    ]
    (folder / "bench.v").write_text(
        "\n".join(["module bench;", *nets, f"task show; {show} endtask"])
        + f"\ndemo dut ({', '.join(f'.{name}({name})' for name in widths)});\n"
        + "\n".join(["initial begin", *steps, "end endmodule\n"])
    )
    tool(folder, "iverilog", "-g2001", "-o", "bench", "bench.v", "-f", "files.f")
    return tool(folder, "vvp", "-n", "bench")


def run_vhdl(folder, widths, rows, outputs):
    def literal(name, value):
        return f"'{value}'" if widths[name] == 1 else f'"{value:0{widths[name]}b}"'

    nets = [
        f"signal {name} : std_logic{f'_vector({width - 1} downto 0)' * (width > 1)};"
        for name, width in widths.items()
    ]
    show = " ".join(f"write(said, to_string({name}) & ' ');" for name in outputs)
    steps = [
        " ".join(f"{name} <= {literal(name, value)};" for name, value in row.items()) + " step;"
        for row in rows
    ]
    (folder / "bench.vhd").write_text(
        "library ieee; use ieee.std_logic_1164.all; use std.textio.all;\n"
        + "\n".join(["entity bench is end; architecture run of bench is", *nets, "begin"])
        + f"\ndut : entity work.demo port map ({', '.join(f'{n} => {n}' for n in widths)});\n"
        + "process variable said : line; procedure step is begin clk <= '0'; wait for 1 ns;\n"
        + f"{show} writeline(output, said); clk <= '1'; wait for 1 ns; end;\n"
        + "\n".join(["begin", *steps, "wait; end process; end;\n"])
    )
    tool(folder, "ghdl", "-a", "--std=08", *(folder / "files.f").read_text().split(), "bench.vhd")
    return tool(folder, "ghdl", "--elab-run", "--std=08", "bench", "--ieee-asserts=disable-at-0")


def expect_outputs(project, report, rows, wanted):
    """`wanted` has, for each output, its value in each row's clock."""
    rows = [{"rst": 0} | row for row in rows]
    widths = {name: widths_in(report)[name] for name in ["clk", *rows[0], *wanted]}
    for language, run in (("verilog", run_verilog), ("vhdl", run_vhdl)):
        said = run(project.folder / "out" / language, widths, rows, list(wanted))
        columns = zip(*([int(word, 2) for word in line.split()] for line in said.splitlines()))
        assert dict(zip(wanted, map(list, columns))) == wanted, language


# All 64 bits, with constants whose lower half is 0.
WIDE = ["(e * e ^ 0xF000000F00000000) >> 32", "e * e > 1 << 62", "(e * -d - (5 << 60)) >> 32"]


def try_random_formulas(project, seed, count):
    chance = random.Random(seed)
    inputs = {"a": 1, "b": 3, "c": 8, "d": 13, "e": 32}
    formulas = [random_formula(chance, inputs, chance.randint(1, 4)) for _ in range(count)]
    formulas += [Formula(text, text, 0, 64) for text in WIDE]
    widths = [chance.choice([1, 2, 7, 16, 32, 32]) for _ in range(count)] + [32] * len(WIDE)
    report = project.generate(
        timing=TINY,
        inputs=ports(**inputs),
        signals={f"s{n}": {"value": f.text, "width": widths[n]} for n, f in enumerate(formulas)},
        outputs={f"o{n}": f"s{n}" for n in range(len(formulas))},
    )
    rows = [
        {
            name: chance.choice([0, 2**bits - 1, chance.getrandbits(bits), chance.getrandbits(1)])
            for name, bits in inputs.items()
        }
        for _ in range(120)
    ]
    wanted = {
        f"o{n}": [eval(formula.python, {}, row) % 2 ** widths[n] for row in rows]
        for n, formula in enumerate(formulas)
    }
    expect_outputs(project, report, rows, wanted)
    project.program = RELEASE
    project.run("check", "spec.yaml", "--hdl", "out")


def test_both_languages_and_the_model_reckon_as_python_does(project):
    try_random_formulas(project, seed=1, count=50)


def test_a_signal_is_as_wide_as_its_largest_value(project):
    wanted = {
        "a + b * 3": 7,
        "(a & 5 | 8) + 2": 4,
        "a - a + 63": 7,
        "b > a": 1,
        "b ? 300 : a": 9,
        "a - b & 0x1F": 5,
        "-(0 - b) >> 1": 3,
        "big * big >> 32": 32,
        "~a[2:1]": 2,
        "9 - digit": 4,
        "digit * 14": 7,
        "sum + 49": 7,
        "wide": 10,
        "5": 3,
    }
    report = project.generate(
        inputs=ports(a=6, b=4, big=32),
        signals={"digit": {"count": "b[0]", "max": 9}, "sum": "a + b"}
        | {"wide": {"value": "b", "width": 10}},
        outputs={f"o{n}": text for n, text in enumerate(wanted)},
    )
    assert {text: widths_in(report)[f"o{n}"] for n, text in enumerate(wanted)} == wanted


def test_toggles_and_counts_step_in_the_clock_after_an_edge(project):
    report = project.generate(
        timing=TINY,
        inputs=ports(more=1, less=1),
        signals={
            "flag": {"toggle": "more"},
            "released": {"toggle": "not more"},
            "level": {"count": "more", "down": "less", "max": 2},
            "capped": {"count": "more and capped < 2", "width": 3},
        },
        outputs={name: name for name in ("flag", "released", "level", "capped")},
    )
    levels = {
        "more": "0110101001001110100",
        "less": "0000000101010000000",
        "rst": "0000000000000100000",
    }
    wanted = {
        "flag": "0011100111000100011",
        "released": "0000110011100000110",
        "level": "0011122022221200011",
        "capped": "0011122222222201122",
    }
    rows = [dict(zip(levels, map(int, row))) for row in zip(*levels.values())]
    expect_outputs(project, report, rows, {n: list(map(int, v)) for n, v in wanted.items()})


def test_clear_holds_a_toggle_or_a_count_at_0(project):
    report = project.generate(
        timing=TINY,
        inputs=ports(more=1, zero=1),
        signals={
            "flag": {"toggle": "more", "clear": "zero"},
            "level": {"count": "more", "max": 5, "clear": "zero"},
            "ticks": {"count": "frame", "width": 2, "clear": "zero"},
        },
        outputs={name: name for name in ("flag", "level", "ticks")},
    )
    levels = {"more": "01010100101010", "zero": "00000001100000"}
    wanted = {"flag": "00110011000110", "level": "00112233000112"}
    rows = [dict(zip(levels, map(int, row))) for row in zip(*levels.values())]
    expect_outputs(project, report, rows, {n: list(map(int, v)) for n, v in wanted.items()})
    project.program = RELEASE
    check = ("check", "spec.yaml", "--hdl", "out", "--lang", "verilog")
    project.run(*check)
    top = project.folder / "out/verilog/demo.v"
    text, edits = re.subn(r"(if \(zero\) (ticks\w*) <=) 2'd0", r"\1 \2", top.read_text())
    assert edits == 1
    top.write_text(text)
    assert "the signal 'ticks' is" in project.run(*check, status=1).stderr
    project.refused("timing: 640x480\nsignals: {a: {value: 1, clear: rst}}", 2, "'clear' does not")


MENU = {
    "timing": TINY,
    "inputs": ports(key=12, more=1),
    "signals": {
        "level": {"count": "more", "max": 5},
        "paused": {"toggle": "key == 7 and level == 4"},
    },
    "outputs": {"alarm": "key * 3 == 6006"},
    "layers": [
        {"type": "rect", "size": [2, 2], "at": ["level * 4 + 1", 3], "unless": "paused"},
        {"type": "rect", "size": [3, 3], "when": "key + 5 == 3000", "color": "(key[3:0])"},
    ],
}


def test_preview_takes_toggles_and_counts(project):
    lit = project.preview("--input", "level=5", **MENU).any(axis=2)
    assert lit.sum() == 4 and lit[3:5, 21:23].all()
    assert not project.preview("--input", "paused=1", **MENU).any()
    assert project.preview("--input", "key=2995", **MENU)[0, 0].tolist() == [0, 0, 0x33]
    assert (
        "goes up to 5" in project.run("preview", "spec.yaml", "--input", "level=6", status=1).stderr
    )
    project.spec(inputs=ports(a=2), signals={"twice": "a * 2"})
    said = project.run("preview", "spec.yaml", "--input", "twice=2", status=1).stderr
    assert "is worked out from 'a * 2'" in said


@pytest.mark.parametrize(
    "old, new, complaint",
    [
        ("== 13'd3000", "== 13'd3001", "wrong pixel"),
        ("== 14'd6006", "== 14'd6007", "the output 'alarm' is 0"),
        ("paused <= !paused", "paused <= 1'b1", "the signal 'paused' is 1, but should be 0"),
        ("level == 3'd5", "level == 3'd6", "the signal 'level' is 6, but should be 0"),
    ],
)
def test_check_finds_the_one_value_that_matters(project, old, new, complaint):
    project.generate(**MENU)
    top = project.folder / "out/verilog/demo.v"
    assert old in top.read_text()
    top.write_text(top.read_text().replace(old, new))
    project.program = RELEASE
    done = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1)
    assert complaint in done.stderr


SPRING = {"equations": {"x": "y", "y": "-a*x"}, "initial": {"x": 1}, "step": 0.01, "duration": 1}


def live_spring(dial):
    parameters = {"a": {"signal": dial, "scale": 0.1, "offset": 1}}
    return {"w": SPRING | {"parameters": parameters, "live": True, "steps_per_frame": 4}}


def test_the_designs_own_signals(project):
    project.program = RELEASE
    keys = {
        "timing": TINY,
        "inputs": ports(k=3),
        "uart": {"baud": 2_500_000, "parity": "even"},
        "cursor": {"up": "k == 1", "down": "k == 2", "left": "k == 3", "right": "k > 5"},
        "oscillators": live_spring("k + 1"),
        "signals": {
            name: {"count": source, "width": 2}
            for name, source in (("errors", "uart.error"), ("steps", "w.valid"), ("ticks", "frame"))
        },
        "outputs": {"cx": "cursor.x", "cy": "cursor.y", "wx": "w.x", "running": "not rst"},
        "layers": [
            {"type": "framebuffer", "file": project.noise(9, 4)},
            {"type": "rect", "size": [1, 1], "at": ["cursor.x + 10", "cursor.y"]},
        ],
    }
    said = project.check(**keys).stdout
    for name in ("errors", "steps", "ticks"):
        assert len(re.findall(rf"followed '{name}' through [1-9]\d* steps", said)) == 2
    assert "never changed" not in said
    report = project.generate(**keys)
    widths, spring = widths_in(report), report["oscillators"]["w"]
    assert (widths["cx"], widths["cy"], widths["wx"]) == (4, 2, spring["width"])
    assert project.pixels("out/preview.png")[2, 14].tolist() == [255, 255, 255]
    start = 2 ** spring["fraction_bits"] + 2 ** (spring["width"] - 1)
    shown = {"type": "rect", "when": f"w.x == {start}"}
    assert project.preview(**keys | {"layers": keys["layers"] + [shown]}).all()


def test_a_specs_own_name_wins(project):
    lit = {"type": "rect", "when": "frame == 2"}
    assert project.preview(signals={"frame": "select + 1", "select": 1}, layers=[lit]).all()


def test_a_pulse_that_is_sampled_gets_a_warning(project):
    def warnings(**keys):
        spec = project.spec(uart={"protocol": "none"}, **keys)
        return re.findall(r"warning: '(\S+)' is high", project.run(spec, "-o", "out").stderr)

    typed = "uart.valid and uart.data == 65"
    layers = [{"type": "rect", "when": "typed"}, {"type": "text", "text": "{frame}"}]
    assert warnings(signals={"typed": typed}, layers=layers) == ["uart.valid", "frame"]
    assert warnings(cursor={"up": "uart.error"}, layers=["framebuffer"]) == ["uart.error"]
    assert warnings(signals={"typed": {"toggle": typed}}, layers=layers[:1], leds="frame") == []


def test_the_hdl_reads_like_the_expression(project):
    project.generate(
        inputs=ports(mode=2, paused=1),
        signals={"menu": "mode == 2 and\n  not paused", "ink": "menu ? 0xF80 : 0x00F"},
        layers=[{"type": "rect", "color": "ink", "unless": "mode == 3"}],
    )
    verilog = (project.folder / "out/verilog/demo.v").read_text()
    vhdl = (project.folder / "out/vhdl/demo.vhd").read_text()
    assert '// Signal "menu": mode == 2 and not paused\n' in verilog
    assert "assign menu = mode == 2'd2 && !paused;" in verilog
    assert "assign ink = menu ? 12'hf80 : 12'h00f;" in verilog
    assert "assign mode_is_3 = mode == 2'd3;" in verilog
    assert "menu <= to_logic(unsigned(mode) = 2 and paused = '0');" in vhdl


def test_outputs_reach_a_boards_pins(project):
    spec = project.spec(
        timing="640x480@60",
        color_depth=None,
        board="basys3",
        inputs={"key": "button"},
        outputs={"buzzer": "not key", "pair": "key * 3", "spare": "key"},
        pins={"buzzer": ["J1"], "pair": ["L2", "J2"]},
        active_low=["buzzer"],
    )
    assert "'spare' has no pin" in project.run(spec, "-o", "out").stderr
    constraints = (project.folder / "out/board/demo.xdc").read_text()
    assert re.search(r"J1 .*buzzer", constraints) and re.search(r"J2 .*pair\[1\]", constraints)
    assert "spare" not in constraints
    assert re.search(r"buzzer += [~!]", (project.folder / "out/board/demo_board.v").read_text())


START = "timing: 640x480@60\ninputs: {a: {kind: port, width: 4}, big: {kind: port, width: 32}}\n"
SIGNAL = "signals:\n  p: "
SPRING_LINE = "oscillators: {w: {equations: {x: -a*x}, step: 0.01, duration: 1, live: true, "

MISTAKES = [
    (SIGNAL + "a + nothing", "4:10", "no signal 'nothing'"),
    (SIGNAL + '"a +\n    bigg"', "5:5", "did you mean 'big'? The choices are frame, rst, a, big"),
    (SIGNAL + "2 * (a + 1", "4:10", "never closed"),
    (SIGNAL + "a + 1)", "4:11", "closes no bracket"),
    (SIGNAL + "a +", "4:9", "but found the end"),
    (SIGNAL + "a big", "4:8", "expected an operator"),
    (SIGNAL + "a = 1", "4:8", "'=='"),
    (SIGNAL + "a / 2", "4:8", "no division"),
    (SIGNAL + "1 < a < 3", "4:12", "do not chain"),
    (SIGNAL + "a == not big", "4:11", "(not ...)"),
    (SIGNAL + "a + 4'b0101", "4:10", "0b11111"),
    (SIGNAL + "a + 1.5", "4:10", "'1.5' is no whole number"),
    (SIGNAL + "0x10000000000000000", "4:6", "more than 64 bits"),
    (SIGNAL + "1 + ~(a + 1)", "4:10", "a signal or a slice"),
    (SIGNAL + "1 << a", "4:8", "a fixed number of places"),
    (SIGNAL + "1 + a[4]", "4:10", "has bits 3 to 0"),
    (SIGNAL + "(a + 1)[0]", "4:13", "only a signal can be sliced"),
    (SIGNAL + "big * big * 2 >> 40", "4:16", "more than 64 bits"),
    (SIGNAL + "big + 1", "4:6", 'p: {value: "big + 1", width: 32}'),
    (SIGNAL + "a - 1", "4:6", "can be -1"),
    (SIGNAL + "(" * 65 + "a" + ")" * 65, "4:71", "nested more than 64 deep"),
    (SIGNAL + "-" * 100_000 + "a", "4:71", "nested more than 64 deep"),
    (SIGNAL + "a" + " | a" * 600, "4", "more than 1024 parts"),
    (SIGNAL + "q + 1\n  q: {value: r, width: 2}\n  r: p", "6:6", "p -> q -> r -> p"),
    (SIGNAL + "!a", "4:6", "in quotes"),
    (SIGNAL + "! a", "4:6", "in quotes"),
    (SIGNAL + "a ? 1 : 2", "4:12", "'A ? B : C' in quotes"),
    ("signals: {p: a ? 1 : 2}", "3", "'A ? B : C' in quotes"),
    ("layers: [{type: rect, at: [a ? 1 : 2, 0]}]", "3", "'A ? B : C' in quotes"),
    ("signals: {p: 1 + a[0]}", "3:18", "needs quotes around a[0]"),
    (SIGNAL + "[a]", "4:6", "takes an expression"),
    (SIGNAL + "{width: 3}", "4:3", "needs one of 'value', 'toggle' and 'count'"),
    (SIGNAL + "{count: a(0)}", "4:3", "needs 'max' or 'width'"),
    (SIGNAL + "{count: a(0), max: 9, width: 3}", "4:35", "needs a width of 4"),
    (SIGNAL + "{toggle: a(0), max: 3}", "4:26", "'max' does not go with 'toggle'"),
    (SIGNAL + "{toggle: a}", "4:15", "pick one, as in a[0]"),
    ("signals: {a: 1}", "3:11", "a signal 'a' on line 2 too"),
    ("signals: {not: 1}", "3:11", "is an operator"),
    ("signals: {red: 1}", "3:11", "already means a colour"),
    ("outputs: {hsync: a}", "3:11", "try 'hsync_out'"),
    ("outputs: {big: a}", "3:11", "try 'big_out'"),
    ("outputs: {q: a - 8}", "3:14", "name it under 'signals'"),
    ("background: a << 9", "3:13", "(...) & 0xFFF"),
    ("background: a", "3:13", "write (a) to fill it with zeros"),
    ('background: "a ? red : 0"', "3:18", "cannot hold the colour 'red'"),
    ("background: light blue", "3:13", "write 'lightblue'"),
    ("background: 001100", "3:13", "takes a colour"),
    ('layers: [{type: text, text: "{a + 1}"}]', "3:29", "a name under 'signals'"),
    (
        SPRING_LINE + "parameters: {a: {signal: w.x >> 4}}}}",
        "3",
        "width of 'w.x >> 4' depends on itself",
    ),
]


@pytest.mark.parametrize("text, place, phrase", MISTAKES, ids=lambda value: value[-24:])
def test_mistakes(project, text, place, phrase):
    assert project.refused(f"{START}{text}\n", place, phrase).count("error:") == 1


def test_signals_that_read_each_other_many_times_are_quick(project):
    """Worked out anew for each reader, the last would take 2**250 steps."""
    signals = {"s0": "a"} | {f"s{n + 1}": f"s{n} & s{n} | s{n}" for n in range(250)}
    keys = {"inputs": ports(a=1), "signals": signals, "layers": [{"type": "rect", "when": "s250"}]}
    assert project.preview("--input", "a=1", **keys).all()


@pytest.mark.parametrize("depth, red", [("rgb444", "0xF00"), ("rgb888", "0xFF0000")])
def test_a_colours_name_in_an_expression_gets_its_number_in_the_designs_depth(project, depth, red):
    spec = project.spec(color_depth=depth, inputs={"a": "switch"}, background="a ? red : 0")
    assert f"{red} for {depth}" in project.run("preview", spec, status=1).stderr
