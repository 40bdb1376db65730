"""`check` sees what Verilator alone cannot: undefined values, and VHDL that is not its netlist."""

import re

import pytest
from support.project import SMALL

each_language = pytest.mark.parametrize("language", ["verilog", "vhdl"])
BARS = [{"type": "pattern", "pattern": "bars"}]
VERILOG = """module own (input clk, input rst, input [3:0] a, output [3:0] q);
  reg [3:0] n;
  wire unused = &{rst, a};
  assign q = n;
  %s
endmodule
"""
VHDL = """library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity own is port (clk, rst : in std_logic; a : in std_logic_vector(3 downto 0);
                    q : out std_logic_vector(3 downto 0)); end;
architecture rtl of own is signal n : unsigned(3 downto 0); %s
begin q <= std_logic_vector(n); %s end;
"""


def clocked(language, verilog, vhdl):
    if language == "verilog":
        return VERILOG % f"always @(posedge clk) {verilog}"
    return VHDL % ("", f"process (clk) begin if rising_edge(clk) then {vhdl} end if; end process;")


def check_own(project, language, text, status, **keys):
    name = {"verilog": "own.v", "vhdl": "own.vhd"}[language]
    (project.folder / name).write_text(text)
    own = {"module": "own", "files": {language: name}, "inputs": {"a": "a"}, "outputs": {"q": 4}}
    inputs = {"a": {"kind": "port", "width": 4}}
    keys = keys or {"layers": [{"type": "rect", "size": [2, 2], "at": ["g.q", 0]}]}
    return project.run(
        "check", project.spec(inputs=inputs, logic={"g": own}, **keys), status=status
    )


def change(path, pattern, new):
    text, count = re.subn(pattern, new, path.read_text())
    assert count
    path.write_text(text)


def check_edited(project, language, *flags, status=1):
    command = ["check", "spec.yaml", "--hdl", "out", "--lang", language, *flags]
    return project.run(*command, status=status)


@pytest.mark.parametrize(
    "language, file, pattern, new",
    [
        ("verilog", "demo_sync.v", r"h_count += \{H_BITS\{1'b0\}\};", ""),
        ("verilog", "demo_sync.v", r"last_pixel += 1'b0;", ""),
        ("vhdl", "demo_sync.vhd", r"(signal last_pixel[^;]*?) *:=[^;]+;", r"\1;"),
        ("vhdl", "demo_sync.vhd", r"(signal h_count[^;]*?) *:=[^;]+;", r"\1;"),
    ],
)
def test_one_lost_power_up_value_fails(project, language, file, pattern, new):
    project.generate(layers=BARS)
    change(project.folder / "out" / language / file, pattern, new)
    assert re.search(r"'\w+' is undefined.* at clock \d+", check_edited(project, language).stderr)


@each_language
def test_a_user_s_register_that_is_never_defined_fails(project, language):
    said = check_own(
        project, language, clocked(language, "n <= n + 4'd1;", "n <= n + 1;"), 1
    ).stderr
    assert "of 'own', 'q' is undefined" in said and "power-up value" in said
    assert "until the first reset" not in said


@pytest.mark.parametrize("kind, status", [("std_logic", 1), ("integer range 0 to 1", 0)])
def test_a_flag_with_no_initial_value_is_undefined_unless_its_type_has_one(project, kind, status):
    one, other = ("'1'", "not flag") if status else ("1", "1 - flag")
    body = f"""process (clk) begin if rising_edge(clk) then flag <= {other}; end if; end process;
      n <= x"3" when flag = {one} else x"5";"""
    check_own(project, "vhdl", VHDL % (f"signal flag : {kind};", body), status)


@each_language
def test_a_module_that_needs_its_reset_is_checked_with_one(project, language):
    verilog = "n <= rst ? 4'd5 : n + 4'd1;"
    vhdl = """n <= n + 1; if rst = '1' then n <= x"5"; end if;"""
    done = check_own(project, language, clocked(language, verilog, vhdl), 0, leds="g.q")
    assert done.stderr.count("until the first reset") == 1 and "match the model" in done.stdout


@each_language
def test_a_register_that_fills_at_once_needs_no_power_up_value(project, language):
    text = clocked(language, "n <= a;", "n <= unsigned(a);")
    assert "warning" not in check_own(project, language, text, 0, leds="g.q").stderr


def test_twins_are_compared_though_only_one_needs_its_reset(project):
    (project.folder / "own.v").write_text(clocked("verilog", "n <= rst ? 4'd5 : n + 4'd1;", ""))
    vhdl = clocked("vhdl", "", """n <= n + 3; if rst = '1' then n <= x"5"; end if;""")
    (project.folder / "own.vhd").write_text(vhdl.replace("downto 0); \n", 'downto 0) := x"0";\n'))
    files = {"verilog": "own.v", "vhdl": "own.vhd"}
    own = {"module": "own", "files": files, "inputs": {"a": "a"}, "outputs": {"q": 4}}
    said = project.check(inputs={"a": {"kind": "port", "width": 4}}, logic={"g": own}).stderr
    assert said.count("until the first reset") == 1 and "differ in: q" in said


def test_textbook_habits_pass(project):
    verilog = "always @(posedge clk or posedge rst) if (rst) n <= 4'd0; else n <= a;"
    check_own(project, "verilog", VERILOG % verilog, 0)
    inner = VHDL % ("", 'n <= unsigned(a) after 5 ns; assert a /= x"F" severity note;')
    ports = re.search(r"port \(.*?\);(?= end)", inner, re.S)[0]
    outer = VHDL.replace("q <= std_logic_vector(n);", "") % (
        f"component inner {ports} end component;",
        "u : inner port map (clk, rst, a, q);",
    )
    said = check_own(project, "vhdl", inner.replace(" own ", " inner ") + outer, 0).stderr
    assert "warning" not in said


def test_an_assertion_fails(project):
    text = VHDL % ("", 'n <= unsigned(a); assert a /= x"F" report "too far" severity error;')
    assert "too far" in check_own(project, "vhdl", text, 1).stderr


def test_an_x_fails(project):
    text = clocked("verilog", "n <= a == 4'd15 ? 4'bx : a;", "")
    assert "'q' is undefined" in check_own(project, "verilog", text, 1).stderr


def test_what_a_module_displays_shows_once(project):
    text = VERILOG % 'initial begin n = 0; $display("hello"); end always @(posedge clk) n <= a;'
    assert check_own(project, "verilog", text, 0).stdout.count("hello") == 1


def test_a_module_is_replayed_to_the_end(project):
    """Synthesis ignores a sensitivity list, and `a` first changes after several frames."""
    text = VHDL % ("", "process (rst) begin n <= unsigned(a); end process;")
    done = check_own(project, "vhdl", text, 1)
    found = re.search(r"'own' and its netlist differ at clock (\d+): 'q' is 0000 in", done.stderr)
    assert int(found[1]) > 3 * 104 * 64 and not done.stdout


def test_an_error_at_run_time_fails(project):
    text = VHDL % (
        "signal small : natural range 0 to 9;",
        "small <= to_integer(unsigned(a)); n <= to_unsigned(small, 4);",
    )
    assert "GHDL's simulator stops in 'own'" in check_own(project, "vhdl", text, 1).stderr


def test_the_whole_design_is_replayed_for_as_long_as_is_said(project):
    project.generate(layers=BARS)
    said = check_edited(project, "vhdl", "--replay", "all", status=0).stdout
    clocks = re.search(r"\((\d+) clocks\)", said)[1]
    assert f"ran the whole design for all {clocks} clocks" in said
    change(
        project.folder / "out/vhdl/demo.vhd",
        r"(?m)^  (red +<= .*;)$",
        r"  process (vsync_pin) begin \1 end process;",
    )
    assert (
        "for the first 1000 clocks"
        in check_edited(project, "vhdl", "--replay=1000", status=0).stdout
    )
    assert "'red' is 0000 in GHDL's simulator, but 1111" in check_edited(project, "vhdl").stderr
    assert "--replay takes" in check_edited(project, "vhdl", "--replay", "0", status=2).stderr


def test_a_first_frame_that_starts_too_late_for_a_window_is_not_held_against_it(project):
    timing = SMALL | {"v": {"active": 48, "front": 12, "sync": 1, "back": 0}}
    layer = {"type": "image", "file": project.noise(20, 20), "scale": 2, "pipeline": ["blur"]}
    said = project.check(timing=timing, layers=[layer], pipeline=["median"]).stdout
    assert "no pin changed" in said and "agrees on every pin" in said
